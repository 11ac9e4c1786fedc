import { createHostStyle, type HostStyle } from '../../dom/elements.ts';
import { windowOf } from '../../dom/realm.ts';
import { Slots } from '../../dom/slots.ts';
import { ALL_RULES, GEOMETRY, RULES } from '../../scene/dirty.ts';
import { nodeOf, type SceneNode } from '../../scene/node.ts';
import type { Restyle } from '../../style/cascade.ts';
import { CSS_PROPERTIES, isReferable, sceneProperty } from '../../style/css-properties.ts';
import type { StyleRoot } from '../../style/rule-index.ts';
import { flushStyles, withoutTransitions } from '../../style/transitions.ts';
import { kebabCase, type Style } from '../../values/style.ts';
import type { Stage } from '../stage.ts';
import { baseValue, noteDefaultPaints } from './base-values.ts';
import { onControl, propertiesOf } from './playback.ts';
import { register } from './registration.ts';
import { changedProperties, startValues, transitionList } from './transition-starts.ts';

/** An element that the browser animates. */
interface Track {
  /** The properties that its animations change. */
  names: string[];
  /** Those that they have changed so far. Taking the base value from one would start a transition. */
  readonly based: Set<string>;
  /** What replaces its `transition-property`, if anything does. */
  transitionList: string;
  /** The style of its parent that the base values come from. */
  inherited?: Style;
  /** The declarations that it was last given. */
  css: string;
}

const hostStyles = new WeakMap<SceneNode, HostStyle>();
const warned = new Set<string>();

/**
 * Has the browser run the transitions and animations of a scene's elements, and has their values
 * read in each frame. An element is rendered only while it has one, so the others cost nothing.
 */
