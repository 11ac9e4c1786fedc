import { matrix, type Matrix, RADIANS_PER_DEGREE, untransformPoint } from '../math/matrix.ts';
import type { RadialGradient } from './primitives.ts';

/** From the unit circle to the ellipse at which a radial gradient ends. */
export function ovalMatrix({ center, radiusX, radiusY, rotation = 0 }: RadialGradient): Matrix {
  const cos = Math.cos(rotation * RADIANS_PER_DEGREE);
  const sin = Math.sin(rotation * RADIANS_PER_DEGREE);
  return matrix(radiusX * cos, radiusX * sin, -radiusY * sin, radiusY * cos, center.x, center.y);
}

/** The circle at which a radial gradient starts, where the one at which it ends is the unit circle. */
export function unitFocus(gradient: RadialGradient): { x: number; y: number; size: number } {
  const { focus } = gradient;
  if (!focus) return { x: 0, y: 0, size: 0 };
  return { ...untransformPoint(ovalMatrix(gradient), focus.x, focus.y), size: focus.size };
}
