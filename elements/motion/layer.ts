import {
  addModifier,
  compareSiblings,
  flag,
  IDENTITY,
  invert,
  MODIFIER_ORDER,
  NODE,
  number,
  oneOrTwo,
  ORDER,
  type Point,
  type SceneNode,
  sceneSpaceOf,
  SIZING,
  type SizingMode,
  text,
  TRANSFORM,
  transformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

/**
 * A group with a name, which any element can be drawn in by its `layer` attribute. Layers are
 * ordered like other elements: by `z-index`, then by their place in the document.
 *
 * @tag nc-layer
 */
export class NcLayer extends NcElement {
  /** What `layer` attributes call it. */
  @attribute(text, '') declare name: string;
  /** How far it goes along when its camera pans, as one factor or two: 0 stays on screen, 1 is the world. */
  @attribute(oneOrTwo(number, 'numbers')) declare parallax: readonly number[] | undefined;
  /** Draws what has a greater `y` later, among those with the same `z-index`. */
  @attribute(flag, false) declare ySort: boolean;

  #shift: Point = { x: 0, y: 0 };

  override get [SIZING](): SizingMode {
    return 'none';
  }

  constructor() {
    super();
    addModifier(this[NODE], {
      order: MODIFIER_ORDER.own,
      apply: (transform) => {
        transform.e += this.#shift.x;
        transform.f += this.#shift.y;
      },
    });
  }

  /**
   * Returns whether it has moved.
   * @internal
   */
  followCamera(): boolean {
    const node = this[NODE];
    const camera = sceneSpaceOf(node);
    if (!this.parallax && !this.#shift.x && !this.#shift.y) return false;
    const [across = 1, down = across] = (camera && this.parallax) ?? [];
    const toParent = { ...(invert(worldMatrix(node.parent, camera)) ?? IDENTITY), e: 0, f: 0 };
    const shift = transformPoint(
      toParent,
      (camera?.x ?? 0) * (1 - across),
      (camera?.y ?? 0) * (1 - down),
    );
    if (shift.x === this.#shift.x && shift.y === this.#shift.y) return false;
    this.#shift = shift;
    node.mark(TRANSFORM);
    return true;
  }

  /**
   * Returns whether the order has changed.
   * @internal
   */
  sort(): boolean {
    const list = this[NODE].children?.list ?? [];
    const moved: SceneNode[] = [];
    for (const child of list) {
      const sortKey = this.ySort ? child.y : Number(!!child.proxyFor);
      if (sortKey !== child.sortKey) moved.push(child);
      child.sortKey = sortKey;
    }
    const sorted =
      !moved.length || list.every((child, i) => !i || compareSiblings(list[i - 1], child) < 0);
    if (!sorted) for (const child of moved) child.mark(ORDER);
    return !sorted;
  }
}
