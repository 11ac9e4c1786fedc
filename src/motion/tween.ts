import { messageOf, type SceneNode } from '../core/extension.ts';
import { FrameClock, reportFault } from './clock.ts';
import { reapplyOffsets } from './offsets.ts';
import { pageClock } from './page-clock.ts';
import { Timeline, type Timing } from './timeline.ts';
import { hasReached } from './timing.ts';
import type { Track } from './tracks.ts';
import type { TweenOptions, TweenValues } from './tween-options.ts';

/** @internal */
export interface Subject {
  readonly node: SceneNode | undefined;
  readonly names: readonly string[];
  /** Sets the values that it starts from. */
  prepare(): void;
  /** Reads where the properties are now. */
  tracks(): Track[];
  /** The clock of its canvas, if it is in one. */
  clock(): FrameClock | undefined;
}

/** @internal */
export type SubjectOf = (target: object, to: object, from: object | undefined) => Subject;

const DEFAULTS: Timing = { duration: 0.3, easing: 'ease-out-quad' };

/** The tweens that have not ended, by their target. */
const live = new WeakMap<object, Set<Tween>>();

/**
 * Cancels every tween of an element or other object, or every one on a clock.
 *
 * @example
 * card.addEventListener('pointerdown', () => cancelTweens(card));
 */
export function cancelTweens(target: object): void {
  const all = target instanceof FrameClock ? target.tickers : live.get(target);
  for (const tween of [...(all ?? [])]) if (tween instanceof Tween) tween.cancel();
}

/** Properties on their way to new values. Awaiting it gives `true`, or `false` if it was cancelled. */
export class Tween implements PromiseLike<boolean> {
  /** @internal */
  readonly node: SceneNode | undefined;
  /** @internal */
  readonly ornamental: boolean;
  readonly #target: object;
  readonly #subjectOf: SubjectOf;
  readonly #subject: Subject;
  readonly #options: TweenOptions<never>;
  readonly #timeline: Timeline;
  /** All the tweens of its sequence that have not ended, in order. They share the list. */
  readonly #chain: Tween[];
  #clock: FrameClock | undefined;
  #tracks: Track[] | undefined;
  #time = 0;
  #paused = false;
  #outcome: boolean | undefined;
  #finished: Promise<boolean> | undefined;
  #resolve: ((completed: boolean) => void) | undefined;

  /** @internal */
  constructor(
    subjectOf: SubjectOf,
    target: object,
    to: object,
    options: TweenOptions<never>,
    chain: Tween[] = [],
  ) {
    this.#timeline = new Timeline(options, DEFAULTS);
    this.#subject = subjectOf(target, to, options.from);
    this.#subjectOf = subjectOf;
    this.#target = target;
    this.#options = options;
    this.#chain = chain;
    this.node = this.#subject.node;
    this.ornamental = !options.essential && this.#timeline.end === Infinity;
    live.set(target, (live.get(target) ?? new Set()).add(this));
    if (chain.push(this) === 1) this.#begin();
  }

  /** Holds it, and the rest of its sequence, where it is. */
  get paused(): boolean {
    return this.#paused;
  }