export class CssAnimations {
  readonly #stage: Stage;
  readonly #tracks = new Map<SceneNode, Track>();
  /** The properties that animations have changed since the last cascade. They start no transition. */
  readonly #stepped = new Map<SceneNode, string[]>();
  /** The time and the scene's `structureVersion` at the last step. */
  #time: CSSNumberish | null = null;
  #structure = -1;
  #running = false;
  /** Elements that no longer need to be are still rendered. */
  #overrendered = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Marks the nodes whose animations have moved on. */
  poll(): void {
    const { currentTime } = this.#stage.element.ownerDocument.timeline;
    const { structureVersion } = this.#stage.scene;
    const due =
      (this.#running && currentTime !== this.#time) || structureVersion !== this.#structure;
    if (!due || !this.#tracks.size) return;
    this.#time = currentTime;
    this.#structure = structureVersion;
    this.#step();
  }

  /** Takes on the animations that rules or script have given some nodes. Returns whether it has marked any. */
  follow(nodes: readonly SceneNode[]): boolean {
    const news = nodes.filter((node) => this.#canAnimate(node) && !this.#stepped.has(node));
    if (!news.length) return false;
    for (const node of news) if (!(node.dirty & GEOMETRY)) noteDefaultPaints(node, node.style);
    this.#render(news);
    this.#step();
    return true;
  }

  /**
   * An element that is not rendered has jumped to its new values. So it is rendered with its old
   * ones, and then let go. Returns whether any has been.
   */
  startTransitions(restyled: readonly Restyle[]): boolean {
    const native = this.#adoptTransitions(restyled.map(({ node }) => node));
    const pins = new Map<SceneNode, Map<string, string>>();

    const moving = (node: SceneNode): boolean => pins.has(node) || this.#stepped.has(node);
    for (const before of restyled) {
      const { node } = before;
      const known = this.#stepped.get(node) ?? this.#tracks.get(node)?.names ?? [];
      const begun = native.get(node) ?? [];
      const running = begun.filter(({ playState }) => playState !== 'idle').flatMap(propertiesOf);
      const changed = new Set([
        ...changedProperties(before, moving),
        ...begun.flatMap(propertiesOf),
      ]);
      const names = [...changed].filter(
        (name) => !known.includes(name) && (CSS_PROPERTIES.has(name) || name.startsWith('--')),
      );
      const values = names.length && this.#canAnimate(node) && startValues(before, names, running);
      if (values && values.size) pins.set(node, values);
    }
    if (!pins.size && !native.size) return false;
    const nodes = [...pins.keys()];
    const lists = new Map(
      [...pins].map(([node, values]) => [node, transitionList(node, [...values.keys()])]),
    );
    withoutTransitions(nodes, () => {
      this.#render(nodes);
      for (const [node, values] of pins) {
        this.#declareBase(node, this.#tracks.get(node)!, values);
      }
    });
    for (const [node, values] of pins) {
      const track = this.#tracks.get(node)!;
      for (const name of values.keys()) track.based.add(name);
      track.transitionList = lists.get(node) || track.transitionList;
      this.#declareBase(node, track);
    }
    flushStyles(nodes);
    this.#step();
    return true;
  }

  /** The nodes whose parents have another style than their base values were taken from. */
  outdated(): SceneNode[] {
    return [...this.#tracks].flatMap(([node, { inherited }]) =>
      node.parent && node.parent.style !== inherited ? node : [],
    );
  }

  /** Call after the cascade that follows a step. */
  finishStep(): void {
    this.#stepped.clear();
  }

  stop(): void {
    for (const node of this.#tracks.keys()) this.#release(node);
    this.#keepRunning(false);
    this.#followScrolling(false);
  }

  /** The browser has begun the transitions of the elements that it renders anyway, by values of its own. */
  #adoptTransitions(nodes: SceneNode[]): Map<SceneNode, Animation[]> {
    const begun = new Map<SceneNode, Animation[]>();
    if (!this.#stage.scene.present.size && !this.#tracks.size) return begun;
    const all = animationsOf(nodes);
    for (const node of nodes) {
      const transitions = all.get(node)?.filter(isTransition);
      if (transitions?.length && !this.#stepped.has(node) && this.#canAnimate(node))
        begun.set(node, transitions);
    }
    // This can give an element a shadow root, at which Firefox cancels its transitions.
    this.#render([...begun.keys()]);
    flushStyles([...begun.keys()]);
    return begun;
  }

  #canAnimate(node: SceneNode): boolean {
    return node.scene === this.#stage.scene && Slots.canHost(node.element);
  }

  #render(nodes: readonly SceneNode[]): void {
    const { rendered } = this.#stage.boxes;
    const news = nodes.filter((node) => !this.#tracks.has(node));
    for (const node of news) {
      this.#tracks.set(node, { names: [], based: new Set(), transitionList: '', css: '' });
      rendered.animated.add(node);
    }
    if (news.some(({ presence }) => presence !== 'box')) rendered.arrange();
  }

  /** Brings what each node's animations change up to date, and has those values read again. */
  #step(): void {
    const all = animationsOf([...this.#tracks.keys()]);
    const gone: SceneNode[] = [];
    let [running, scrolling] = [false, false];
    for (const [node, track] of this.#tracks) {
      const animations = node.scene === this.#stage.scene ? (all.get(node) ?? []) : [];
      const before = track.names;
      const names = [
        ...new Set(animations.flatMap(propertiesOf).flatMap((name) => sceneProperty(name) ?? [])),
      ];
      if (String(names) !== String(before) || !this.#stage.styles.matcher.animated.has(node)) {
        this.#setNames(node, track, names, animations);
      }
      if (node.parent) this.#declareBase(node, track);
      for (const animation of animations)
        onControl(animation, () => this.#stage.animations.follow(node));
      for (const { playState, timeline } of animations) {
        if (playState !== 'running' || !timeline) continue;
        if ('source' in timeline) scrolling = true;
        else running = true;
      }
      const changed = [...before, ...names];
      this.#stepped.set(node, changed);
      node.mark(changed.some(isReferable) ? ALL_RULES : RULES);
      // An animation that has ended would start again if its element were rendered anew.
      const named = node.scene === this.#stage.scene && node.css?.texts.has('animation-name');
      if (!animations.length && !named) gone.push(node);
    }
    withoutTransitions(
      gone.filter((node) => this.#tracks.get(node)!.css),
      () => {
        for (const node of gone) this.#release(node);
      },
    );
    this.#keepRunning(running);
    this.#followScrolling(scrolling);
  }

  #setNames(node: SceneNode, track: Track, names: string[], animations: Animation[]): void {
    track.names = names;
    const properties = new Map(names.map((name) => [name, true]));
    this.#stage.styles.matcher.animated.set(node, { properties, references: [], volatile: true });
    for (const name of names) {
      register(windowOf(node.element), name);
      track.based.add(name);
    }
    for (const animation of animations) {
      if (!isTransition(animation)) warnOfAttributes(node, propertiesOf(animation));
    }
  }

  /** `pinned` are values that it has for the moment, whatever the rules say. */
  #declareBase(node: SceneNode, track: Track, pinned?: ReadonlyMap<string, string>): void {
    track.inherited = node.parent!.style;
    const declarations = [...track.based].flatMap((name) => {
      const value = baseValue(node, name);
      return value ? `${name}:${value}` : [];
    });
    if (track.transitionList)
      declarations.push(`transition-property:${track.transitionList}!important`);
    for (const [name, value] of pinned ?? []) declarations.push(`${name}:${value}!important`);
    this.#declare(node, declarations.join(';'));
  }

  /** Any rule of the page's wins over these, unless they are important. */
  #declare(node: SceneNode, css: string): void {
    const track = this.#tracks.get(node)!;
    if (css === track.css) return;
    track.css = css;
    if (!hostStyles.has(node)) hostStyles.set(node, createHostStyle(Slots.of(node.element).root));
    hostStyles.get(node)!(css);
  }

  #release(node: SceneNode): void {
    this.#declare(node, '');
    this.#tracks.delete(node);
    this.#stage.styles.matcher.animated.delete(node);
    this.#stage.boxes.rendered.animated.delete(node);
    this.#overrendered ||= node.presence !== 'box';
  }

  /** An animation on a scroll timeline needs frames only while something scrolls. */
  #followScrolling(follow: boolean): void {
    const view = windowOf(this.#stage.element);
    const options = { capture: true, passive: true };
    view[follow ? 'addEventListener' : 'removeEventListener']('scroll', this.#onScroll, options);
  }

  readonly #onScroll = (): void => {
    for (const node of this.#tracks.keys()) this.#stage.animations.follow(node);
  };

  #keepRunning(running: boolean): void {
    if (running && !this.#running) this.#stage.beginAnimation();
    if (!running && this.#running) this.#stage.endAnimation();
    this.#running = running;
    if (running || !this.#overrendered) return;
    this.#overrendered = false;
    // The browser has yet to fire the last events, which it would drop with the element.
    this.#stage.afterFrame(() => this.#stage.boxes.rendered.arrange());
  }
}

/** An element's own `getAnimations` goes through those of its whole document each time. */
function animationsOf(nodes: readonly SceneNode[]): Map<SceneNode, Animation[]> {
  const byNode = new Map<SceneNode, Animation[]>();
  for (const root of new Set(nodes.map(({ element }) => element.getRootNode()))) {
    for (const animation of (root as Partial<StyleRoot>).getAnimations?.() ?? []) {
      const { target, pseudoElement } = animation.effect as KeyframeEffect;
      const node = !pseudoElement && nodeOf(target);
      if (node) byNode.set(node, [...(byNode.get(node) ?? []), animation]);
    }
  }
  return byNode;
}

function isTransition(animation: Animation): boolean {
  return 'transitionProperty' in animation;
}

function warnOfAttributes({ attributes, element }: SceneNode, names: readonly string[]): void {
  for (const name of names) {
    const field = CSS_PROPERTIES.get(name)?.field;
    if (!field || attributes?.[field] === undefined) continue;
    const message = `<${element.localName}> has an animation of ${name}, but its ${kebabCase(field)} attribute wins. Set that in CSS instead.`;
    if (!warned.has(message)) console.warn(message, element);
    warned.add(message);
  }
}
