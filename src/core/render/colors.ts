import { type Point, RADIANS_PER_DEGREE } from '../math/matrix.ts';
import type { ColorStop, Gradient } from '../primitives/primitives.ts';
import { channelsOf, type Rgba } from '../values/color.ts';

export function colorAtOffset(stops: readonly ColorStop[], offset: number): Rgba {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next < 1) return channelsOf(stops.at(next)!.color);
  const [from, to] = [stops[next - 1], stops[next]];
  const progress = (offset - from.offset) / (to.offset - from.offset);
  const end = channelsOf(to.color);
  return channelsOf(from.color).map((start, i) => start + (end[i] - start) * progress);
}

/** How far along a gradient a point lies. */
export function offsetAt(gradient: Gradient, { x, y }: Point): number {
  if (gradient.type === 'linear') {
    const { from, to } = gradient;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    return ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
  }
  const [dx, dy] = [x - gradient.center.x, y - gradient.center.y];
  if (gradient.type === 'radial') return Math.hypot(dx / gradient.radiusX, dy / gradient.radiusY);
  const turns = (Math.atan2(dx, -dy) / RADIANS_PER_DEGREE - gradient.angle) / 360;
  return turns - Math.floor(turns);
}
