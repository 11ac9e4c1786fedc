import {
  amount,
  angle,
  clamp,
  fire,
  flag,
  length,
  NODE,
  number,
  parseOrFault,
  type Point,
  positive,
  RADIANS_PER_DEGREE,
  restrict,
  share,
  whileStaged,
} from '../../../src/core/extension.ts';
import { coast } from '../../../src/game/coast.ts';
import { isTouched } from '../../../src/game/collision/changes.ts';
import type { ContactSide } from '../../../src/game/collision/sides.ts';
import { deflect } from '../../../src/game/collision/sweep.ts';
import { movers, type Stance } from '../../../src/game/movers.ts';
import { along, dot, lengthOf, unit, ZERO } from '../../../src/game/vector.ts';
import { nudge } from '../../../src/motion/offsets.ts';
import { Ticking } from '../../../src/motion/ticking.ts';
import { attribute, VALUES } from '../../base/attribute.ts';
import { NcBehavior } from '../../base/behavior.ts';
import type { NcElement } from '../../base/element.ts';

const woken = { changed: (body: NcBody) => body.wake() };

const slope = restrict(angle, 'an angle from 0 to 80', (degrees) => degrees >= 0 && degrees <= 80);

/** Where `moveTo` is taking it. */
interface Destination extends Point {
  readonly speed: number;
  readonly settle: (arrived: boolean) => void;
}

/**
 * Moves its parent, within that one's `min-x`, `max-x`, `min-y` and `max-y`.
 *
 * @tag nc-body
 * @fires {CustomEvent<null>} nc-arrive - It has reached the target of `moveTo`.
 */
export class NcBody extends NcBehavior {
  /** Speed to the right, in px a second. */
  @attribute(number, 0, woken) declare velocityX: number;
  /** Speed downwards, in px a second. */
  @attribute(number, 0, woken) declare velocityY: number;
  /** What `velocity-x` gains each second. */
  @attribute(number, 0, woken) declare accelerationX: number;
  /** What `velocity-y` gains each second. */
  @attribute(number, 0, woken) declare accelerationY: number;
  /** The least `velocity-x`, in px a second. */
  @attribute(number, undefined, woken) declare minVelocityX: number | undefined;
  /** The greatest `velocity-x`, in px a second. */
  @attribute(number, undefined, woken) declare maxVelocityX: number | undefined;
  /** The least `velocity-y`, in px a second. */
  @attribute(number, undefined, woken) declare minVelocityY: number | undefined;
  /** The greatest `velocity-y`, in px a second. */
  @attribute(number, undefined, woken) declare maxVelocityY: number | undefined;
  /** The greatest speed in any direction, in px a second. */
  @attribute(amount) declare maxSpeed: number | undefined;
  /** The speed that it loses each second, in px a second. With `gravity`, only sideways. */
  @attribute(amount, 0) declare friction: number;
  /** What `velocity-x` loses each second, in place of `friction`. */
  @attribute(amount) declare frictionX: number | undefined;
  /** What `velocity-y` loses each second, in place of `friction`. */
  @attribute(amount) declare frictionY: number | undefined;
  /** Its acceleration downwards, in px a second each second. With it, a body stands on slopes and follows them. */
  @attribute(number, 0, woken) declare gravity: number;
  /** The steepest slope that is a floor and not a wall, in degrees. */
  @attribute(slope, 50) declare maxSlope: number;
  /** The solid obstacle that it stands on carries it along. */
  @attribute(flag, false) declare ride: boolean;
  /** From 0 to 1: the share of its speed with which it comes back off a wall or a limit. */
  @attribute(share, 0) declare bounce: number;

  readonly #ticking = new Ticking(this[NODE], (dt) => this.#advance(dt));
  /** Checks for arrival after collisions have moved it. */
  #arriving: Ticking | undefined;
  #destination: Destination | undefined;
  #last: { from: Point; to: Point; time: number; dt: number; drops: boolean } | undefined;
  #dropping = false;

  constructor() {
    super();
    whileStaged(this[NODE], () => {
      const owner = this[NODE].parent!;
      if (!owner.parent) this[NODE].fault('parent', 'has no element around it to move');
      movers.set(owner, this);
      return () => movers.get(owner) === this && movers.delete(owner);
    });
  }

