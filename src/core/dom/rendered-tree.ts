import { nodeOf, type SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { hasCssTransform } from '../style/css-transform.ts';
import { flatParent } from './flat-tree.ts';
import { BOXLESS, Slots } from './slots.ts';

/** Has the page render just those elements of a scene that need it, and their ancestors. */
export class RenderedTree {
  /** The browser runs CSS animations and transitions only on what it renders. */
  readonly animated = new Set<SceneNode>();
  readonly #scene: Scene;
  /** Labels are slotted by hand, so new text nodes have to be noticed. */
  readonly #labels = new MutationObserver((records) => this.#slotLabels(records));
  readonly #boxless = new WeakSet<SceneNode>();
  #hosts = new Set<Element>();
  #shown = new Set<Node>();

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** Assigns the slots anew. */
  arrange(): void {
    const { present, root } = this.#scene;
    const shown = new Set<Node>();
    const hosts = new Set<Element>();
    for (const node of [...present, ...this.animated]) {
      let element: Element | null = node.element;
      // Plain text needs no shadow root, but may have come by one.
      const needsRoot = node.presence === 'box' || this.animated.has(node);
      if (needsRoot || (element.shadowRoot && Slots.canHost(element))) hosts.add(element);
      while (element && element !== root.element && !shown.has(element)) {
        shown.add(element);
        element = flatParent(element);
        if (nodeOf(element)) hosts.add(element!);
      }
    }
    this.#labels.disconnect();
    const before = this.#hosts;
    [this.#hosts, this.#shown] = [hosts, shown];
    for (const host of new Set([...before, ...hosts])) {
      const node = nodeOf(host)!;
      if (node.scene !== this.#scene) continue;
      this.#slot(node);
      this.checkDisplay(node);
    }
  }

  poll(): void {
    this.#slotLabels(this.#labels.takeRecords());
  }

  /** A transform on a box of its own would move the real boxes inside it a second time. */
  checkDisplay(node: SceneNode): void {
    const moves =
      this.animated.has(node) || (this.#hosts.has(node.element) && hasCssTransform(node));
    const boxless = moves && node.presence !== 'box' && !!node.parent;
    if (boxless === this.#boxless.has(node)) return;
    this.#boxless[boxless ? 'add' : 'delete'](node);
    node.setState(BOXLESS, boxless);
  }

  stop(): void {
    this.#labels.disconnect();
    this.#hosts.clear();
    this.#shown.clear();
  }

  #slot({ element, presence }: SceneNode): void {
    const labelled = presence !== 'none';
    const slots = Slots.of(element);
    slots.show((child) => this.#shown.has(child) || (labelled && !nodeOf(child)));
    if (labelled) this.#labels.observe(element, { childList: true });
    // Events on a link's shapes must pass through its `<a>`.
    if (presence === 'box') slots.includeAll();
  }

  #slotLabels(records: MutationRecord[]): void {
    for (const host of new Set(records.map(({ target }) => target))) this.#slot(nodeOf(host)!);
  }
}
