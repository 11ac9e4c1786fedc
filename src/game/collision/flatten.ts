import {
  type Chain,
  cornerRadii,
  type EllipseOutline,
  flattenPath,
  type Outline,
  type Point,
  type RectOutline,
} from '../../core/extension.ts';

/** An ellipse of this many sides stays within 0.13% of its radius. */
const SIDES = 64;

/** Straightens an outline's curves. */
export function flatten(outline: Outline): Chain[] {
  if (outline.type === 'path') return flattenPath(outline);
  const points = outline.type === 'rect' ? rectCorners(outline) : arc(outline, 0, SIDES - 1);
  return [{ points, closed: true }];
}

function arc(ellipse: Omit<EllipseOutline, 'type'>, firstSide: number, sides: number): Point[] {
  const { x, y, radiusX, radiusY } = ellipse;
  return Array.from({ length: sides + 1 }, (_, i) => {
    const angle = ((firstSide + i) * 2 * Math.PI) / SIDES;
    return { x: x + radiusX * Math.cos(angle), y: y + radiusY * Math.sin(angle) };
  });
}

function rectCorners(rect: RectOutline): Point[] {
  const { x, y, width, height } = rect;
  return cornerRadii(rect).flatMap((radius, corner) => {
    const centre = {
      x: corner % 3 ? x + width - radius : x + radius,
      y: corner > 1 ? y + height - radius : y + radius,
    };
    const round = { ...centre, radiusX: radius, radiusY: radius };
    return radius ? arc(round, ((corner + 2) * SIDES) / 4, SIDES / 4) : centre;
  });
}
