import { ellipseOutline, outlineBounds } from '../../src/core/geometry/outline.ts';
import { pathPrimitive } from '../../src/core/primitives/primitives.ts';
import type { DrawContext } from '../../src/core/scene/drawing.ts';
import { NODE } from '../../src/core/scene/node.ts';
import { polygonMesh } from '../../src/solid/meshes.ts';
import type { Model } from '../../src/solid/pieces.ts';
import { ZERO } from '../../src/solid/vector.ts';
import { size } from '../../src/core/values/values.ts';
import { expandColors } from '../../src/core/stage/variables.ts';
import { attribute } from '../base/attribute.ts';
import { NcGroup3d } from './group.ts';

/**
 * A dot at `x`, `y`, `z`, which always faces the viewer.
 *
 * @tag nc-point-3d
 */
export class NcPoint3d extends NcGroup3d {
  /** Radius, in px. It shrinks with distance. */
  @attribute(size, 3) declare radius: number;

  /** @internal */
  model(context: DrawContext): Model {
    const { fill, accent } = this[NODE].style;
    const outline = ellipseOutline(0, 0, this.radius);
    const paint = context.paint(expandColors(this[NODE], fill || accent), outlineBounds(outline));
    return { mesh: polygonMesh(ZERO), twoSided: true, decals: [pathPrimitive(outline, paint)] };
  }
}
