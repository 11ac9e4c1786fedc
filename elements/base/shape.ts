import { isDegenerate, type Outline, outlineBounds } from '../../src/core/geometry/outline.ts';
import { type Marker, MARKERS, withMarkers } from '../../src/core/primitives/markers.ts';
import { pathPrimitive } from '../../src/core/primitives/primitives.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { NODE } from '../../src/core/scene/node.ts';
import { DRAWN_SHARE, MEASURE } from '../../src/core/scene/protocols.ts';
import { keyword, ratio } from '../../src/core/values/values.ts';
import { attribute } from './attribute.ts';
import { NcElement } from './element.ts';
import { requireFamily } from './families.ts';

const marker = keyword(...MARKERS);

/**
 * The base of shapes. A subclass states its attributes and its outline, and nothing else.
 *
 * @example
 * class Diamond extends NcShape {
 *   outline() {
 *     return polylineOutline([0, -20, 20, 0, 0, 20, -20, 0], true);
 *   }
 * }
 */
export abstract class NcShape extends NcElement {
  /** From 0 to 1: how much of its edge is drawn so far. It needs `nc-elements/shapes`. */
  @attribute(ratio, 1, { changed: (shape) => requireFamily('shapes', shape, 'has progress') })
  declare progress: number;
  /** What is drawn at the start of an open path, in its stroke's paint. */
  @attribute(marker, 'none') declare markerStart: Marker;
  /** What is drawn at the end of an open path, in its stroke's paint. */
  @attribute(marker, 'none') declare markerEnd: Marker;

  get [DRAWN_SHARE](): number {
    return this.progress;
  }

  [MEASURE](): Outline {
    return this.outline();
  }

  /** Its geometry in its own space, where `x`, `y` is the origin. */
  protected abstract outline(): Outline;

  /** How it shows when given no paint: an `area` is filled, the others are stroked. A `line` has no inside. */
  protected get form(): 'area' | 'curve' | 'line' {
    return 'area';
  }

  protected override draw(context: DrawContext): Drawing {
    const outline = this.outline();
    if (isDegenerate(outline)) return { outline, primitives: [] };
    const { form } = this;
    const { accent, fillRule } = context.style;
    let { fill, stroke } = context.style;
    if (form === 'line') fill = '';
    if (form === 'area') fill ||= stroke && stroke !== 'none' ? '' : accent;
    else stroke ||= fill && fill !== 'none' ? '' : accent;
    const bounds = outlineBounds(outline);
    const paints = [context.fill(fill, bounds), context.stroke(stroke, bounds)] as const;
    const path = pathPrimitive(outline, ...paints, fillRule);
    const { markerStart, markerEnd } = this;
    // What cuts a path short for `progress` also puts the markers on what is left.
    if ((markerStart === 'none' && markerEnd === 'none') || this.progress < 1) {
      return { outline, primitives: [path] };
    }
    if (form === 'area' && (outline.type !== 'path' || !/[LC](?:M|$)/.test(outline.verbs))) {
      this[NODE].fault('marker', 'has a marker, but it is closed, and so has no ends');
    }
    return { outline, primitives: withMarkers(path, markerStart, markerEnd) };
  }
}
