import { flattenPath } from '../../geometry/flatten-path.ts';
import type { Outline } from '../../geometry/outline.ts';
import type { Pen } from '../../geometry/stroke.ts';
import { toPathOutline } from '../../geometry/to-path.ts';
import type { Size } from '../../math/box.ts';
import { type Matrix, type Point, transformPoint } from '../../math/matrix.ts';

/** The outline as runs of points joined by straight lines. */
export function toPolylines(outline: Outline, m: Matrix): Point[][] {
  return flattenPath(toPathOutline(outline)).map(({ points, closed }) =>
    (closed ? [...points, points[0]] : points).map(({ x, y }) => transformPoint(m, x, y)),
  );
}

/** Calls `visit` for each pixel along an axis whose centre is from `start` up to `end`. */
function span(start: number, end: number, count: number, visit: (pixel: number) => void): void {
  const stop = Math.min(count, end - 0.5);
  for (let pixel = Math.max(0, Math.ceil(start - 0.5)); pixel < stop; pixel++) visit(pixel);
}

/** The indices of the pixels whose centres are inside some polygons. */
export function filledPixels(lines: Point[][], rule: CanvasFillRule, size: Size): number[] {
  const rows: [x: number, winding: number][][] = [];
  for (const line of lines) {
    line.forEach((to, i) => {
      const from = line.at(i - 1)!;
      span(Math.min(from.y, to.y), Math.max(from.y, to.y), size.height, (y) => {
        const x = from.x + ((y + 0.5 - from.y) * (to.x - from.x)) / (to.y - from.y);
        (rows[y] ??= []).push([x, Math.sign(to.y - from.y)]);
      });
    });
  }
  const pixels: number[] = [];
  rows.forEach((crossings, y) => {
    let winding = 0;
    crossings.sort((a, b) => a[0] - b[0]);
    crossings.forEach(([start, turn], i) => {
      winding += turn;
      if (!(rule === 'evenodd' ? winding % 2 : winding)) return;
      span(start, crossings[i + 1]?.[0], size.width, (x) => pixels.push(y * size.width + x));
    });
  });
  return pixels;
}

/** The same for a stroke, which is never thinner than a pixel. `scale` leads from the pen's units. */
export function strokedPixels(lines: Point[][], pen: Pen, scale: number, size: Size): Set<number> {
  const reach = Math.max(0.5, (pen.width * scale) / 2);
  const dashes = [...pen.dash, ...pen.dash].map((length) => length * scale);
  const period = dashes.reduce((sum, length) => sum + length, 0);
  const inGap = (distance: number): boolean => {
    let rest = ((distance % period) + period) % period;
    for (const [i, length] of dashes.entries()) {
      if (rest < length) return i % 2 === 1;
      rest -= length;
    }
    return false;
  };
  const pixels = new Set<number>();
  for (const line of lines) {
    let travelled = pen.dashOffset * scale;
    line.slice(1).forEach((to, i) => {
      const from = line[i];
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const length = Math.hypot(dx, dy);
      span(Math.min(from.y, to.y) - reach, Math.max(from.y, to.y) + reach, size.height, (y) =>
        span(Math.min(from.x, to.x) - reach, Math.max(from.x, to.x) + reach, size.width, (x) => {
          // A line between two pixels takes only one of them.
          const [u, v] = [x + 0.501 - from.x, y + 0.501 - from.y];
          const t = Math.max(0, Math.min(1, (u * dx + v * dy) / length ** 2 || 0));
          const near = (u - t * dx) ** 2 + (v - t * dy) ** 2 <= reach * reach;
          if (near && !inGap(travelled + t * length)) pixels.add(y * size.width + x);
        }),
      );
      travelled += length;
    });
  }
  return pixels;
}
