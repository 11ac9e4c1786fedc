import { clamp } from '../core/extension.ts';

/** What acts on a body along one axis. */
export interface Forces {
  readonly acceleration: number;
  /** The speed that it loses each second. */
  readonly friction: number;
  readonly min?: number;
  readonly max?: number;
}

/**
 * The velocity after some seconds, and the distance gone. Time is cut where the velocity meets 0 or
 * a limit, so that the path is the same in steps of any length.
 */
export function coast(
  start: number,
  { acceleration, friction, min, max }: Forces,
  seconds: number,
): { velocity: number; distance: number } {
  let velocity = clamp(start, min, max);
  let distance = 0;
  while (seconds > 0) {
    const held = !velocity && Math.abs(acceleration) <= friction;
    const rate = held ? 0 : acceleration - friction * Math.sign(velocity || acceleration);
    const slowing = rate * velocity < 0;
    const target = clamp(slowing ? 0 : rate > 0 ? Infinity : -Infinity, min, max);
    const needed = (target - velocity) / rate;
    if (!(rate && needed > 0)) return { velocity, distance: distance + velocity * seconds };
    const time = Math.min(seconds, needed);
    distance += (velocity + (rate * time) / 2) * time;
    velocity = time === needed ? target : velocity + rate * time;
    seconds -= time;
  }
  return { velocity, distance };
}
