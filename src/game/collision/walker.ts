import { type Point, RADIANS_PER_DEGREE } from '../../core/extension.ts';
import type { Stance } from '../movers.ts';
import { along, dot, lengthOf } from '../vector.ts';
import type { Piece, Shape } from './collider.ts';
import { limits } from './limits.ts';
import { afterShoves, backOut, deepest, escape, type Shove, shoveOut } from './separate.ts';
import { type ContactSide, isLevel, NORMALS, sideOf, SKIN } from './sides.ts';

/** The longest stride, in px and as a share of the subject's thickness. */
const [STRIDE, STRIDE_SHARE] = [2, 1 / 8];

/** A piece that is touched. `depth` is how far it has pushed the subject along its normal. */
export interface Touch extends Shove<Piece> {
  readonly side: ContactSide;
  /** It takes the subject's speed towards that side. */
  readonly stops: boolean;
}

/**
 * Moves a subject as a platformer does: in short strides, each first across and then up or down.
 * No stride meets a corner at a slant, so the seams between tiles catch nothing.
 */
export class Walker {
  /** Where it is, from where its pieces are. */
  offset: Point;
  readonly touches: Touch[] = [];
  readonly #subject: Shape;
  readonly #solids: Piece[];
  readonly #platforms: Piece[];
  readonly #maxSlope: number;
  readonly #down: Point;
  readonly #up: Point;
  readonly #stride: number;
  /** How far a floor can rise or fall in one stride. It is the same at any speed and step. */
  readonly #rise: number;

  constructor(subject: Shape, obstacles: Piece[], offset: Point, { down, maxSlope }: Stance) {
    this.offset = offset;
    this.#subject = subject;
    this.#solids = obstacles.filter(({ oneWay }) => !oneWay);
    this.#platforms = obstacles.filter(({ oneWay }) => oneWay);
    this.#maxSlope = maxSlope;
    this.#down = { x: 0, y: down };
    this.#up = { x: 0, y: -down };
    this.#stride = Math.min(STRIDE, subject.thickness * STRIDE_SHARE) || STRIDE;
    // Steep floors get shorter strides, not a taller step.
    this.#rise = this.#stride + SKIN;
    this.#stride /= Math.max(1, Math.tan(maxSlope * RADIANS_PER_DEGREE));
  }

