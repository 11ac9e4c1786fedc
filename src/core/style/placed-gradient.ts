import { MAX_REPEATS } from '../limits.ts';
import { type Box, isEmpty, rectOfBox, transformBox } from '../math/box.ts';
import {
  invert,
  matrix,
  type Matrix,
  multiply,
  RADIANS_PER_DEGREE,
  scaleRangeOf,
  transformPoint,
} from '../math/matrix.ts';
import type { ColorStop, Paint } from '../primitives/primitives.ts';
import { channelsOf } from '../values/color.ts';
import type { PlacedGradient } from '../values/placed-gradient.ts';

/**
 * Lays a gradient out for a shape with these bounds. `ink` is all that it has to cover, and
 * `colorOf` resolves a stop's colour.
 */
export function placeGradient(
  gradient: PlacedGradient,
  bounds: Box,
  ink: Box,
  colorOf: (color: string) => string,
): Paint | null {
  const { x, y, width, height } = rectOfBox(bounds);
  const unit = gradient.boxed ? matrix(width, 0, 0, height, x, y) : matrix();
  const toShape = multiply(unit, gradient.transform);
  const fromShape = invert(toShape);
  if (!fromShape || isEmpty(ink)) return null;
  const stops = gradient.stops.map(({ offset, color }) => ({ offset, color: colorOf(color) }));
  const place = gradient.from.length === 2 ? linear : radial;
  return (
    place({ ...gradient, stops }, toShape, transformBox(fromShape, ink)) ?? stops.at(-1)!.color
  );
}

const cornersOf = ({ minX, minY, maxX, maxY }: Box): number[][] =>
  [minX, maxX].flatMap((x) => [minY, maxY].map((y) => [x, y]));

function linear(gradient: PlacedGradient, m: Matrix, area: Box): Paint | undefined {
  const [x, y] = gradient.from;
  const [dx, dy] = [gradient.to[0] - x, gradient.to[1] - y];
  const square = dx * dx + dy * dy;
  if (!square) return;
  const offsets = cornersOf(area).map(([u, v]) => ((u - x) * dx + (v - y) * dy) / square);
  const [first, last, stops] = spread(gradient, Math.min(...offsets), Math.max(...offsets));
  // A slanted or stretched gradient is still a linear one, square on its lines of equal colour.
  const [normalX, normalY] = [m.d * dx - m.b * dy, m.a * dy - m.c * dx];
  const scale = (square * (m.a * m.d - m.b * m.c)) / (normalX ** 2 + normalY ** 2);
  const start = transformPoint(m, x, y);
  const [from, to] = [first, last].map((offset) => ({
    x: start.x + normalX * scale * offset,
    y: start.y + normalY * scale * offset,
  }));
  return { type: 'linear', from, to, stops };
}

function radial(gradient: PlacedGradient, m: Matrix, area: Box): Paint | undefined {
  const [x, y, inner] = gradient.from;
  const [dx, dy, growth] = gradient.to.map((value, i) => value - gradient.from[i]);
  if (!gradient.to[2]) return;
  // The circles gain on a point by at least this much with each repetition.
  const gain = Math.max(growth - Math.hypot(dx, dy), Math.abs(growth) / 100);
  const farthest = Math.max(...cornersOf(area).map(([u, v]) => Math.hypot(u - x, v - y)));
  const [first, last, stops] =
    growth > 0 ? spread(gradient, -inner / growth, farthest / gain) : [0, 1, gradient.stops];
  const [start, end] = [first, last].map((t) => transformPoint(m, x + dx * t, y + dy * t));
  const radius = inner + growth * last;
  const [least, greatest] = scaleRangeOf(m);
  const axis = Math.atan2(2 * (m.a * m.b + m.c * m.d), m.a ** 2 + m.c ** 2 - m.b ** 2 - m.d ** 2);
  const round = greatest - least < 1e-9 * greatest;
  return {
    type: 'radial',
    center: end,
    radiusX: radius * greatest,
    radiusY: radius * (round ? greatest : least),
    stops,
    ...(!round && axis && { rotation: axis / 2 / RADIANS_PER_DEGREE }),
    ...((dx || dy || inner) && {
      focus: { ...start, size: Math.max(0, inner + growth * first) / radius },
    }),
  };
}

/** Repeats the stops from one offset to another. Gives the offsets that then stand for 0 and 1. */
function spread(
  { stops, spread: method }: PlacedGradient,
  least: number,
  most: number,
): [first: number, last: number, stops: readonly ColorStop[]] {
  if (method === 'pad') return [0, 1, stops];
  const start = Math.floor(least);
  const count = Math.min(MAX_REPEATS, Math.ceil(most) - start || 1);
  const whole = [{ ...stops[0], offset: 0 }, ...stops, { ...stops.at(-1)!, offset: 1 }];
  const mirrored = whole.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
  const length = start + count - least;
  const repeated = Array.from({ length: count }, (_, i) =>
    (method === 'reflect' && (start + i) % 2 ? mirrored : whole).map(({ offset, color }) => ({
      offset: Math.min(1, (start + i + offset - least) / length),
      color,
    })),
  ).flat();
  const inside = repeated.findIndex(({ offset }) => offset >= 0);
  const cut = inside
    ? [{ offset: 0, color: mixAtZero(repeated[inside - 1], repeated[inside]) }]
    : [];
  return [least, start + count, [...cut, ...repeated.slice(inside)]];
}

function mixAtZero(before: ColorStop, after: ColorStop): string {
  const progress = before.offset / (before.offset - after.offset);
  const end = channelsOf(after.color);
  return `rgba(${channelsOf(before.color).map((start, i) => (start + (end[i] - start) * progress).toFixed(3))})`;
}
