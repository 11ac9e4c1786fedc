import { windowOf } from '../dom/realm.ts';
import { pollTextContent } from '../dom/text-content.ts';
import { syncTree } from '../dom/tree-sync.ts';
import { MAX_ROUNDS } from '../limits.ts';
import { box, type Box, rectOfBox } from '../math/box.ts';
import { renderScene } from '../render/render-scene.ts';
import { ALL_RULES, CHILDREN, GEOMETRY, LAYOUT, TRANSFORM } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import { settle } from '../scene/settle.ts';
import { cascade, type CascadeHost } from '../style/cascade.ts';
import { AFTER_FRAME_FAILED } from './builder.ts';
import type { InstalledExtension } from './extensions.ts';
import { afterNextFrame } from './scheduler.ts';
import type { Stage, StageEvents } from './stage.ts';
import { flushUpdates } from './update-queue.ts';

// The order of a frame:
//
//   input → tick → ( tree → style → layout → settle → adjust )* → paint → follow
//
// Input comes between frames, and only marks nodes. The bracket is an update, which `hitTest()` and
// the measuring methods also run, so that they are never stale.

/** How many times `settled` waits for loads that the page keeps starting. */
const MAX_WAITS = 12;
/** The dirty bits that `nodeChanged` is called for. */
const NOTICED = GEOMETRY | LAYOUT | CHILDREN;

/** Runs the phases of one canvas's frames. */
export class FrameLoop {
  counts = { frames: 0, drawn: 0, culled: 0, frameTime: 0 };
  /** The areas that the last frame painted, or `null` for all. */
  repainted: readonly Box[] | null = null;
  /** `invalidate` has asked for a frame, which is what `on-demand` waits for. */
  demanded = false;
  updating = false;

  readonly #stage: Stage;
  readonly #events: StageEvents;
  readonly #cascadeHost: CascadeHost;
  /** How often each extension has asked for another round in this update. */
  readonly #rounds = new Map<InstalledExtension, number>();
  #afterFrame: (() => void)[] = [];
  #drawing = false;
  /** The scene has changed since the boxes and pointers last followed it. */
  #moved = false;

