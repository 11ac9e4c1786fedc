import { denoise } from '../core/extension.ts';
import type { Track } from './tracks.ts';

type Numbers = Record<string, number>;

/** One property of an object, as a base and what motions add to that. */
export class Offsets {
  /** Changes whenever the property is set from outside. */
  generation = 0;
  readonly #target: Numbers;
  readonly #name: string;
  readonly #added = new Map<object, number>();
  #base: number;
  #written: number;
  /** What motions that ended during the current tween have left, which that has to carry on. */
  #carried = 0;

  constructor(target: object, name: string) {
    this.#target = target as Numbers;
    this.#name = name;
    this.#base = this.#written = this.#target[name];
  }

  /** The value that a tween works on. */
  get tweened(): number {
    this.noticeChange();
    return this.#base - this.#carried;
  }

  /** A value other than the one last written is a new base. */
  noticeChange(): void {
    const value = this.#target[this.#name];
    if (value === this.#written) return;
    this.#base = this.#written = value;
    this.generation++;
  }

  /** Takes a change since `noticeChange()` as a step, which moves the base just as far. */
  noticeStep(): void {
    const value = this.#target[this.#name];
    this.#base += value - this.#written;
    this.#written = value;
  }

  tweenStarts(): void {
    this.#carried = 0;
  }

  /** Takes what a tween has just set as the base, even if that happens to be the last value written. */
  noticeTween(): void {
    this.#written = this.#target[this.#name];
    this.#base = this.#written + this.#carried;
    this.generation++;
    // The motions may have had their turn in this step.
    this.#write();
  }

  /** Follows `noticeChange()`. `inBase` is what the base holds of this source's earlier offset. */
  set(source: object, offset: number, inBase: number): void {
    if (inBase) this.#base = denoise(this.#base - inBase);
    this.#added.set(source, offset);
    this.#write();
  }

  /** Makes a source's offset part of the base, and returns it. */
  absorb(source: object): number {
    const offset = this.#added.get(source) ?? 0;
    this.noticeChange();
    this.#base += offset;
    this.#carried += offset;
    this.#added.delete(source);
    return offset;
  }

  #write(): void {
    let value = this.#base;
    for (const offset of this.#added.values()) value += offset;
    if (value !== this.#written) this.#target[this.#name] = value;
    this.#written = this.#target[this.#name];
  }
}

const driven = new WeakMap<object, Map<string, Offsets>>();

export function offsetsOf(target: object, name: string): Offsets {
  let all = driven.get(target);
  if (!all) driven.set(target, (all = new Map<string, Offsets>()));
  if (!all.has(name)) all.set(name, new Offsets(target, name));
  return all.get(name)!;
}

/** A property's value without running motions; `undefined` if no motion has moved it. */
export function baseOf(target: object, name: string): number | undefined {
  return driven.get(target)?.get(name)?.tweened;
}

/** Call as a tween takes over a property, before it reads that. */
export function startTweening(target: object, name: string): void {
  driven.get(target)?.get(name)?.tweenStarts();
}

/** Call when a tween has set some properties, to put the motions back on top. */
export function reapplyOffsets(target: object, tracks: readonly Track[]): void {
  const all = driven.get(target);
  if (all) for (const { name } of tracks) all.get(name)?.noticeTween();
}

/**
 * Runs code that moves an object on from where it is seen, as `x += 1` does. As a new base, such a
 * value would count the motions twice.
 */
export function nudge(target: object, move: () => void): void {
  const all = driven.get(target);
  all?.forEach((offsets) => offsets.noticeChange());
  try {
    move();
  } finally {
    all?.forEach((offsets) => offsets.noticeStep());
  }
}
