import { IS_WEBKIT } from '../../dom/engine.ts';
import { windowOf } from '../../dom/realm.ts';
import { Slots } from '../../dom/slots.ts';
import { ALL_RULES, GEOMETRY, RULES } from '../../scene/dirty.ts';
import { nodeOf, type SceneNode } from '../../scene/node.ts';
import type { Restyle } from '../../style/cascade.ts';
import { CSS_PROPERTIES, isReferable } from '../../style/css-properties.ts';
import type { StyleRoot } from '../../style/rule-index.ts';
import { flushStyles, withoutTransitions } from '../../style/transitions.ts';
import { sameItems } from '../../values/same-items.ts';
import type { Stage } from '../stage.ts';
import { noteDefaultPaints } from './base-values.ts';
import { isTransition, onControl, propertiesOf } from './playback.ts';
import { Track } from './track.ts';
import { changedProperties, startValues, transitionList } from './transition-starts.ts';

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
    this.#step(news);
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
      for (const [node, values] of pins) this.#tracks.get(node)!.pin(values);
    });
    for (const [node, values] of pins)
      this.#tracks.get(node)!.unpin(values.keys(), lists.get(node)!);
    flushStyles(nodes);
    this.#step([...nodes, ...native.keys()]);
    return true;
  }

  /** The nodes whose parents have another style than their base values were taken from. */
  outdated(): SceneNode[] {
    return [...this.#tracks].flatMap(([node, { outdated }]) => (outdated ? node : []));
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
    // WebKit also begins those of elements that it skips.
    if (!IS_WEBKIT && !this.#stage.scene.present.size && !this.#tracks.size) return begun;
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
      this.#tracks.set(node, new Track(node));
      rendered.animated.add(node);
    }
    if (news.length) rendered.followAnimated();
  }

  /** Has the values read again of the nodes whose animations have moved on, and of some others. */
  #step(others: readonly SceneNode[] = []): void {
    const { scene, styles, animations: loader } = this.#stage;
    const all = animationsOf([...this.#tracks.keys()]);
    const due = new Set(others);
    const gone: SceneNode[] = [];
    const timelines = new Set<AnimationTimeline | null>();
    for (const [node, track] of this.#tracks) {
      const present = node.scene === scene;
      const animations = (present && all.get(node)) || [];
      const same = sameItems(animations, track.animations);
      if (present && same && !track.moving && !due.has(node)) continue;
      const before = track.names;
      track.setAnimations(animations);
      styles.matcher.animated.set(node, track.source);
      for (const animation of animations) {
        onControl(animation, () => loader.follow(node));
        if (animation.playState === 'running') timelines.add(animation.timeline);
      }
      const changed = [...before, ...track.names];
      this.#stepped.set(node, changed);
      node.mark(changed.some(isReferable) ? ALL_RULES : RULES);
      // An animation that has ended would start again if its element were rendered anew.
      const named = present && node.css?.texts.has('animation-name');
      if (!animations.length && !named) gone.push(node);
    }
    const declared = gone.filter((node) => this.#tracks.get(node)!.hasDeclarations);
    withoutTransitions(declared, () => gone.forEach((node) => this.#release(node)));
    const scrolls = [...timelines].flatMap((timeline) => (timeline ? 'source' in timeline : []));
    this.#keepRunning(scrolls.includes(false));
    this.#followScrolling(scrolls.includes(true));
  }

  #release(node: SceneNode): void {
    this.#tracks.get(node)!.clear();
    this.#tracks.delete(node);
    this.#stage.styles.matcher.animated.delete(node);
    this.#stage.boxes.rendered.animated.delete(node);
    this.#overrendered = true;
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
    this.#stage.afterFrame(() => this.#stage.boxes.rendered.followAnimated());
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
