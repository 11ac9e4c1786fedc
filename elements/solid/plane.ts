import { type DrawContext, type Drawing, NODE, rectOutline } from '../../src/core/extension.ts';
import type { Model } from '../../src/solid/pieces.ts';
import { SPATIAL, type Spatial } from '../../src/solid/spatial.ts';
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
  override get [SPATIAL](): Spatial {
    return { ...super[SPATIAL], corner: [-this.width / 2, -this.height / 2] };
  }

  /** @internal */
  override model(context: DrawContext): Model {
    return { ...super.model(context, this[NODE].style.background), unlit: true };
  }

  protected override draw(context: DrawContext): Drawing | undefined {
    const { hasProxy, children } = this[NODE];
    if (!hasProxy || !children?.list.length) return super.draw(context);
    return { outline: rectOutline(0, 0, this.width, this.height), primitives: [] };
  }
}
