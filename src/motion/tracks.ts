import type { Mix } from './interpolate.ts';

/** One property on its way. */
export interface Track {
  readonly name: string;
  /** Sets it to an eased share of the way. */
  apply(t: number): void;
}

type Properties = Record<string, unknown>;

/** By far the most common kind, so it does without closures. */
export class NumberTrack implements Track {
  readonly name: string;
  readonly #target: Properties;
  readonly #from: number;
  readonly #to: number;
  readonly #least: number;

  /** `least` keeps an easing that overshoots from making a size negative. */
  constructor(target: object, name: string, from: number, to: number, least: number) {
    this.name = name;
    this.#target = target as Properties;
    this.#from = from;
    this.#to = to;
    this.#least = least;
  }

  apply(t: number): void {
    const value = Math.max(this.#least, this.#from * (1 - t) + this.#to * t);
    // A named property is set several times faster than one by a key.
    if (this.name === 'x') this.#target.x = value;
    else if (this.name === 'y') this.#target.y = value;
    else this.#target[this.name] = value;
  }
}

/** At either end it sets the very value that was given, so a `var()` stays one. */
export function mixedTrack(
  target: object,
  name: string,
  from: unknown,
  to: unknown,
  mix: Mix,
): Track {
  return { name, apply: (t) => ((target as Properties)[name] = t === 1 ? to : t ? mix(t) : from) };
}