  /** It stands on a solid obstacle, or at its parent's limit. Negative `gravity` puts the floor above it. */
  get onFloor(): boolean {
    return this.#touches(this.gravity < 0 ? 'top' : 'bottom');
  }

  /** It touches a solid obstacle or a limit on its left or its right. */
  get onWall(): boolean {
    return this.#touches('left') || this.#touches('right');
  }

  /** It touches a solid obstacle or a limit on the side away from its floor. */
  get onCeiling(): boolean {
    return this.#touches(this.gravity < 0 ? 'bottom' : 'top');
  }

  /** Lets it fall through the one-way platform that it stands on. */
  dropThrough(): void {
    this.#dropping = true;
    this.wake();
  }

  /** Sets off at an angle, in degrees clockwise from the right, and a speed in px a second. */
  move(direction: number, speed: number): void {
    const node = this[NODE];
    const radians = (parseOrFault(node, 'direction', angle, direction) ?? 0) * RADIANS_PER_DEGREE;
    const distance = parseOrFault(node, 'speed', number, speed) ?? 0;
    // So that going straight up has no speed sideways at all.
    const exact = (part: number): number => (Math.abs(part) < 1e-12 ? 0 : part * distance);
    this.#endTrip(false);
    this.#velocity = { x: exact(Math.cos(radians)), y: exact(Math.sin(radians)) };
    this.wake();
  }

  /** Goes straight to a point and stops there. Resolves with `false` if that is called off. */
  moveTo(x: number, y: number, speed: number): Promise<boolean> {
    this.stop();
    const node = this[NODE];
    const given = [
      parseOrFault(node, 'x', length, x ?? NaN),
      parseOrFault(node, 'y', length, y ?? NaN),
      parseOrFault(node, 'speed', positive, speed ?? NaN),
    ];
    return new Promise((settle) => {
      if (given.includes(undefined)) return settle(false);
      this.#destination = { x: given[0]!, y: given[1]!, speed: given[2]!, settle };
      (this.#arriving ??= new Ticking(node, () => this.#checkArrival(), 'react')).running = true;
      this.wake();
    });
  }

  /** Drops its velocity and any `moveTo`. Its acceleration and gravity stay. */
  stop(): void {
    this.move(0, 0);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueMicrotask(() => this.isConnected || this.#endTrip(false));
  }

  /** @internal */
  wake(): void {
    this.#ticking.running = true;
  }

  /** @internal */
  wayNow(): Point | undefined {
    const last = this.#last;
    const { x, y } = this.#owner;
    const current = last && last.time === this.#ticking.clock!.time;
    if (current && last.to.x === x && last.to.y === y) return along(last.to, last.from, -1);
  }

  /** @internal */
  bounceNow(): number {
    return this.bounce;
  }

  /** @internal */
  stanceNow(): Stance {
    const { gravity, maxSlope, ride: rides } = this;
    const drops = !!this.#last?.drops && this.#last.time === this.#ticking.clock!.time;
    return { down: gravity < 0 ? -1 : 1, maxSlope, walks: !!gravity, rides, drops };
  }

  /** @internal */
  blocked(normals: Point[]): void {
    const { x, y } = this.#owner;
    const last = this.#last;
    if (last) last.to = { x, y };
    for (const normal of normals) {
      // Bouncing on the speed that one step of gravity gives would never let it rest.
      const pressed = -2 * dot(this.#acceleration, normal) * (last?.dt ?? 0);
      const bounce = -dot(this.#velocity, normal) > pressed ? this.bounce : 0;
      this.#velocity = deflect(this.#velocity, normal, bounce);
    }
  }

  get #owner(): NcElement {
    return this[NODE].parent!.element as NcElement;
  }

  get #acceleration(): Point {
    return { x: this.accelerationX, y: this.accelerationY + this.gravity };
  }

  get #velocity(): Point {
    return { x: this.velocityX, y: this.velocityY };
  }

  /** Bypasses the setters, since nothing that is drawn depends on these. */
  set #velocity({ x, y }: Point) {
    this[VALUES].velocityX = x + 0;
    this[VALUES].velocityY = y + 0;
  }

