import {
  angle,
  boxOutline,
  type DrawContext,
  type Drawing,
  length,
  NODE,
  number,
  SIZING,
  type SizingMode,
  whileStaged,
} from '../../src/core/extension.ts';
import { rootOf, SPATIAL, type Spatial } from '../../src/solid/spatial.ts';
import type { Vector } from '../../src/solid/vector.ts';
import { World } from '../../src/solid/world.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import { enlist } from './extension.ts';

/**
 * Moves, turns and scales its children in three dimensions. Outside a space, the outermost 3D
 * element shows all in it from straight ahead, without perspective.
 *
 * @tag nc-group-3d
 */
export class NcGroup3d extends NcElement {
  /** Distance from the parent's origin towards the viewer, in px. */
  @attribute(length, 0) declare z: number;
  /** Degrees about the x axis, as CSS `rotateX`. It applies first. */
  @attribute(angle, 0) declare rotationX: number;
  /** Degrees about the y axis, as CSS `rotateY`. It applies second. */
  @attribute(angle, 0) declare rotationY: number;
  /** Degrees about the z axis, as CSS `rotateZ`. It applies last, with `rotation`. */
  @attribute(angle, 0) declare rotationZ: number;
  /** Factor along z, on top of `scale`. */
  @attribute(number, 1) declare scaleZ: number;

  #world: World | undefined;
  #isRoot = false;

  constructor() {
    super();
    const node = this[NODE];
    whileStaged(node, (stage) => {
      this.#isRoot = rootOf(node) === node;
      // What is on a plane is drawn between the faces behind it and those in front.
      if (this[SPATIAL].corner) node.portal = node.hasProxy = !this.#isRoot;
      if (this.#isRoot) return enlist(stage, this);
    });
  }

  /** A solid has only the size that it draws. */
  override get [SIZING](): SizingMode {
    return 'fixed';
  }

  /** @internal */
  get [SPATIAL](): Spatial {
    return { turns: this.#turns, z: this.z, scaleZ: this.scaleZ };
  }

  get #turns(): Vector {
    return [this.rotationX, this.rotationY, this.rotationZ];
  }

  /** @internal */
  get world(): World {
    return (this.#world ??= new World(this[NODE]));
  }

  protected override draw(context: DrawContext): Drawing | undefined {
    const { outline } = this[NODE];
    if (!this.#isRoot) return outline && { outline, primitives: [] };
    const faces = this.world.compose(context, {
      view: new DOMMatrix().rotateSelf(...this.#turns).scaleSelf(1, 1, this.scaleZ),
      distance: Infinity,
      nearest: Infinity,
      zoom: 1,
      centre: { x: 0, y: 0 },
    });
    return { outline: boxOutline(this.world.bounds), primitives: [faces], honorsVisibility: true };
  }
}
