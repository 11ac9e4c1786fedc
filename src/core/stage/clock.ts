/** The time of one canvas. It keeps frames coming only while something is ticked. */
export interface Clock {
  /** Seconds that it has run. It stands still while nothing animates. */
  readonly time: number;
  /** Frames leave it standing; `step()` still moves it. */
  paused: boolean;
  /** Seconds of its time in each real second. */
  timeScale: number;
  /** Moves on by exactly this many seconds, in one step, whatever `paused` and `timeScale` are. */
  step(seconds?: number): void;
  /** Calls back in each step with its seconds. Returns a function that ends that. */
  onTick(callback: (dt: number) => void): () => void;
}
