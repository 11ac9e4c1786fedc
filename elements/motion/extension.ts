import { constrain, isConstrained } from '../../src/motion/drag/constraints.ts';
import type { Point } from '../../src/core/math/matrix.ts';
import { type Clock, clockOf } from '../../src/motion/clock.ts';
import { nudge } from '../../src/motion/offsets.ts';
import { Ticking } from '../../src/motion/ticking.ts';
import { CHILDREN, GEOMETRY, TRANSFORM } from '../../src/core/scene/dirty.ts';
import { isShown } from '../../src/core/scene/measure.ts';
import { NODE, type SceneNode } from '../../src/core/scene/node.ts';
import { forEachNode, type Scene } from '../../src/core/scene/scene.ts';
import type { Stage } from '../../src/core/stage/stage.ts';
import type { Extension } from '../../src/core/stage/frame.ts';
import type { NcElement } from '../base/element.ts';
import { NcAnimation } from './animation.ts';
import type { NcCamera } from './camera.ts';
import { Layers } from './layers.ts';
import { Manipulator } from './manipulator.ts';
import { NcTransformer } from '../editor/transformer.ts';

const updaters = new WeakMap<SceneNode, Ticking>();

/** Has the clock call an element's `update`, for as long as it has one. */
function tickUpdates(node: SceneNode): void {
  const element = node.element as NcElement;
  let ticking = updaters.get(node);
  ticking ??= new Ticking(node, (dt) => {
    if (element.update) nudge(element, () => element.update!(dt));
    else ticking!.running = false;
  });
  updaters.set(node, ticking);
  ticking.running = true;
}

/** Calls all, and returns whether any has changed the scene. */
function anyChanges<T>(items: Iterable<T>, change: (item: T) => boolean): boolean {
  let any = false;
  for (const item of items) any = change(item) || any;
  return any;
}

/** What the motion family adds to each canvas. */
export class MotionExtension implements Extension {
  readonly clock: Clock;
  readonly #scene: Scene;
  readonly #manipulator: Manipulator;
  readonly #layers: Layers;
  readonly #constrained = new Set<NcElement>();
  #revised: NcAnimation[] = [];

  constructor(stage: Stage) {
    this.clock = clockOf(stage);
    this.#scene = stage.scene;
    this.#manipulator = new Manipulator(stage);
    this.#layers = new Layers(stage.scene);
    // The scene may have been drawn before this family was loaded.
    forEachNode(stage.scene.root, (node) => node.mark(GEOMETRY));
  }

  tick(dt: number): void {
    this.clock.frame(dt);
  }

  layOut(): void {
    this.#noticeChanged(this.#scene.root);
    this.#layers.noteChanges();
  }

  /** Each step needs what those before it have changed to be settled. */
  follow(): boolean {
    const scene = this.#scene;
    const { cameras, transformers, gestures } = this.#manipulator;
    for (const set of [cameras, transformers, this.#constrained] as Set<NcElement>[]) {
      for (const element of set) if (element[NODE].scene !== scene) set.delete(element);
    }
    gestures.checkSoon();
    scene.camera = [...cameras].map((camera) => camera[NODE]).find(isShown);
    return (
      this.#startAnimations() ||
      anyChanges(this.#constrained, (element) => constrain(element)) ||
      anyChanges(cameras, (camera) => camera.aim()) ||
      this.#layers.followCameras() ||
      this.#layers.placeGuests() ||
      this.#layers.sort() ||
      anyChanges(transformers, (transformer) => transformer.showSelection())
    );
  }

  redirect(picked: SceneNode | null, point: Point): SceneNode | null {
    return this.#manipulator.handleOwnerAt(point)?.[NODE] ?? picked;
  }

  #noticeChanged(parent: SceneNode): void {
    const { children } = parent;
    for (const node of children && children.changes !== TRANSFORM ? children.changed : []) {
      if (node.dirty & (GEOMETRY | CHILDREN) && node.parent === parent && !node.isPart)
        this.#notice(node);
      if (node.children) this.#noticeChanged(node);
    }
  }

  #notice(node: SceneNode): void {
    const element = node.element as NcElement;
    const { cameras, transformers } = this.#manipulator;
    if (element.update) tickUpdates(node);
    if (node.hidden && (element as object) instanceof NcAnimation)
      this.#revised.push(element as never);
    if (node.isCamera) cameras.add(element as NcCamera);
    if (node.extras && element instanceof NcTransformer) transformers.add(element);
    if (isConstrained(element)) this.#constrained.add(element);
    this.#layers.notice(node);
  }

  #startAnimations(): boolean {
    const revised = this.#revised.splice(0).filter((animation) => animation[NODE].scene);
    for (const animation of revised) animation.changesSettled();
    return revised.length > 0 && !!this.#scene.root.dirty;
  }
}