  constructor(stage: Stage, events: StageEvents) {
    this.#stage = stage;
    this.#events = events;
    this.#cascadeHost = {
      get reader() {
        return stage.reader;
      },
      view() {
        stage.styles.dependsOnView = true;
        return rectOfBox(stage.viewport.visible);
      },
      restyled: (before) => stage.animations.restyled(before),
    };
  }

  /** Runs a whole frame. Off screen only painting is left out: boxes follow, and images load. */
  frame(paint: boolean, evenIfUnchanged = false): void {
    if (this.#drawing || this.updating || !this.#stage.live) return;
    this.#drawing = true;
    const started = performance.now();
    try {
      if (!evenIfUnchanged) this.#updateAndResize();
      if (paint && (evenIfUnchanged || this.#stage.scene.damage.any)) {
        this.#tick();
        this.#updateAndResize();
        this.#paint();
        this.counts.frameTime = (performance.now() - started) / 1000;
      }
      this.#follow();
    } finally {
      this.#drawing = false;
    }
  }

  /** Brings the scene up to date. `thorough` also looks for changes that no observer has told of. */
  update(thorough = false): void {
    if (this.updating) return;
    flushUpdates();
    const stage = this.#stage;
    if (!stage.live) return;
    this.updating = true;
    try {
      stage.extensions.installNew();
      this.#poll(thorough);
      if (!stage.root.dirty) return;
      this.#rounds.clear();
      for (let settled = false; !settled;) {
        this.#tree();
        this.#style();
        if (this.#layout()) continue;
        this.#settle();
        settled = !this.#adjust();
      }
      stage.images.sweep();
      this.#moved = true;
    } finally {
      this.updating = false;
    }
  }

  afterFrame(callback: () => void): void {
    this.#afterFrame.push(callback);
  }

  /** Resolves once all changes so far, and the loads that they started, have been drawn. */
  async settled(): Promise<void> {
    const { pending } = this.#stage;
    // Within a frame's listeners, the frame has yet to end.
    await null;
    this.update(true);
    for (let wait = 0; wait < MAX_WAITS && this.#stage.live && this.#unfinished; wait++) {
      if (pending.size) await pending.ended();
      await afterNextFrame(windowOf(this.#stage.element));
      this.update(true);
      this.frame(true);
    }
    this.#stage.find.follow(true);
  }

  get #unfinished(): boolean {
    const { root, scene, pending } = this.#stage;
    return (
      !!(root.dirty || this.#afterFrame.length || pending.size) || scene.damage.any || this.#moved
    );
  }

  /** Only a frame resizes the canvas, so that measuring a shape is safe in any resize observer. */
  #updateAndResize(): void {
    const { autoHeight, surface } = this.#stage;
    this.update();
    if (!surface.observing) autoHeight?.follow();
  }

  /** Steps whatever runs on time, and fires `nc-frame`. */
  #tick(): void {
    const { scheduler, extensions, root } = this.#stage;
    const timing = scheduler.tick();
    extensions.installNew();
    for (const extension of extensions.list) {
      extension.attempt(root, 'tick', () => extension.hooks.tick?.(timing.dt));
    }
    this.#events.frame(timing);
  }

  /** Marks what has changed outside the scene: text, fonts, CSS and the canvas's size. */
  #poll(thorough: boolean): void {
    const { fonts, styles, surface, animations } = this.#stage;
    pollTextContent();
    fonts.poll(thorough);
    surface.poll(styles.poll(thorough));
    animations.poll();
  }

  /** Reads the flat tree again under the nodes whose children have changed. */
  #tree(): void {
    // An earlier round may have changed text.
    if (this.#rounds.size) pollTextContent();
    syncTree(this.#stage.scene);
  }

  /** Gives each changed node its style, and tells the extensions of it. */
  #style(): void {
    const { root, styles, animations, extensions } = this.#stage;
    const restyledAll = !!(root.dirty & ALL_RULES);
    cascade(root, this.#cascadeHost);
    if (styles.catchUp()) cascade(root, this.#cascadeHost);
    // A transition that has just started takes its node back to the old values.
    if (animations.start()) cascade(root, this.#cascadeHost);
    animations.finish();
    styles.follow(restyledAll);
    if (extensions.noticing.length) noticeChanges(root, extensions.noticing);
  }

  /** Sizes and places nodes. Returns whether that has changed the tree. */
  #layout(): boolean {
    const { root, extensions } = this.#stage;
    return extensions.list.some(
      (extension) =>
        extension.attempt(root, 'layout', () => extension.hooks.layout?.()) === true &&
        this.#allowRound(extension),
    );
  }

  /** Rebuilds primitives, matrices, bounds and the index, and gathers damage. */
  #settle(): void {
    const { scene, viewport, builder } = this.#stage;
    scene.damage.viewport = box(0, 0, viewport.device.width, viewport.device.height);
    settle(scene, viewport.toDevice, builder.rebuild);
  }

  /** Lets what depends on settled bounds react. Returns whether anything has. */
  #adjust(): boolean {
    const { scene, root, extensions } = this.#stage;
    const before = scene.revision;
    // The next extension needs this one's changes settled, so the first change ends the round.
    return extensions.list.some((extension) => {
      if (!extension.hooks.adjust || this.#hasOverrun(extension)) return false;
      extension.attempt(root, 'adjust', () => extension.hooks.adjust!());
      if (scene.revision === before) return false;
      this.#allowRound(extension);
      return true;
    });
  }

  /** Counts a round against an extension. One that never settles is reported, and passed over. */
  #allowRound(extension: InstalledExtension): boolean {
    this.#rounds.set(extension, (this.#rounds.get(extension) ?? 0) + 1);
    if (!this.#hasOverrun(extension)) return true;
    const cause = `the extension "${extension.name}" changed it in each of ${MAX_ROUNDS} rounds`;
    this.#stage.root.fault(`${extension.name} rounds`, `did not settle: ${cause}`);
    return false;
  }

  #hasOverrun(extension: InstalledExtension): boolean {
    return (this.#rounds.get(extension) ?? 0) >= MAX_ROUNDS;
  }

  /** Hands the renderer the primitives that touch the damage. */
  #paint(): void {
    const stage = this.#stage;
    const { scene, renderers, canvas, pixelated, pending } = stage;
    const renderer = renderers.current;
    const { damage } = scene;
    const regions = damage.full || !renderer.partial ? null : damage.regions;
    const needed = damage.any;
    const onTop = regions && renderers.isCanvas2D ? damage.onTop : undefined;
    this.repainted = regions;
    damage.clear();
    const portals = scene.portals.list.filter((node) => !scene.portals.liftedAround(node));
    const render = (): number =>
      renderScene(scene, renderer, stage.viewport, { canvas, pixelated, regions }, onTop, portals);
    const drawn = (needed && scene.root.attempt('could not be rendered', render)) || 0;
    const frames = this.counts.frames + 1;
    this.counts = { ...this.counts, frames, drawn, culled: scene.drawableCount - drawn };
    // What a demanded frame was still waiting for belongs to that frame.
    if (stage.renderMode === 'on-demand' && pending.size) {
      void pending.ended().then(() => stage.invalidate());
    }
    this.demanded = false;
  }

  /** Has the real boxes and the pointers follow the scene, and fires the events that waited. */
  #follow(): void {
    const { scheduler, root, styles, boxes, router, viewport, extensions } = this.#stage;
    // Whatever asked for a frame so far has just had it.
    if (scheduler.animating || root.dirty || styles.pending) scheduler.request();
    else scheduler.cancel();
    if (this.#moved) {
      this.#moved = false;
      boxes.sync(viewport);
      router.refresh();
      this.#stage.find.follow();
      for (const extension of extensions.list) {
        extension.attempt(root, 'follow', () => extension.hooks.follow?.());
      }
    }
    for (const callback of this.#afterFrame.splice(0)) root.attempt(AFTER_FRAME_FAILED, callback);
  }
}

function noticeChanges(parent: SceneNode, extensions: readonly InstalledExtension[]): void {
  const { children } = parent;
  if (!children || children.changes === TRANSFORM) return;
  for (const node of children.changed) {
    if (node.parent !== parent) continue;
    if (node.dirty & NOTICED && !node.isPart) {
      for (const extension of extensions) {
        extension.attempt(node, 'nodeChanged', () => extension.hooks.nodeChanged!(node));
      }
    }
    noticeChanges(node, extensions);
  }
}
