import type { Timing } from '../timeline.ts';
import { hasReached } from '../timing.ts';
import { type Motion, type MotionState, type Pose, timed } from './motion.ts';

const CHANNELS = ['x', 'y', 'rotation', 'value'] as const;

function compose(duration: number, states: (time: number) => MotionState[], add: boolean): Motion {
  const motion = (time: number): MotionState => {
    const parts = states(time);
    const pose: { -readonly [Channel in keyof Pose]: number } = {};
    for (const part of parts) {
      for (const channel of CHANNELS) {
        const value = part[channel];
        if (value !== undefined) pose[channel] = value + ((add && pose[channel]) || 0);
      }
    }
    const done = hasReached(time, duration);
    // With no end there is no whole to measure against.
    const ongoing =
      duration === Infinity
        ? parts.findLast((part) => !part.done)!.progress
        : Math.max(0, time / duration);
    return { ...pose, progress: done ? 1 : ongoing || 0, run: 0, done };
  };
  return Object.assign(motion, { duration });
}

/** Motions at the same time, added together. */
export function group(...motions: Motion[]): Motion {
  const duration = Math.max(0, ...motions.map((motion) => motion.duration));
  return compose(duration, (time) => motions.map((motion) => motion(time)), true);
}

/** Motions one after another. What the current one does not move stays where an earlier one left it. */
export function sequence(...motions: Motion[]): Motion {
  let duration = 0;
  const turns = motions.map((motion) => {
    const start = duration;
    duration += motion.duration;
    return { motion, start };
  });
  const states = (time: number): MotionState[] =>
    turns
      .filter(({ start }, i) => !i || time >= start)
      .map(({ motion, start }) => motion(time - start));
  return compose(duration, states, false);
}

/** Gives a whole motion a timing of its own: a delay, repeats, another duration. */
export function repeated(motion: Motion, timing: Timing): Motion {
  const { duration } = motion;
  if (duration !== Infinity) return timed(timing, { duration }, (t) => motion(t * duration));
  return Object.assign((time: number) => motion(time - (timing.delay ?? 0)), { duration });
}
