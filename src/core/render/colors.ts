import { type Point, RADIANS_PER_DEGREE, untransformPoint } from '../math/matrix.ts';
import { ovalMatrix, unitFocus } from '../primitives/oval.ts';
import type { ColorStop, Gradient, RadialGradient } from '../primitives/primitives.ts';
import { channelsOf, type Rgba } from '../values/color.ts';

export function colorAtOffset(stops: readonly ColorStop[], offset: number): Rgba {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next < 1) return channelsOf(stops.at(next)!.color);
  const [from, to] = [stops[next - 1], stops[next]];
  const progress = (offset - from.offset) / (to.offset - from.offset);
  const end = channelsOf(to.color);
  return channelsOf(from.color).map((start, i) => start + (end[i] - start) * progress);
}

/** Which of the circles that grow from the focus goes through a point. */
function radialOffset(gradient: RadialGradient, x: number, y: number): number {
  const at = untransformPoint(ovalMatrix(gradient), x, y);
  const focus = unitFocus(gradient);
  const [dx, dy, growth] = [at.x - focus.x, at.y - focus.y, 1 - focus.size];
  const a = growth ** 2 - focus.x ** 2 - focus.y ** 2;
  const b = focus.size * growth - dx * focus.x - dy * focus.y;
  return (Math.sqrt(b * b + a * (dx * dx + dy * dy - focus.size ** 2)) - b) / a;
}

/** How far along a gradient a point lies. */
export function offsetAt(gradient: Gradient, { x, y }: Point): number {
  if (gradient.type === 'linear') {
    const { from, to } = gradient;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    return ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
  }
  if (gradient.type === 'radial') return radialOffset(gradient, x, y);
  const [dx, dy] = [x - gradient.center.x, y - gradient.center.y];
  const turns = (Math.atan2(dx, -dy) / RADIANS_PER_DEGREE - gradient.angle) / 360;
  return turns - Math.floor(turns);
}
