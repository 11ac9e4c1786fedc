import {
  type Extension,
  type ExtensionHooks,
  isShown,
  NODE,
  NodeMap,
  type Point,
  type Scene,
  type SceneNode,
  type Stage,
} from '../../src/core/extension.ts';
import { clockOf, type FrameClock } from '../../src/motion/clock.ts';
import { constrain, isConstrained } from '../../src/motion/drag/constraints.ts';
import { nudge } from '../../src/motion/offsets.ts';
import { Ticking } from '../../src/motion/ticking.ts';
import type { NcElement } from '../base/element.ts';
import { equipIfEditable } from '../editor/text/loader.ts';
import { NcTransformer } from '../editor/transformer.ts';
import { NcAnimation } from './animation.ts';
import { NcCamera } from './camera.ts';
import { Layers } from './layers.ts';
import { Manipulator } from './manipulator.ts';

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
function anyChanges<T>(items: NodeMap<T>, change: (item: T) => boolean): boolean {
  let any = false;
  for (const [node, item] of items)
    any = node.attempt('could not be placed', () => change(item)) || any;
  return any;
}

/** What the motion family does on each canvas. */
class MotionHooks implements ExtensionHooks {
  readonly clock: FrameClock;
  readonly #scene: Scene;
  readonly #manipulator: Manipulator;
  readonly #layers: Layers;
  readonly #constrained = new NodeMap<NcElement>();
  readonly #revised = new NodeMap<NcAnimation>();

  constructor(stage: Stage) {
    this.clock = clockOf(stage);
    this.#scene = stage.scene;
    this.#manipulator = new Manipulator(stage);
    this.#layers = new Layers(stage.scene);
  }

  tick(dt: number): void {
    this.clock.frame(dt);
  }

  nodeChanged(node: SceneNode): void {
    const element = node.element as NcElement;
    const { cameras, transformers } = this.#manipulator;
    if (element.update) tickUpdates(node);
    // The first test of each spares plain shapes a walk along their prototypes.
    if (node.hidden && node.element instanceof NcAnimation) this.#revised.set(node, node.element);
    if (node.cache && element instanceof NcCamera) cameras.set(node, element);
    if (node.extras && element instanceof NcTransformer) transformers.set(node, element);
    if (isConstrained(element)) this.#constrained.set(node, element);
    if (node.presence !== 'none') equipIfEditable(node);
    this.#layers.notice(node);
  }

  layout(): void {
    this.#layers.noteChanges();
  }

  adjust(): void {
    const { cameras, transformers, gestures } = this.#manipulator;
    gestures.checkSoon();
    const space = this.#scene.defaultSpace;
    // A space that another extension has chosen stays.
    if (!space || space.element instanceof NcCamera)
      this.#scene.defaultSpace = [...cameras.keys()].find(isShown);
    const steps = [
      () => this.#startAnimations(),
      () => anyChanges(this.#constrained, constrain),
      () => anyChanges(cameras, (camera) => camera.aim()),
      () => this.#layers.followCameras(),
      () => this.#layers.placeGuests(),
      () => this.#layers.sort(),
      () => anyChanges(transformers, (transformer) => transformer.showSelection()),
    ];
    // Each step needs what those before it have changed to be settled, which the next round does.
    const { revision } = this.#scene;
    steps.some((step) => step() && this.#scene.revision !== revision);
  }

  pick(picked: SceneNode | null, point: Point): SceneNode | null {
    return this.#manipulator.handleOwnerAt(point)?.[NODE] ?? picked;
  }

  #startAnimations(): boolean {
    const revised = [...this.#revised.values()];
    this.#revised.clear();
    for (const animation of revised) {
      animation[NODE].attempt('could not start', () => animation.changesSettled());
    }
    return revised.length > 0;
  }
}

export const motionExtension: Extension = {
  name: 'nc-elements/motion',
  order: 300,
  install: (stage) => new MotionHooks(stage),
};
