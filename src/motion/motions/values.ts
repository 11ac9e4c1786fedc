import { amount, angle, number } from '../../core/extension.ts';
import { option } from '../options.ts';
import type { Timing } from '../timeline.ts';
import { ENDLESS, type Motion, timed, TURN } from './motion.ts';

export interface RangeOptions extends Timing {
  readonly from?: number;
  readonly to?: number;
}

export function rangeOf(options: RangeOptions, from: number, to: number): [number, number] {
  return [option('from', number, options.from, from), option('to', number, options.to, to)];
}

/** A sine wave between two values, which starts halfway and rises. */
export function oscillate(options: RangeOptions = {}): Motion {
  const [from, to] = rangeOf(options, -10, 10);
  return timed(options, ENDLESS, (t) => ({
    value: (from + to + (to - from) * Math.sin(t * TURN)) / 2,
  }));
}

/** From one value to the other and back, in straight lines. */
export function pulse(options: RangeOptions = {}): Motion {
  const [from, to] = rangeOf(options, 1, 1.2);
  return timed(options, ENDLESS, (t) => ({ value: to + (from - to) * Math.abs(1 - 2 * t) }));
}

export interface ParabolicOptions extends RangeOptions {
  readonly peak?: number;
}

/** A throw, which turns at `peak`. A peak that lies between the ends is passed at half time. */
export function parabolic(options: ParabolicOptions = {}): Motion {
  const [from, to] = rangeOf(options, 0, 0);
  const peak = option('peak', number, options.peak, -100);
  const [rise, fall] = [peak - from, peak - to];
  const arch =
    rise * fall >= 0
      ? Math.sign(rise + fall) * (Math.sqrt(Math.abs(rise)) + Math.sqrt(Math.abs(fall))) ** 2
      : 2 * (rise + fall);
  return timed(options, {}, (t) => ({ value: from + (to - from) * t + arch * t * (1 - t) }));
}

export interface SwingOptions extends Timing {
  /** Degrees to either side. */
  readonly amplitude?: number;
  /** How fast it dies away: by a factor of e in `1 / damping` seconds. */
  readonly damping?: number;
}

function rocking(options: SwingOptions, wave: (radians: number) => number): Motion {
  const amplitude = option('amplitude', angle, options.amplitude, 30);
  const damping = option('damping', amount, options.damping, 0);
  return timed(options, { ...ENDLESS, duration: 2 }, (t, { elapsed }) => ({
    rotation: amplitude * Math.exp(-damping * elapsed) * wave(t * TURN),
  }));
}

/** Rocks to and fro, let go from one side. */
export function pendulum(options: SwingOptions = {}): Motion {
  return rocking(options, Math.cos);
}

/** Rocks to and fro, pushed from rest. */
export function swing(options: SwingOptions = {}): Motion {
  return rocking(options, Math.sin);
}