  set paused(paused: boolean) {
    for (const tween of this.#chain) tween.#paused = paused;
    if (this.#chain.length) this.#chain[0].#syncTicking();
  }

  /** What awaiting it gives, as a promise. */
  get finished(): Promise<boolean> {
    return (this.#finished ??= new Promise((resolve) => {
      if (this.#outcome === undefined) this.#resolve = resolve;
      else resolve(this.#outcome);
    }));
  }

  then<Result = boolean, Failure = never>(
    onEnd?: ((completed: boolean) => Result | PromiseLike<Result>) | null,
    onFailure?: ((reason: unknown) => Failure | PromiseLike<Failure>) | null,
  ): Promise<Result | Failure> {
    return this.finished.then(onEnd, onFailure);
  }

  /** Adds a tween to the end of this one's sequence, and returns it. */
  next<Target extends object>(
    target: Target,
    to: NoInfer<TweenValues<Target>>,
    options: NoInfer<TweenOptions<Target>> = {},
  ): Tween {
    const settings = { clock: this.#options.clock, ...options } as TweenOptions<never>;
    const tween = new Tween(this.#subjectOf, target, to, settings, this.#chain);
    tween.paused = this.#paused;
    return tween;
  }

  /** Stops it, and the rest of its sequence, where it is. */
  cancel(): void {
    for (const tween of this.#chain.splice(0)) tween.#end(false);
  }

  /** Jumps to its end, through those before it in its sequence. One with no end is cancelled. */
  finish(): void {
    while (this.#outcome === undefined) {
      const [current] = this.#chain;
      if (current.#timeline.end === Infinity) current.cancel();
      else current.#seek(current.#timeline.end);
    }
  }

  /** @internal */
  advance(dt: number): void {
    const { node } = this;
    if (!this.#tracks && this.#findClock()) return;
    if (node && !node.scene && !node.element.isConnected) return this.cancel();
    const skip = this.#clock!.reducesMotion && !this.#options.essential && !this.ornamental;
    try {
      this.#seek(skip ? this.#timeline.end : this.#time + dt);
    } catch (error) {
      // Or it would fail again in every frame.
      this.cancel();
      throw error;
    }
  }

  #begin(): void {
    if (!this.#timeline.delay) this.#takeOver();
    this.#subject.prepare();
    this.#findClock();
  }

  /** A new element is often tweened before it is put in a canvas. Returns whether that moved it. */
  #findClock(): boolean {
    const clock = this.#options.clock ?? this.#subject.clock() ?? pageClock();
    if (clock === this.#clock) return false;
    this.#clock?.delete(this);
    this.#clock = clock;
    this.#syncTicking();
    return true;
  }

  #syncTicking(): void {
    if (this.#paused) this.#clock?.delete(this);
    else this.#clock?.add(this);
  }

  #seek(time: number): void {
    const timeline = this.#timeline;
    this.#time = time;
    if (!this.#tracks) {
      if (!hasReached(time, timeline.delay)) return;
      this.#start();
      if (this.#outcome !== undefined) return;
    }
    const { run } = timeline;
    timeline.seek(time);
    const tracks = this.#tracks!;
    for (let i = 0; i < tracks.length; i++) tracks[i].apply(timeline.eased);
    reapplyOffsets(this.#target, tracks);
    if (timeline.run > run) this.#call(this.#options.onRepeat);
    if (this.#options.onUpdate) this.#call(() => this.#options.onUpdate!(timeline.eased));
    if (timeline.done && this.#outcome === undefined) this.#complete(time - timeline.end);
  }

  #start(): void {
    this.#takeOver();
    this.#tracks = this.#subject.tracks();
    this.#call(this.#options.onStart);
  }

  /** Takes its properties from the tweens that have them. One left with none is cancelled. */
  #takeOver(): void {
    const { names } = this.#subject;
    for (const other of live.get(this.#target)!) {
      if (other === this || !other.#tracks?.length) continue;
      other.#tracks = other.#tracks.filter(({ name }) => !names.includes(name));
      if (!other.#tracks.length) other.cancel();
    }
  }

  /** The time that is left over goes to the next in the sequence, which so never runs late. */
  #complete(spare: number): void {
    this.#chain.shift();
    const [next] = this.#chain;
    this.#end(true);
    if (!next || next.#outcome !== undefined) return;
    next.#begin();
    if (!next.#paused) next.advance(Math.max(0, spare));
  }

  #end(completed: boolean): void {
    this.#outcome = completed;
    this.#clock?.delete(this);
    live.get(this.#target)!.delete(this);
    this.#resolve?.(completed);
    this.#call(completed ? this.#options.onComplete : this.#options.onCancel);
  }

  #call(callback: (() => void) | undefined): void {
    try {
      callback?.();
    } catch (error) {
      reportFault(this.node, 'tween', `has a tween whose callback failed: ${messageOf(error)}`);
    }
  }
}
