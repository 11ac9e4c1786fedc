import type { Pose } from './motions/motion.ts';
import { type Offsets, offsetsOf } from './offsets.ts';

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
  readonly #driven = new Map<string, Offsets>();
  /** What it has left in each base. That is gone once the property has been set anew. */
  readonly #left = new Map<string, { offset: number; generation: number }>();

  /** The target counts as having the pose `applied` already. */
  constructor(target: object, applied: Pose, property: string) {
    this.target = target;
    const values = byProperty(applied, property);
    for (const name of OFFSETS) if (values[name]) this.#leave(name, values[name]);
  }

  /** `property` takes the pose's `value`. */
  apply(pose: Pose, property: string): void {
    const target = this.target as Numbers;
    const values = byProperty(pose, property);
    for (const name in values) {
      if (OFFSETS.includes(name)) this.#add(name, values[name] ?? 0);
      else if (name in target) target[name] = values[name]!;
      else throw new Error(`its parent has no property ${name}`);
    }
  }

  /** Leaves the target where it is, for others to move from there. */
  release(): void {
    for (const [name, offsets] of this.#driven) this.#leave(name, offsets.absorb(this));
    this.#driven.clear();
  }

  #add(name: string, offset: number): void {
    const left = this.#left.get(name);
    let offsets = this.#driven.get(name);
    if (!offsets && !offset && !left) return;
    if (!offsets) this.#driven.set(name, (offsets = offsetsOf(this.target, name)));
    offsets.noticeChange();
    offsets.set(this, offset, left?.generation === offsets.generation ? left.offset : 0);
    this.#left.delete(name);
  }

  #leave(name: string, offset: number): void {
    const offsets = offsetsOf(this.target, name);
    offsets.noticeChange();
    this.#left.set(name, { offset, generation: offsets.generation });
  }
}
