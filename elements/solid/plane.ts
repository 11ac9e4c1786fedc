import { rectOutline } from '../../src/core/geometry/outline.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { NODE } from '../../src/core/scene/node.ts';
import type { Model } from '../../src/solid/pieces.ts';
import type { Vector } from '../../src/solid/vector.ts';
import { themed } from '../base/attribute.ts';
import { NcRect3d } from './rect.ts';

/**
 * A rectangle in 3D that carries 2D elements and controls, which count from its top-left.
 *
 * @tag nc-plane
 */
export class NcPlane extends NcRect3d {
  /** The colour of its face, which is not lit. Unlike `fill`, its children do not inherit it. */
  @themed declare background: string;

  /** @internal */
  get corner(): Vector {
    return [-this.width / 2, -this.height / 2];
  }

  /** @internal */
  override model(context: DrawContext): Model {
    return { ...super.model(context, this[NODE].style.background), unlit: true };
  }

  protected override draw(context: DrawContext): Drawing | undefined {
    const { lodged, children } = this[NODE];
    if (!lodged || !children?.list.length) return super.draw(context);
    return { outline: rectOutline(0, 0, this.width, this.height), primitives: [] };
  }
}
