import {
  amount,
  angle,
  count,
  fire,
  flag,
  keyword,
  length,
  messageOf,
  NODE,
  number,
  points,
  positive,
  seconds,
  share,
  size,
  text,
} from '../../src/core/extension.ts';
import { Driver } from '../../src/motion/driver.ts';
import { repeated } from '../../src/motion/motions/compose.ts';
import * as motions from '../../src/motion/motions/index.ts';
import type { Motion } from '../../src/motion/motions/motion.ts';
import { bounceCount } from '../../src/motion/motions/physics.ts';
import { Ticking } from '../../src/motion/ticking.ts';
import { attribute, VALUES } from '../base/attribute.ts';
import { camelCase, NcAnimation, revises } from './animation.ts';

export type MotionType = keyof typeof motions;

/** Where each motion that gives a plain value puts it, unless `property` says otherwise. */
const DEFAULT_PROPERTY: Partial<Record<string, string>> = { pulse: 'scale', spring: 'x' };

/**
 * Moves its parent. `x`, `y` and `rotation` count from where the parent is put, so motions add up.
 *
 * @tag nc-motion
 */
export class NcMotion extends NcAnimation {
  /** Which motion it is. A `group` or `sequence` is made of the motions inside it. */
  @attribute(keyword(...(Object.keys(motions) as MotionType[])), 'float', revises)
  declare type: MotionType;
  /** The parent's property that takes the value of `oscillate`, `parabolic`, `pulse` or `spring`. */
  @attribute(text, undefined, revises) declare property: string | undefined;
  /** Seconds that it has run. Given from the start, its parent counts as having come that far. */
  @attribute(seconds, undefined, { changed: (motion: NcMotion) => motion.seeked() })
  declare elapsed: number | undefined;

  /** The first value, or a spiral's first radius in px. */
  @attribute(number, undefined, revises) declare from: number | undefined;
  /** The other value, or a spiral's last radius in px. */
  @attribute(number, undefined, revises) declare to: number | undefined;
  /** The value at which `parabolic` turns. */
  @attribute(number, undefined, revises) declare peak: number | undefined;
  /** How far `orbit`, `float`, `patrol` or `shake` goes, in px. */
  @attribute(size, undefined, revises) declare radius: number | undefined;
  /** Replaces `radius` sideways, in px. */
  @attribute(size, undefined, revises) declare radiusX: number | undefined;
  /** Replaces `radius` up and down, in px. */
  @attribute(size, undefined, revises) declare radiusY: number | undefined;
  /** Where `orbit` or `spiral` starts, in degrees clockwise from the right. */
  @attribute(angle, 0, revises) declare startAngle: number;
  /** Sends `orbit` or `spiral` the other way. */
  @attribute(flag, false, revises) declare counterclockwise: boolean;
  /** How many times `spiral` goes round. */
  @attribute(number, 3, revises) declare turns: number;
  /** The way of `bezier`, `follow` or `waypoint`, as pairs of x and y in px. */
  @attribute(points, undefined, revises) declare points: readonly number[] | undefined;
  /** Has `follow` or `waypoint` return to its first point, and go round without end. */
  @attribute(flag, false, revises) declare closed: boolean;
  /** Of `follow` or `waypoint`, in px a second. */
  @attribute(positive, 100, revises) declare speed: number;
  /** Turns the parent to face the way that it goes. */
  @attribute(flag, false, revises) declare orient: boolean;
  /** Degrees that `pendulum` or `swing` goes to either side. */
  @attribute(angle, 30, revises) declare amplitude: number;
  /** How fast `pendulum`, `swing`, `spring` or `shake` dies away. */
  @attribute(amount, undefined, revises) declare damping: number | undefined;
  /** Of `spring`. */
  @attribute(positive, 170, revises) declare stiffness: number;
  /** On `spring`. */
  @attribute(positive, 1, revises) declare mass: number;
  /** Of `spring` at the start, in the value's units a second. */
  @attribute(number, 0, revises) declare velocity: number;
  /** From which `bounce` is dropped, in px. */
  @attribute(length, 100, revises) declare height: number;
  /** How often `bounce` leaves the ground. */
  @attribute(bounceCount, 3, revises) declare bounces: number;
  /** The share of its height that each bounce keeps. */
  @attribute(share, 0.6, revises) declare rebound: number;
  /** Jolts of `shake` a second. */
  @attribute(positive, 30, revises) declare frequency: number;
  /** A whole number. The same one gives the same `float`, `patrol` or `shake`. */
  @attribute(count, 0, revises) declare seed: number;

