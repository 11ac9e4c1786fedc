import type { Rect } from '../math/box.ts';
import { type Point, RADIANS_PER_DEGREE } from '../math/matrix.ts';
import type { ColorStop, Gradient } from '../primitives/primitives.ts';
import { resolveLength, resolvePosition, resolveRadii, splitAt } from '../values/position.ts';
import { ANGLE_UNITS, parseCall, parseQuantity, splitList } from '../values/syntax.ts';
import { isColorStop, resolveStops } from './gradient-stops.ts';
import type { Probe } from './probe.ts';

/** Lays the stops along a ray; `read` gives a stop's place on it, from 0 to 1, and `span` its end. */
type Stops = (read: (position: string) => number, span?: number) => ColorStop[];

/** Keeps a gradient over a straight line, whose box has no area, from dividing by zero. */
const THINNEST = 1e-3;

/** Resolves the computed form of a CSS gradient against a box. */
export function resolveGradient(computed: string, bounds: Rect, probe: Probe): Gradient {
  const [name, inside] = parseCall(computed);
  const list = splitList(inside);
  const header = isColorStop(list[0]) ? '' : list.shift()!;
  const [interpolation = '', space] = /\bin (\S+(?: \w+ hue)?)/.exec(header) ?? [];
  const geometry = header.replace(interpolation, '').trim();
  const repeats = name.startsWith('repeating');
  const stops: Stops = (read, span = 1) =>
    resolveStops(list, { read, span, repeats, space, probe });
  const box = {
    ...bounds,
    width: bounds.width || THINNEST,
    height: bounds.height || THINNEST,
  };
  if (name.includes('linear')) return linear(geometry, box, stops);

  const [words, position] = splitAt(geometry, 'at');
  const center = resolvePosition(position, box, box);
  if (name.includes('radial')) return radial(words, center, box, stops);
  return {
    type: 'conic',
    center,
    angle: parseQuantity(words[1] ?? '0', ANGLE_UNITS),
    stops: stops((text) => resolveLength(text, 360, ANGLE_UNITS) / 360),
  };
}

function linear(direction: string, { x, y, width, height }: Rect, stops: Stops): Gradient {
  const across = Number(direction.includes('right')) - Number(direction.includes('left'));
  const up = Number(direction.includes('top')) - Number(direction.includes('bottom'));
  // Towards a corner, the line stands square on the diagonal between the other two.
  const angle = direction.startsWith('to')
    ? Math.atan2(across * height, up * width)
    : parseQuantity(direction || '180', ANGLE_UNITS) * RADIANS_PER_DEGREE;
  const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
  const length = Math.abs(width * dx) + Math.abs(height * dy);
  const at = (t: number): Point => ({
    x: x + width / 2 + dx * length * t,
    y: y + height / 2 + dy * length * t,
  });
  return {
    type: 'linear',
    from: at(-0.5),
    to: at(0.5),
    stops: stops((text) => resolveLength(text, length) / length),
  };
}

function radial(words: string[], center: Point, box: Rect, stops: Stops): Gradient {
  const sizes = words.filter((word) => word !== 'circle' && word !== 'ellipse');
  const circle = words.includes('circle') || (sizes.length === 1 && /\d/.test(sizes[0]));
  const radii = resolveRadii(sizes.length ? sizes : ['farthest-corner'], circle, center, box);
  const [radiusX, radiusY] = [radii.x, radii.y].map((radius) => (radius > 0 ? radius : THINNEST));
  // Stops go on past the ending shape, to the farthest corner and a stroke beyond it.
  const far = resolveRadii(['farthest-side'], false, center, box);
  const span = 1.5 * Math.max(1, Math.hypot(far.x / radiusX, far.y / radiusY));
  return {
    type: 'radial',
    center,
    radiusX: radiusX * span,
    radiusY: radiusY * span,
    stops: stops((text) => resolveLength(text, radiusX) / radiusX, span),
  };
}
