import { box, type Box, BoxList, Grid, overlaps } from '../../core/extension.ts';
import type { Collider } from './collider.ts';

/** A grid costs about this many scans to build. */
const SCANS_PER_GRID = 16;

/** The broad phase: which colliders are near an area, whatever their sizes. */
export class Obstacles {
  readonly #colliders: Collider[];
  readonly #boxes: BoxList;
  readonly #grid: Grid | undefined;
  readonly #boundless: number[] = [];

  /** `searches` says about how many are to come. */
  constructor(colliders: Collider[], searches: number) {
    this.#colliders = colliders;
    this.#boxes = new BoxList(colliders.length);
    colliders.forEach((collider, index) => {
      if (collider.boundless) this.#boundless.push(index);
      this.replace(index, collider);
    });
    if (Math.min(searches, colliders.length) > SCANS_PER_GRID) this.#grid = new Grid(this.#boxes);
  }

  /** One of them has moved. */
  replace(index: number, collider: Collider): void {
    this.#colliders[index] = collider;
    this.#boxes.set(index, collider.boundless ? box() : collider.bounds);
    this.#grid?.update(index);
  }

  /** In the order in which they were given. */
  near(area: Box): Collider[] {
    const colliders = this.#colliders;
    if (!this.#grid) return colliders.filter((one) => one.boundless || overlaps(one.bounds, area));
    const found = this.#boundless.slice();
    this.#grid.search(area, found);
    return found.sort((a, b) => a - b).map((index) => colliders[index]);
  }
}
