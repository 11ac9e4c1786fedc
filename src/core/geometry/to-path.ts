import { transformBox } from '../math/box.ts';
import type { Matrix } from '../math/matrix.ts';
import type { Outline, PathOutline, RectOutline } from './outline.ts';
import { PathBuilder, polylineOutline } from './path-builder.ts';

/**
 * The four radii, clockwise from the top-left, shrunk together until they fit, as in CSS.
 *
 * @example
 * cornerRadii(rectOutline(0, 0, 80, 20, 99)); // [10, 10, 10, 10]
 */
export function cornerRadii({ width, height, radii }: RectOutline): number[] {
  const [a = 0, b = a, c = a, d = b] = radii ?? [];
  const room = Math.min(width / Math.max(a + b, c + d), height / Math.max(a + d, b + c));
  return [a, b, c, d].map((radius) => radius * (room < 1 ? room : 1));
}

/**
 * Any outline as lines and cubic curves, starting where a canvas starts it.
 *
 * @example
 * toPathOutline(rectOutline(0, 0, 20, 20)).verbs; // 'MLLLZ'
 */
export function toPathOutline(outline: Outline): PathOutline {
  if (outline.type === 'path') return outline;
  const path = new PathBuilder();
  const { x, y } = outline;
  if (outline.type === 'ellipse') {
    return path.arc(x, y, outline.radiusX, outline.radiusY, 0, 360).close().build();
  }
  const [right, bottom] = [x + outline.width, y + outline.height];
  if (!outline.radii) return polylineOutline([x, y, right, y, right, bottom, x, bottom], true);
  const [a, b, c, d] = cornerRadii(outline);
  return path
    .moveTo(x + a, y)
    .arc(right - b, y + b, b, b, -90, 90)
    .arc(right - c, bottom - c, c, c, 0, 90)
    .arc(x + d, bottom - d, d, d, 90, 90)
    .arc(x + a, y + a, a, a, 180, 90)
    .close()
    .build();
}

/**
 * An outline under a transform, as a path.
 *
 * @example
 * transformOutline(rectOutline(0, 0, 10, 10), matrix(2, 0, 0, 2)).bounds.maxX; // 20
 */
export function transformOutline(outline: Outline, m: Matrix): PathOutline {
  const path = toPathOutline(outline);
  const coordinates = path.coordinates.map((value, i, all) =>
    i % 2 ? m.b * all[i - 1] + m.d * value + m.f : m.a * value + m.c * all[i + 1] + m.e,
  );
  return { ...path, coordinates, bounds: transformBox(m, path.bounds) };
}