  #touches(side: ContactSide): boolean {
    const node = this[NODE].parent;
    if (!node?.parent) return false;
    const {
      x,
      y,
      minX = -Infinity,
      maxX = Infinity,
      minY = -Infinity,
      maxY = Infinity,
    } = this.#owner;
    const atLimit = { top: y <= minY, right: x >= maxX, bottom: y >= maxY, left: x <= minX };
    return atLimit[side] || isTouched(node, side);
  }

  #limited({ x, y }: Point): Point {
    x = clamp(x, this.minVelocityX, this.maxVelocityX);
    y = clamp(y, this.minVelocityY, this.maxVelocityY);
    return withSpeed({ x, y }, Math.min(lengthOf({ x, y }), this.maxSpeed ?? Infinity));
  }

  #confined({ x, y }: Point): Point {
    const { minX, maxX, minY, maxY } = this.#owner;
    return { x: clamp(x, minX, maxX), y: clamp(y, minY, maxY) };
  }

  #advance(dt: number): void {
    const owner = this.#owner;
    if (!this[NODE].parent!.parent) return void (this.#ticking.running = false);
    const from = { x: owner.x, y: owner.y };
    const free = this.#destination
      ? this.#approach(from, this.#destination, dt)
      : this.#coast(from, dt);
    const to = this.#confined(free);
    nudge(owner, () => {
      owner.x = to.x;
      owner.y = to.y;
    });
    this.#last = { from, to, dt, time: this.#ticking.clock!.time, drops: this.#dropping };
    if (dt) this.#dropping = false;
    if (to.x !== free.x) this.blocked([{ x: Math.sign(to.x - free.x), y: 0 }]);
    if (to.y !== free.y) this.blocked([{ x: 0, y: Math.sign(to.y - free.y) }]);
    const busy = this.#destination || lengthOf(this.#velocity) || lengthOf(this.#acceleration);
    this.#ticking.running = !!busy;
  }

  /** Going by the mean of the old and new velocities gives the same path at any frame rate. */
  #coast(from: Point, dt: number): Point {
    if (this.gravity || (this.frictionX ?? this.frictionY) !== undefined) {
      return this.#coastByAxis(from, dt);
    }
    const before = this.#limited(this.#velocity);
    const pushed = along(before, this.#acceleration, dt);
    const speed = Math.max(0, lengthOf(pushed) - this.friction * dt);
    const after = (this.#velocity = this.#limited(withSpeed(pushed, speed)));
    return along(from, along(before, after), dt / 2);
  }

  #coastByAxis(from: Point, dt: number): Point {
    const { friction, frictionX = friction, frictionY = this.gravity ? 0 : friction } = this;
    const [before, acceleration] = [this.#limited(this.#velocity), this.#acceleration];
    const x = coast(
      before.x,
      {
        acceleration: acceleration.x,
        friction: frictionX,
        min: this.minVelocityX,
        max: this.maxVelocityX,
      },
      dt,
    );
    const y = coast(
      before.y,
      {
        acceleration: acceleration.y,
        friction: frictionY,
        min: this.minVelocityY,
        max: this.maxVelocityY,
      },
      dt,
    );
    this.#velocity = this.#limited({ x: x.velocity, y: y.velocity });
    const way = { x: x.distance, y: y.distance };
    const farthest = this.maxSpeed === undefined ? Infinity : this.maxSpeed * dt;
    return along(from, withSpeed(way, Math.min(lengthOf(way), farthest)));
  }

  #approach(from: Point, destination: Destination, dt: number): Point {
    const target = this.#confined(destination);
    const way = along(target, from, -1);
    const velocity = (this.#velocity = this.#limited(withSpeed(way, destination.speed)));
    return lengthOf(way) <= lengthOf(velocity) * dt + 1e-9 ? target : along(from, velocity, dt);
  }

  #checkArrival(): void {
    if (lengthOf(along(this.#confined(this.#destination!), this.#owner, -1)) > 1e-6) return;
    this.#velocity = ZERO;
    this.#endTrip(true);
    fire(this, 'nc-arrive');
  }

  #endTrip(arrived: boolean): void {
    this.#destination?.settle(arrived);
    this.#destination = undefined;
    if (this.#arriving) this.#arriving.running = false;
  }
}

function withSpeed(velocity: Point, speed: number): Point {
  return speed === lengthOf(velocity) ? velocity : along(ZERO, unit(velocity), speed);
}
