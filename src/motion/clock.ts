import {
  type Clock,
  followReducedMotion,
  messageOf,
  prefersReducedMotion,
  quote,
  type SceneNode,
  type Stage,
  stageOfNode,
} from '../core/extension.ts';
import { limits } from './limits.ts';

/** Within one step: things move, walls stop them, then what depends on where they are looks. */
export type Phase = 'move' | 'block' | 'react';

/** Something that a clock ticks. */
export interface Ticker {
  /** Is named in faults. While it or an ancestor is asleep, the ticker is passed over. */
  readonly node: SceneNode | undefined;
  /** It is decoration with no end, so it rests while the user asks for reduced motion. */
  readonly ornamental?: boolean;
  /** It only watches others, so it is ticked in every step but asks for none. */
  readonly passive?: boolean;
  advance(dt: number): void;
}

/** What gives a clock its frames. */
export interface ClockHost {
  readonly animating: boolean;
  readonly root?: SceneNode;
  beginAnimation(): void;
  endAnimation(): void;
  update?(): void;
}

/** Reports a problem of a node's, or of something outside any canvas. */
export function reportFault(node: SceneNode | undefined, subject: string, problem: string): void {
  if (node) node.fault(subject, problem);
  else console.error(`An object ${problem}`);
}

const clocks = new WeakMap<Stage, FrameClock>();

export function clockOf(stage: Stage): FrameClock {
  let clock = clocks.get(stage);
  if (!clock) clocks.set(stage, (clock = new FrameClock(stage)));
  return clock;
}

const sleepers = new WeakSet<SceneNode>();
/** Spares pages that have none a walk up the tree for every ticker. */
let anySleepers = false;

/** Stops or resumes time for a node and all inside it. */
export function setAsleep(node: SceneNode, asleep: boolean): void {
  if (asleep) sleepers.add(node);
  else sleepers.delete(node);
  anySleepers ||= asleep;
  if (node.scene) clockOf(stageOfNode(node)!).wake();
}

export function isAsleep(node: SceneNode | null | undefined): boolean {
  if (anySleepers) for (; node; node = node.parent) if (sleepers.has(node)) return true;
  return false;
}

/** The time of one canvas. It keeps frames coming only while something is ticked. */
export class FrameClock implements Clock {
  /**
   * The user's preference, as it was at the start of this step.
   * @internal
   */
  reducesMotion = false;

  readonly #host: ClockHost;
  readonly #tickers = {
    move: new Set<Ticker>(),
    block: new Set<Ticker>(),
    react: new Set<Ticker>(),
  };
  readonly #phases = Object.values(this.#tickers);
  /** Those added during a step, which start with the next. */
  readonly #late = new Set<Ticker>();
  #time = 0;
  #timeScale = 1;
  #paused = false;
  #stepping = false;
  #holding = false;
  /** No frame has come since it woke, so the time since the last one is not its own. */
  #fresh = false;

  /** @internal */
  constructor(host: ClockHost) {
    this.#host = host;
  }

  /** Seconds that it has run. It stands still while nothing animates. */
  get time(): number {
    return this.#time;
  }

  /** Frames leave it standing; `step()` still moves it. */
  get paused(): boolean {
    return this.#paused;
  }

  set paused(paused: boolean) {
    this.#paused = !!paused;
    this.wake();
  }

  /** Seconds of its time in each real second. */
  get timeScale(): number {
    return this.#timeScale;
  }

  set timeScale(scale: number) {
    const valid = typeof scale === 'number' && scale >= 0 && scale <= limits.timeScale;
    const expected = `expected a number from 0 to ${limits.timeScale}`;
    if (!valid) reportFault(this.#host.root, 'clock', `has timeScale ${quote(scale)}; ${expected}`);
    this.#timeScale = valid ? scale : 1;
    this.wake();
  }

  /** Moves on by exactly this many seconds, in one step, whatever `paused` and `timeScale` are. */
  step(seconds = 1 / 60): void {
    if (!(Number.isFinite(seconds) && seconds >= 0)) {
      throw new RangeError(`A clock cannot step by ${quote(seconds)}; expected seconds, 0 or more`);
    }
    this.#host.update?.();
    this.#advance(seconds);
  }

  /** Calls back in each step with its seconds. Returns a function that ends that. */
  onTick(callback: (dt: number) => void): () => void {
    const ticker: Ticker = { node: this.#host.root, advance: callback };
    this.add(ticker);
    return () => this.delete(ticker);
  }

  /** @internal */
  get tickers(): Iterable<Ticker> {
    return this.#tickers.move;
  }

  /** @internal */
  add(ticker: Ticker, phase: Phase = 'move'): void {
    if (this.#tickers[phase].has(ticker)) return;
    this.#tickers[phase].add(ticker);
    if (this.#stepping) this.#late.add(ticker);
    this.wake();
  }

  /** @internal */
  delete(ticker: Ticker): void {
    for (const tickers of this.#phases) tickers.delete(ticker);
    if (!this.#stepping && !this.#count) this.#hold(false);
  }

  /**
   * Asks for frames, if there may be something to tick.
   * @internal
   */
  wake(): void {
    this.#hold(!this.#paused && this.#timeScale > 0 && this.#count > 0);
  }

  /**
   * A frame has come.
   * @internal
   */
  frame(dt: number): void {
    if (!this.#holding) return;
    const seconds = this.#fresh ? 0 : dt * this.#timeScale;
    this.#fresh = false;
    if (!this.#advance(seconds) || !this.#count) this.#hold(false);
  }

  get #count(): number {
    return this.#phases.reduce((sum, { size }) => sum + size, 0);
  }

  /** Returns whether anything is awake. */
  #advance(dt: number): boolean {
    if (this.#stepping) return true;
    this.#stepping = true;
    this.#time += dt;
    const late = this.#late;
    const reduced = (this.reducesMotion = prefersReducedMotion());
    if (reduced) followReducedMotion(this);
    let awake = false;
    for (const tickers of this.#phases) {
      for (const ticker of tickers) {
        if (isAsleep(ticker.node) || (reduced && ticker.ornamental)) continue;
        if (late.size && late.has(ticker)) continue;
        try {
          ticker.advance(dt);
        } catch (error) {
          reportFault(
            ticker.node ?? this.#host.root,
            'tick',
            `failed in a tick: ${messageOf(error)}`,
          );
        }
        awake ||= !ticker.passive;
      }
    }
    awake ||= late.size > 0;
    late.clear();
    this.#stepping = false;
    return awake;
  }

  #hold(on: boolean): void {
    if (on === this.#holding) return;

    this.#holding = on;
    this.#fresh = !this.#host.animating;
    if (on) this.#host.beginAnimation();
    else this.#host.endAnimation();
  }
}
