import {
  area,
  box,
  type Box,
  include,
  inflate,
  intersection,
  isEmpty,
  overlaps,
  roundOut,
  transformBox,
} from '../math/box.ts';
import type { Matrix } from '../math/matrix.ts';
import type { SceneNode } from './node.ts';

/** Device pixels that anti-aliasing and hairlines can touch beyond a shape's bounds. */
export const BLEED = 2;

const MAX_REGIONS = 48;
/** Past these, sorting out what to skip costs more than drawing everything. */
const MAX_CHANGES = 400;
const MAX_COVERAGE = 0.5;

/** The parts of the canvas that are out of date, as rectangles of whole device pixels. */
export class Damage {
  /** Everything is. */
  full = true;
  regions: Box[] = [];
  /** Nodes that are all of the change, and lie above the rest. */
  onTop: SceneNode[] | undefined;
  viewport = box();
  #changes = 0;

  get any(): boolean {
    return this.full || this.regions.length > 0;
  }

  add(bounds: Box, toDevice: Matrix): void {
    if (this.full || isEmpty(bounds)) return;
    this.onTop = undefined;
    const pixels = roundOut(inflate(transformBox(toDevice, bounds), BLEED));
    const region = intersection(pixels, this.viewport);
    if (!area(region)) return;
    const { regions } = this;
    let partner = regions.findIndex((other) => overlaps(other, region));
    if (partner < 0 && regions.length === MAX_REGIONS) partner = cheapestMerge(regions, region);
    if (partner < 0) regions.push(region);
    else include(regions[partner], region);
    const covered = regions.reduce((sum, part) => sum + area(part), 0);
    this.full = ++this.#changes > MAX_CHANGES || covered > MAX_COVERAGE * area(this.viewport);
  }

  clear(): void {
    this.full = false;
    this.regions = [];
    this.onTop = undefined;
    this.#changes = 0;
  }
}

function cheapestMerge(regions: Box[], added: Box): number {
  const growths = regions.map((region) => area(include({ ...region }, added)) - area(region));
  return growths.indexOf(Math.min(...growths));
}
