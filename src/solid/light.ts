import { channelsOf, type DrawContext, EMPTY_BOX } from '../core/extension.ts';
import { dot, OUTWARDS, plus, unit, type Vector } from './vector.ts';

/** @internal */
export interface Light {
  /** Red, green and blue, where 1 shows a colour as it is. */
  readonly power: Vector;
  /** Where it comes from, as the lens sees it. Ambient light has no source. */
  readonly source?: Vector;
}

const KEY = unit([-0.35, -0.55, 0.76]);
const grey = (level: number): Vector => [level, level, level];

/** From over the viewer's left shoulder. A face seen square on has exactly its own colour. */
export const STUDIO_LIGHTS: readonly Light[] = [
  { power: grey(0.5) },
  { power: grey(0.5 / KEY[2]), source: KEY },
];

/** The higher, the smaller a highlight. */
const GLOSS = 24;

/** Red, green, blue and alpha from 0 to 1. */
export function channels(context: DrawContext, color: string): number[] {
  const paint = context.paint(color, EMPTY_BOX);
  const [red, green, blue, alpha] = channelsOf(typeof paint === 'string' ? paint : 'transparent');
  return [red / 255, green / 255, blue / 255, alpha];
}

/** The colour of a face under some lights, by Lambert's law, with Blinn's highlight. */
export function shade(
  color: Vector,
  normal: Vector,
  lights: readonly Light[],
  shine: number,
): string {
  const sum = [0, 0, 0];
  for (const { power, source } of lights) {
    const facing = source ? dot(normal, source) : 1;
    if (facing <= 0) continue;
    const gleam = shine && source ? shine * dot(normal, unit(plus(source, OUTWARDS))) ** GLOSS : 0;
    for (let i = 0; i < 3; i++) sum[i] += power[i] * (color[i] * facing + gleam);
  }
  return `rgb(${sum.map((level) => Math.round(255 * Math.max(0, Math.min(1, level)))).join()})`;
}
