import { hasReached } from '../../motion/timing.ts';
import type { AtlasFrame } from './atlas.ts';

const DEFAULT_FPS = 10;

/** A place in an animation. */
export class Playhead {
  readonly frames: readonly AtlasFrame[];
  index: number;
  ended = false;
  /** Seconds into the frame. */
  #elapsed = 0;

  /** It starts at `first` if that is among the frames. */
  constructor(frames: readonly AtlasFrame[], first?: AtlasFrame) {
    this.frames = frames;
    this.index = Math.max(0, frames.indexOf(first!));
  }

  /** Returns whether that took it past the last frame. `fps` overrides the frames' own times. */
  advance(dt: number, fps: number | undefined, loop: boolean): boolean {
    const { frames } = this;
    const timeOf = ({ duration }: AtlasFrame): number =>
      fps ? 1 / fps : duration || 1 / DEFAULT_FPS;
    let passed = false;
    this.#elapsed += dt;
    while (hasReached(this.#elapsed, timeOf(frames[this.index]))) {
      this.#elapsed -= timeOf(frames[this.index]);
      if (this.index < frames.length - 1) {
        this.index++;
        continue;
      }
      if (!loop) return (this.ended = true);
      // Whole rounds need no stepping through.
      this.#elapsed %= frames.reduce((sum, frame) => sum + timeOf(frame), 0);
      this.index = 0;
      passed = true;
    }
    return passed;
  }
}
