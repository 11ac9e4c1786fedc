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
export function directionOf(pad: Gamepad): Point {
  const { axes, buttons, mapping } = pad;
  const held = (button: number): number => Number(!!buttons[button]?.pressed);
  const [x, y] = [held(RIGHT) - held(LEFT), held(DOWN) - held(UP)];
  if (x || y) return { x, y };
  return mapping === 'standard' ? { x: axes[0] || 0, y: axes[1] || 0 } : unmappedStick(pad);
}

/** Readings in a row at the centre that show an axis to rest there. A pedal only passes by. */
const AT_REST = 10;

/** For each pad, how many readings in a row each axis has had at its centre. */
const rests = new Map<string, number[]>();

/** Without the standard mapping, the first two axes may be pedals or triggers, which rest at one end. */
function unmappedStick({ id, index, axes }: Gamepad): Point {
  const key = `${index} ${id}`;
  const values = [axes[0] || 0, axes[1] || 0];
  const before = rests.get(key) ?? values.map((value) => (Math.abs(value) < 0.9 ? AT_REST : 0));
  const counts = before.map((count, i) =>
    count >= AT_REST || Math.abs(values[i]) < 0.15 ? count + 1 : 0,
  );
  rests.set(key, counts);
  const [x, y] = values.map((value, i) => (counts[i] >= AT_REST ? value : 0));
  return { x, y };
}