  readonly #ticking = new Ticking(this[NODE], (dt) => this.#advance(dt));
  #motion: Motion | undefined;
  #driver: Driver | undefined;
  #stale = true;
  #started = false;
  #cancelled = false;
  #run = 0;

  /** Runs it from the beginning. */
  restart(): void {
    this.seeked();
    this.#run = 0;
    this[VALUES].elapsed = 0;
    this.syncPaused();
  }

  /** Stops it where it is, with no `nc-end`. */
  cancel(): void {
    this.#cancelled = true;
    this.syncPaused();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#whole?.revise();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#driver?.release();
  }

  /** @internal */
  revise(): void {
    this.#stale = true;
    this.#cancelled = false;
    this.setEnded(false);
    this.requestUpdate();
    this.#whole?.revise();
  }

  /** @internal */
  seeked(): void {
    this.#cancelled = false;
    this.setEnded(false);
    this.#started = true;
  }

  /** @internal */
  syncPaused(): void {
    this.#ticking.running = !!this.#motion && this.#underWay && !this.paused;
    if (!this.#motion || !this.#underWay) this.#driver?.release();
  }

  /** @internal */
  changesSettled(): void {
    const node = this[NODE];
    if (this.#whole) return;
    if (this.#stale || node.children) this.#build();
    const { element } = node.parent!;
    if (this.#motion && this.#driver?.target !== element) {
      this.#driver = new Driver(
        element,
        this.elapsed === undefined ? {} : this.#motion(this.elapsed),
        this.#property,
      );
    }
    this.#started ||= !this.trigger;
    this.syncPaused();
    if (this.#underWay) this.#apply(this.elapsed ?? 0);
  }

  /** The group or sequence that it is part of. */
  get #whole(): NcMotion | undefined {
    return this.parentNode instanceof NcMotion ? this.parentNode : undefined;
  }

  get #underWay(): boolean {
    return this.#started && !this.#cancelled && !this.ended;
  }

  get #property(): string {
    return camelCase(this.property ?? DEFAULT_PROPERTY[this.type] ?? 'y');
  }

  #build(): Motion | undefined {
    const node = this[NODE];
    const { type } = this;
    this.#stale = false;
    try {
      if (type === 'group' || type === 'sequence') {
        const parts = [...this.children].flatMap(
          (child) => (child instanceof NcMotion && child.#build()) || [],
        );
        this.#motion = repeated(motions[type](...parts), this.options);
      } else {
        this.#motion = motions[type](this.options as never);
      }
      node.clearFault('motion');
    } catch (error) {
      this.#fail(error);
    }
    this.#ticking.ornamental = !this.essential && this.#motion?.duration === Infinity;
    return this.#motion;
  }

  #advance(dt: number): void {
    const { duration } = this.#motion!;
    const skip = this.#ticking.clock!.reducesMotion && !this.essential;
    const run = this.#run;
    const time = Math.min(duration, skip ? duration : (this.elapsed ?? 0) + dt);
    const done = this.#apply(time);
    if (this.#run > run) fire(this, 'nc-loop');
    // A listener can stop it or start it again.
    if (!done || !this.#underWay || this.elapsed !== time) return;
    this.setEnded(true);
    this.syncPaused();
    fire(this, 'nc-end');
  }

  /** Returns whether it is done. */
  #apply(time: number): boolean {
    if (!this.#motion) return false;
    // Not through the setter, which would have the motion looked at again in every frame.
    this[VALUES].elapsed = time;
    try {
      const state = this.#motion(time);
      this.#driver!.apply(state, this.#property);
      this.#run = state.run;
      return state.done;
    } catch (error) {
      this.#fail(error);
      return false;
    }
  }

  #fail(error: unknown): void {
    this.#motion = undefined;
    this.syncPaused();
    this[NODE].fault('motion', `cannot run: ${messageOf(error)}`);
  }
}
