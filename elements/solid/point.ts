import {
  type DrawContext,
  ellipseOutline,
  expandColors,
  expandPart,
  fadePaint,
  NODE,
  outlineBounds,
  pathPrimitive,
  size,
} from '../../src/core/extension.ts';
import { polygonMesh } from '../../src/solid/meshes.ts';
import type { Model } from '../../src/solid/pieces.ts';
import { SPATIAL, type Spatial } from '../../src/solid/spatial.ts';
import { ZERO } from '../../src/solid/vector.ts';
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
  override get [SPATIAL](): Spatial {
    return { ...super[SPATIAL], model: (context) => this.#model(context) };
  }

  #model(context: DrawContext): Model {
    const { fill, fillOpacity, accent } = this[NODE].style;
    const outline = ellipseOutline(0, 0, this.radius);
    const paint = context.paint(expandColors(this[NODE], fill || accent), outlineBounds(outline));
    return {
      mesh: polygonMesh(ZERO),
      twoSided: true,
      decals: expandPart(pathPrimitive(outline, fadePaint(paint, fillOpacity))),
    };
  }
}
