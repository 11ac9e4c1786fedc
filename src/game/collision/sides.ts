import { type Point, RADIANS_PER_DEGREE } from '../../core/extension.ts';

/** A side of a subject, in the space of its `x` and `y`. */
export type ContactSide = 'top' | 'right' | 'bottom' | 'left';

/** A subject that rests this near to a solid obstacle is still in contact with it. */
export const SKIN = 0.01;

/** Whether a surface with this normal is level enough for a floor or a ceiling. */
export function isLevel({ y }: Point, maxSlope: number): boolean {
  return Math.abs(y) >= Math.cos(maxSlope * RADIANS_PER_DEGREE) - 1e-9;
}

/** The side on which a surface with this normal touches. */
export function sideOf(normal: Point, maxSlope: number): ContactSide {
  if (isLevel(normal, maxSlope)) return normal.y < 0 ? 'bottom' : 'top';
  return normal.x < 0 ? 'right' : 'left';
}

/** The normal of an upright or level surface on each side. */
export const NORMALS: Readonly<Record<ContactSide, Point>> = {
  top: { x: 0, y: 1 },
  right: { x: -1, y: 0 },
  bottom: { x: 0, y: -1 },
  left: { x: 1, y: 0 },
};