  /** Leaves what it starts in, goes a way, and notes all that it then touches. */
  walk(way: Point): void {
    const shoves = escape(this.#subject.pieces, this.#solids, this.offset);
    this.offset = afterShoves(this.offset, shoves);
    for (const shove of shoves) this.#note(shove, sideOf(shove, this.#maxSlope), true);
    const rising = dot(way, this.#down) < 0;
    this.go(way, !rising && this.#feel(this.#down).length > 0);
    for (const direction of [rising ? [] : this.#down, this.#up].flat()) {
      for (const hit of this.#feel(direction)) this.#note(hit, this.#sideAt(direction), false);
    }
    for (const side of ['left', 'right'] as const) {
      for (const hit of this.#feelWalls(side)) this.#note(hit, side, false);
    }
  }

  /** Goes a way as far as it can. While it is `grounded`, it keeps to the floor. */
  go(way: Point, grounded: boolean): void {
    const strides = Math.min(Math.ceil(lengthOf(way) / this.#stride), limits.strides);
    let [across, fall] = [way.x / strides, dot(way, this.#down) / strides];
    const falling = fall >= 0;
    for (let i = 0; i < strides; i++) {
      if (across && !this.#stepAcross(across, grounded)) across = 0;
      grounded &&= this.#keepToFloor();
      if (grounded || !fall || this.#stepVertically(fall)) continue;
      grounded = falling;
      if (!falling) fall = 0;
    }
  }

  /** Returns `false` at a wall. */
  #stepAcross(distance: number, grounded: boolean): boolean {
    const next = along(this.offset, { x: distance, y: 0 });
    const ramps = grounded ? this.#floorsAt(next, this.#rise) : this.#solids;
    const lift = this.#backOut(ramps, next, this.#up, this.#rise);
    if (!lift || (lift.depth <= this.#rise && isLevel(lift, this.#maxSlope))) {
      this.offset = along(next, this.#up, lift?.depth ?? 0);
      return true;
    }
    const side = distance > 0 ? 'right' : 'left';
    const wall = this.#backOut(this.#solids, next, NORMALS[side], Math.abs(distance));
    this.offset = along(next, NORMALS[side], Math.min(wall?.depth ?? 0, Math.abs(distance)));
    if (wall) this.#note(this.#faced(wall, NORMALS[side], Math.abs(distance)), side, true);
    return !wall;
  }

  /** Follows a floor that falls away. Returns `false` if there is none so near. */
  #keepToFloor(): boolean {
    const below = along(this.offset, this.#down, this.#rise);
    const floor = this.#backOut(this.#floorsAt(below, this.#rise), below, this.#up, this.#rise);
    if (!floor || !isLevel(floor, this.#maxSlope)) return false;
    this.offset = along(below, this.#up, Math.min(floor.depth, this.#rise));
    this.#note({ ...floor, depth: 0 }, this.#sideAt(this.#down), true);
    return true;
  }

  /** Returns `false` at a floor or a ceiling. */
  #stepVertically(fall: number): boolean {
    const distance = Math.abs(fall);
    const [forth, back] = fall > 0 ? [this.#down, this.#up] : [this.#up, this.#down];
    const next = along(this.offset, forth, distance);
    const obstacles = fall > 0 ? this.#floorsAt(next, distance) : this.#solids;
    const hit = this.#backOut(obstacles, next, back, distance);
    if (!hit) {
      this.offset = next;
      return true;
    }
    // It slides along what is steep, until it is wedged.
    const shoves =
      !isLevel(hit, this.#maxSlope) && shoveOut(this.#subject.pieces, this.#solids, next);
    if (shoves) {
      const slid = afterShoves(next, shoves);
      const moves = dot(along(slid, this.offset, -1), forth) > distance / 100;
      this.offset = slid;
      for (const shove of shoves) this.#note(shove, sideOf(shove, this.#maxSlope), false);
      const rest = shoves.find((shove) => isLevel(shove, this.#maxSlope)) ?? hit;
      if (!moves) this.#note({ ...rest, depth: 0 }, this.#sideAt(forth), true);
      return moves;
    }
    this.offset = along(next, back, Math.min(hit.depth, distance));
    this.#note(this.#faced(hit, back, distance), this.#sideAt(forth), true);
    return false;
  }

  /** The solids, and the platforms that a move to `next` would sink into from above, by `most` or less. */
  #floorsAt(next: Point, most: number): Piece[] {
    if (!this.#platforms.length) return this.#solids;
    const { pieces } = this.#subject;
    const catches = (platform: Piece): boolean => {
      const hit = deepest(pieces, [platform], next, this.#up);
      if (!hit || hit.depth > most + SKIN || !isLevel(hit, this.#maxSlope)) return false;
      return !deepest(pieces, [platform], this.offset);
    };
    return this.#solids.concat(this.#platforms.filter(catches));
  }

  #backOut(
    obstacles: Piece[],
    from: Point,
    direction: Point,
    most: number,
  ): Shove<Piece> | undefined {
    return backOut(this.#subject.pieces, obstacles, from, direction, most + SKIN);
  }

  /** The floors or the ceilings that it touches. */
  #feel(direction: Point): Shove<Piece>[] {
    const probe = along(this.offset, direction, SKIN);
    const [obstacles, back] =
      direction === this.#down
        ? [this.#floorsAt(probe, SKIN), this.#up]
        : [this.#solids, this.#down];
    return this.#probe(obstacles, probe, back).filter((hit) => isLevel(hit, this.#maxSlope));
  }

  #feelWalls(side: ContactSide): Shove<Piece>[] {
    const probe = along(this.offset, NORMALS[side], -SKIN);
    // The corner of a tile under a slope is no wall, and a little higher up it is not there.
    const higher = along(probe, this.#up, (SKIN * this.#rise) / this.#stride + SKIN);
    return this.#probe(this.#solids, probe, NORMALS[side]).filter(
      (hit) => !isLevel(hit, this.#maxSlope) && deepest(this.#subject.pieces, [hit.piece], higher),
    );
  }

  #probe(obstacles: Piece[], at: Point, back: Point): Shove<Piece>[] {
    return obstacles.flatMap((piece) => {
      const hit = deepest(this.#subject.pieces, [piece], at, back);
      return hit ? { ...hit, depth: 0 } : [];
    });
  }

  /** A way out along an axis, as a push along the surface's normal. */
  #faced(hit: Shove<Piece>, axis: Point, most: number): Shove<Piece> {
    return { ...hit, depth: Math.min(hit.depth, most) * dot(hit, axis) };
  }

  #sideAt({ y }: Point): ContactSide {
    return y > 0 ? 'bottom' : 'top';
  }

  #note(shove: Shove<Piece>, side: ContactSide, stops: boolean): void {
    this.touches.push({ ...shove, side, stops });
  }
}
