import type { Point } from '../core/extension.ts';

/** In the standard mapping. */
const [UP, DOWN, LEFT, RIGHT] = [12, 13, 14, 15];

/** The connected gamepads: one by its index, or all. */
export function gamepads(index?: number): Gamepad[] {
  try {
    return navigator
      .getGamepads()
      .filter((pad): pad is Gamepad => !!pad && (index ?? pad.index) === pad.index);
  } catch {
    // An insecure page has no such function, and a permissions policy can refuse it.
    return [];
  }
}

/** Where its direction pad points, or else its left stick. */
export function directionOf({ axes, buttons }: Gamepad): Point {
  const held = (button: number): number => Number(!!buttons[button]?.pressed);
  const [x, y] = [held(RIGHT) - held(LEFT), held(DOWN) - held(UP)];
  return x || y ? { x, y } : { x: axes[0] || 0, y: axes[1] || 0 };
}
