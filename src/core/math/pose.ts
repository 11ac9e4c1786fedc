import { type Matrix, RADIANS_PER_DEGREE } from './matrix.ts';

/** A transform as attributes give it, in px and degrees. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly scale: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly skewX: number;
  readonly skewY: number;
}

/**
 * Writes translate, rotate, scale and skew to `m`, in that order from the outside.
 *
 * @example
 * const turned = poseMatrix({ ...poseOf(IDENTITY), rotation: 45 }, matrix());
 */
export function poseMatrix(pose: Pose, m: Matrix): Matrix {
  const { rotation, skewX, skewY } = pose;
  const scaleX = pose.scale * pose.scaleX;
  const scaleY = pose.scale * pose.scaleY;
  if (rotation || skewX || skewY) {
    const cos = Math.cos(rotation * RADIANS_PER_DEGREE);
    const sin = Math.sin(rotation * RADIANS_PER_DEGREE);
    const shearX = scaleX * Math.tan(skewX * RADIANS_PER_DEGREE);
    const shearY = scaleY * Math.tan(skewY * RADIANS_PER_DEGREE);
    m.a = cos * scaleX - sin * shearY;
    m.b = sin * scaleX + cos * shearY;
    m.c = cos * shearX - sin * scaleY;
    m.d = sin * shearX + cos * scaleY;
  } else {
    m.a = scaleX;
    m.d = scaleY;
    m.b = m.c = 0;
  }
  m.e = pose.x;
  m.f = pose.y;
  return m;
}

/**
 * The pose that gives a matrix which does not flatten the plane.
 *
 * @example
 * poseOf(matrix(0, 1, -1, 0)).rotation; // 90
 */
export function poseOf({ a, b, c, d, e, f }: Matrix): Pose {
  const scaleX = Math.hypot(a, b);
  return {
    x: e,
    y: f,
    rotation: Math.atan2(b, a) / RADIANS_PER_DEGREE,
    scale: 1,
    scaleX,
    scaleY: (a * d - b * c) / scaleX,
    skewX: Math.atan((a * c + b * d) / scaleX ** 2) / RADIANS_PER_DEGREE,
    skewY: 0,
  };
}
