import { length } from '../../core/extension.ts';
import { option } from '../options.ts';
import { Timeline, type Timing } from '../timeline.ts';

/** What a motion moves: a position in px, a rotation in degrees, or some other value. */
export interface Pose {
  readonly x?: number;
  readonly y?: number;
  readonly rotation?: number;
  readonly value?: number;
}

export interface MotionState extends Pose {
  /** From 0 to 1, through the current run. */
  readonly progress: number;
  /** Which run it is in, from 0. */
  readonly run: number;
  /** From `patrol` and `waypoint`: it is resting at a point. */
  readonly waiting?: boolean;
  readonly done: boolean;
}

/** A pure function of the time in seconds. */
export interface Motion {
  (time: number): MotionState;
  /** Seconds until it is done, with delay and repeats; `Infinity` if it never is. */
  readonly duration: number;
}

export interface Centred extends Timing {
  /** The point that it moves about. */
  readonly x?: number;
  readonly y?: number;
}

export function centreOf({ x, y }: Centred): [x: number, y: number] {
  return [option('x', length, x, 0), option('y', length, y, 0)];
}

export const ENDLESS: Timing = { repeat: Infinity };

export const TURN = 2 * Math.PI;

interface Moment {
  readonly run: number;
  /** It is between two runs. */
  readonly waiting: boolean;
  /** Seconds since the delay ended. */
  readonly elapsed: number;
}

/** Makes a motion of a pose for each point of a run. */
export function timed(
  options: Timing,
  defaults: Timing,
  pose: (progress: number, moment: Moment) => Pose & Pick<MotionState, 'waiting'>,
): Motion {
  const timeline = new Timeline(options, defaults);
  const motion = (time: number): MotionState => {
    timeline.seek(time);
    const { eased, run, progress, waiting, done, delay, end } = timeline;
    const elapsed = Math.max(0, Math.min(time, end) - delay);
    return { ...pose(eased, { run, waiting, elapsed }), progress, run, done };
  };
  return Object.assign(motion, { duration: timeline.end });
}
