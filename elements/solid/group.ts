import { boxOutline } from '../../src/core/geometry/outline.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { NODE } from '../../src/core/scene/node.ts';
import { rootOf } from '../../src/solid/spatial.ts';
import type { Vector } from '../../src/solid/vector.ts';
import { World } from '../../src/solid/world.ts';
import { whileStaged } from '../../src/core/stage/while-staged.ts';
import { angle, length, number } from '../../src/core/values/values.ts';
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
      if ('corner' in this) node.portal = node.lodged = !this.#isRoot;
      if (this.#isRoot) return enlist(stage, this);
    });
  }

  /** @internal */
  get turns(): Vector {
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
      view: new DOMMatrix().rotateSelf(...this.turns).scaleSelf(1, 1, this.scaleZ),
      distance: Infinity,
      nearest: Infinity,
      zoom: 1,
      centre: { x: 0, y: 0 },
    });
    return { outline: boxOutline(this.world.bounds), primitives: [faces] };
  }
}
