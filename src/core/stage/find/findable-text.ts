import { windowOf } from '../../dom/realm.ts';
import type { SceneNode } from '../../scene/node.ts';
import { shortcutKeyOf } from '../keys.ts';
import type { Stage } from '../stage.ts';
import { Copies, copiesOf, type Copy } from './copies.ts';
import { cssOfOwnText, placeOwnText } from './own-text.ts';

/** Milliseconds for which text has to lie still before the page follows it. */
const REST = 200;
/** With more texts and controls than this, the page has them in place only while the user may be searching. */
const MAX_FOLLOWED = 500;

interface Placement {
  readonly own: string;
  readonly copies: readonly Copy[];
  /** Is the same for placements that are. */
  readonly key: string;
}

const NOWHERE: Placement = { own: '', copies: [], key: '' };

const opensFind = (event: KeyboardEvent): boolean =>
  event.key === 'F3' || ((event.ctrlKey || event.metaKey) && /^[fg]$/.test(shortcutKeyOf(event)));

/** Keeps real text over a canvas's drawn text, for find in page. No frame does any of the work. */
export class FindableText {
  readonly #stage: Stage;
  readonly #copies: Copies;
  readonly #placed = new Map<SceneNode, Placement>();
  /** The keys of the text that had moved at the last look. */
  #moving = new Map<SceneNode, string>();
  /** The revision of the scene that the page has caught up with. */
  #followed = -1;
  #searching = false;
  #timer: number | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#copies = new Copies(stage.overlay);
    const view = windowOf(stage.element);
    const { signal } = stage;
    const setSearching = (searching: boolean): void => {
      if (searching === this.#searching) return;
      this.#searching = searching;
      if (this.#isLarge) this.#followed = -1;
      this.follow(false);
    };
    // No event tells of a search, but its field takes the focus from the page.
    view.addEventListener('blur', () => setSearching(true), { signal });
    view.addEventListener('keydown', (event) => opensFind(event) && setSearching(true), { signal });
    for (const type of ['focus', 'pointerdown'])
      view.addEventListener(type, () => setSearching(false), { signal });
  }

  /** The scene has changed. With `now`, the page does not wait for it to rest. */
  follow(now: boolean): void {
    if (!this.#isWanted && !this.#placed.size) return;
    if (now && !this.#isLarge) return this.#catchUp();
    const { revision } = this.#stage.scene;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      // A large scene that never rests is placed once for each search.
      const cannotWait = this.#isLarge && (this.#followed < 0 || !this.#isWanted);
      if (cannotWait || this.#stage.scene.revision === revision) return this.#catchUp();
      if (!this.#isLarge) this.#placeResting();
      this.follow(false);
    }, REST);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#place([...this.#placed.keys()], () => NOWHERE);
    this.#copies.remove();
  }

  get #isLarge(): boolean {
    const { scene, fonts } = this.#stage;
    return Math.max(scene.present.size, fonts.users.size) > MAX_FOLLOWED;
  }

  /** Thousands of placed texts would slow the browser's hit tests and painting. */
  get #isWanted(): boolean {
    return !this.#isLarge || (this.#searching && !this.#stage.element.ownerDocument.hidden);
  }

  get #candidates(): SceneNode[] {
    const { scene, fonts } = this.#stage;
    const drawn = this.#isWanted ? [...scene.present, ...fonts.users.keys()] : [];
    return [...new Set([...this.#placed.keys(), ...drawn])];
  }

  /** Places all text: the first of it at once, and the rest in tasks that follow. */
  #catchUp(): void {
    const { scene, live } = this.#stage;
    const { revision } = scene;
    if (!live || revision === this.#followed) return;
    clearTimeout(this.#timer);
    this.#followed = revision;
    this.#moving.clear();
    const [nodes, wanted] = [this.#candidates, this.#isWanted];
    const placeBatch = (): void => {
      this.#timer = undefined;
      this.#place(nodes.splice(0, MAX_FOLLOWED), (node) => this.#placementOf(node));
      if (nodes.length) this.#timer = setTimeout(placeBatch);
      else if (scene.revision !== revision || wanted !== this.#isWanted) this.follow(false);
    };
    placeBatch();
    // Changes that have yet to be drawn have their revision already.
    if (scene.root.dirty) this.#followed--;
  }

  /** In a scene that never rests, places the text that has not moved since the last look. */
  #placeResting(): void {
    const before = this.#moving;
    this.#moving = new Map();
    this.#place(this.#candidates, (node) => {
      const placement = this.#placementOf(node);
      const current = this.#placed.get(node) ?? NOWHERE;
      if (['', current.key, before.get(node)].includes(placement.key)) return placement;
      this.#moving.set(node, placement.key);
      return current;
    });
  }

  #placementOf(node: SceneNode): Placement {
    const stage = this.#stage;
    if (node.scene !== stage.scene || !this.#isWanted) return NOWHERE;
    const own = cssOfOwnText(node, stage);
    const copies = own || !stage.fonts.users.has(node) ? [] : copiesOf(node, stage);
    return { own, copies, key: own || copies.join() };
  }

  #place(nodes: SceneNode[], placementOf: (node: SceneNode) => Placement): void {
    const { boxes, live, scene, viewport } = this.#stage;
    if (live) boxes.followText(nodes, viewport);
    for (const node of nodes) {
      const [before, after] = [this.#placed.get(node) ?? NOWHERE, placementOf(node)];
      if (after.own) boxes.rendered.checkDisplay(node);
      if (after.key === before.key) continue;
      if ((after.own || before.own) && placeOwnText(node, after.own))
        scene.presenceChanged.add(node);
      this.#copies.set(node, after.copies);
      if (after.key) this.#placed.set(node, after);
      else this.#placed.delete(node);
    }
    // The slots of new shadow roots have to follow the text nodes.
    if (live) boxes.rendered.update();
  }
}
