import { rectOfBox } from '../math/box.ts';
import { RADIANS_PER_DEGREE } from '../math/matrix.ts';
import { resolvePosition } from '../values/position.ts';
import { split } from '../values/syntax.ts';
import { geometryBounds } from './measure.ts';
import type { SceneNode } from './node.ts';

/** Composes translate, rotate, scale and skew, in that order from the outside, about the origin. */
export function updateMatrix(node: SceneNode): void {
  const { matrix: m, rotation, skewX, skewY, origin } = node;
  const scaleX = node.scale * node.scaleX;
  const scaleY = node.scale * node.scaleY;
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
  m.e = node.x;
  m.f = node.y;
  if (origin) {
    const { x, y } = resolvePosition(split(origin), rectOfBox(geometryBounds(node)));
    m.e += x - m.a * x - m.c * y;
    m.f += y - m.b * x - m.d * y;
  }
  node.adjust?.(m);
}
