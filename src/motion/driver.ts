import { denoise } from '../math/denoise.ts';
import type { Pose } from './motions/motion.ts';

type Numbers = Record<string, number>;

const OFFSETS = ['x', 'y', 'rotation'];

function byProperty({ x, y, rotation, value }: Pose, property: string): Partial<Numbers> {
  const values: Partial<Numbers> = { x, y, rotation };
  if (value !== undefined) values[property] = value + (values[property] ?? 0);
  return values;
}

/** Puts poses on an object. Position and rotation are added to whatever else moves it. */
export class Driver {
  readonly target: object;
  /** What it has added so far. */
  #added: Partial<Numbers>;

  constructor(target: object, applied: Pose, property: string) {
    this.target = target;
    this.#added = byProperty(applied, property);
  }

  /** `property` takes the pose's `value`. */
  apply(pose: Pose, property: string): void {
    const target = this.target as Numbers;
    const values = byProperty(pose, property);
    for (const name in values) {
      const value = values[name];
      if (OFFSETS.includes(name)) {
        const before = this.#added[name] ?? 0;
        if (before !== (value ?? 0)) target[name] = denoise(target[name] - before) + (value ?? 0);
      } else if (name in target) {
        target[name] = value!;
      } else {
        throw new Error(`its parent has no property ${name}`);
      }
    }
    this.#added = values;
  }
}
