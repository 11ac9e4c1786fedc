import {
  type Batch,
  type DrawContext,
  edgeIsNear,
  IDENTITY,
  inkBounds,
  invert,
  type Matrix,
  multiply,
  outlineBounds,
  type Part,
  pathPrimitive,
  type PathPrimitive,
  scalePen,
  scaleRangeOf,
  strokeContains,
  transformBox,
  transformOutline,
  transformPoint,
} from '../../core/extension.ts';

/** Scales that differ by less than this factor count as one. */
const EVEN = 1.001;

/** What draws a part with its stroke measured on screen, where `toScreen` has no translation. */
export function withScreenStroke(part: Part, toScreen: Matrix, context: DrawContext): Part[] {
  const fromScreen = invert(toScreen);
  if (part.kind === 'batch' || part.kind === 'image' || !part.stroke || !fromScreen) return [part];
  const [least, most] = scaleRangeOf(toScreen);
  if (part.kind === 'path' && most > least * EVEN)
    return [{ ...part, stroke: null }, unevenStroke(part, toScreen, fromScreen, context)];
  const pen = scalePen(part.stroke, 1 / Math.sqrt(least * most));
  return [{ ...part, stroke: { ...part.stroke, ...pen } }];
}

/** No pen undoes an uneven scale, so the outline is taken to the screen and stroked there. */
function unevenStroke(
  shape: PathPrimitive,
  toScreen: Matrix,
  fromScreen: Matrix,
  context: DrawContext,
): Batch {
  const { style } = context;
  const outline = transformOutline(shape.outline, toScreen);
  let stroke = shape.stroke!;
  if (typeof stroke.paint !== 'string')
    stroke = context.stroke(style.stroke, outlineBounds(outline)) ?? stroke;
  const edge = pathPrimitive(outline, null, stroke);
  return {
    kind: 'batch',
    bounds: transformBox(fromScreen, inkBounds(edge)),
    render: (renderer, toDevice, opacity) =>
      renderer.draw(edge, multiply(toDevice, fromScreen), opacity),
    contains({ x, y }) {
      const { pointerEvents, hitTolerance } = style;
      const point = transformPoint(toScreen, x, y);
      if (pointerEvents === 'fill') return false;
      return (
        strokeContains(outline, stroke, point) ||
        (hitTolerance > 0 && edgeIsNear(outline, IDENTITY, hitTolerance + stroke.width / 2, point))
      );
    },
  };
}
