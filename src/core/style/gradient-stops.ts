import { MAX_REPEATS } from '../limits.ts';
import type { ColorStop } from '../primitives/primitives.ts';
import { MATH_CALL } from '../values/math.ts';
import { split } from '../values/syntax.ts';
import type { Probe } from './probe.ts';

interface Ray {
  /** A stop's position as a fraction of the ray. */
  readonly read: (position: string) => number;
  /** The fraction of the ray that becomes offset 1. */
  readonly span: number;
  readonly repeats: boolean;
  /** The colour space that the gradient names, if it does. */
  readonly space: string | undefined;
  readonly probe: Probe;
}

interface Stop {
  offset: number;
  color: string;
  /** Where the colour is halfway from the previous stop's. */
  hint?: number;
}

type Mix = (from: Stop, to: Stop, progress: number) => string;

/** A blend that is not a straight line in sRGB is drawn as this many that are. */
const PIECES = 32;

/** Whether a computed item starts with a colour. The others are hints, or the gradient's geometry. */
export function isColorStop(item: string): boolean {
  return /^[a-z-]+\(/.test(item) && item.search(MATH_CALL) !== 0;
}

/** Turns computed CSS stops into stops from 0 to 1 that blend plainly, as a canvas's do. */
export function resolveStops(list: string[], ray: Ray): ColorStop[] {
  const given = place(list, ray);
  const space = ray.space ?? (given.every(({ color }) => /^rgb/.test(color)) ? 'srgb' : 'oklab');
  const mixIn =
    (mixSpace: string): Mix =>
    (from, to, progress) => {
      const share = (progress * 100).toFixed(2);
      const mixed = `color-mix(in ${mixSpace}, ${from.color}, ${to.color} ${share}%)`;
      return toRgb(ray.probe.color(`color-mix(in srgb, ${mixed}, transparent 0%)`));
    };
  const stops = given.flatMap((stop, i) => {
    const from = given[i - 1] as Stop | undefined;
    // CSS premultiplies alpha, so `red, transparent` must not pass through grey.
    const plain = space === 'srgb' && !/rgba/.test(stop.color + from?.color);
    const straight = !from || from.offset === stop.offset || (plain && stop.hint === undefined);
    return straight ? [stop] : bend(from, stop, mixIn(space));
  });
  return trim(ray.repeats ? repeat(stops) : stops, mixIn('srgb'));
}

/** One `color()` among its stops would make a canvas blend them all in Oklab. */
function toRgb(srgb: string): string {
  const [r, g, b, alpha = 1] = Array.from(srgb.matchAll(/-?\d[\d.e-]*/g), Number);
  return `rgba(${[r, g, b].map((channel) => Math.round(channel * 255)).join()},${alpha})`;
}

/** Gives every stop an offset, none less than the one before. */
function place(list: string[], { read, span }: Ray): Stop[] {
  const stops: Stop[] = [];
  let hint: number | undefined;
  for (const item of list) {
    const [first, ...positions] = split(item);
    if (!isColorStop(item)) {
      hint = read(first) / span;
      continue;
    }
    for (const offset of positions.length ? positions.map(read) : [NaN]) {
      stops.push({ offset: offset / span, color: first, hint });
      hint = undefined;
    }
  }
  stops[0].offset ||= 0;
  if (Number.isNaN(stops.at(-1)!.offset)) stops.at(-1)!.offset = 1 / span;
  let known = 0;
  stops.forEach((stop, i) => {
    if (Number.isNaN(stop.offset)) return;
    const start = stops[known].offset;
    stop.offset = Math.max(stop.offset, start);
    for (let j = known + 1; j < i; j++) {
      stops[j].offset = start + ((stop.offset - start) * (j - known)) / (i - known);
    }
    known = i;
  });
  return stops;
}

function bend(from: Stop, to: Stop, mix: Mix): Stop[] {
  const length = to.offset - from.offset;
  const halfway = to.hint === undefined ? 0.5 : (to.hint - from.offset) / length;
  const power = Math.log(Math.max(1e-6, Math.min(1 - 1e-6, halfway))) / Math.log(0.5);
  return Array.from({ length: PIECES + 1 }, (_, i) => ({
    offset: from.offset + length * (i / PIECES) ** power,
    // The very ends would lose their hue where they are fully transparent.
    color: mix(from, to, Math.max(0.002, Math.min(0.998, i / PIECES))),
  })).concat(to);
}

function repeat(stops: Stop[]): Stop[] {
  const start = stops[0].offset;
  const period = stops.at(-1)!.offset - start;
  if (!(period * MAX_REPEATS >= 1)) return stops.slice(-1);
  const first = Math.floor(-start / period);
  return Array.from({ length: Math.ceil(1 / period) + 1 }, (_, i) =>
    stops.map(({ offset, color }) => ({ offset: offset + (first + i) * period, color })),
  ).flat();
}

/** Cuts the stops to the range from 0 to 1. */
function trim(stops: Stop[], mix: Mix): ColorStop[] {
  const cut = (offset: number, next: number): ColorStop[] => {
    const [from, to] = [stops[next - 1], stops.at(next)!] as [Stop | undefined, Stop];
    if (!from) return [{ offset, color: to.color }];
    return [{ offset, color: mix(from, to, (offset - from.offset) / (to.offset - from.offset)) }];
  };
  const firstInside = stops.findIndex(({ offset }) => offset >= 0);
  const firstBeyond = stops.findIndex(({ offset }) => offset > 1);
  return [
    ...(firstInside === 0 ? [] : cut(0, firstInside)),
    ...stops
      .filter(({ offset }) => offset >= 0 && offset <= 1)
      .map(({ offset, color }) => ({ offset, color })),
    ...(firstBeyond < 0 ? [] : cut(1, firstBeyond)),
  ];
}
