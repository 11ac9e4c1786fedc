/** Bounds that keep bad input from freezing the page. */
export const limits = {
  /** How much faster than real time a clock can run. */
  timeScale: 1000,
  /** Ticks that an interval makes up for in one step. The rest are dropped. */
  ticksPerStep: 1000,
  /** Bounces of one motion. */
  bounces: 1000,
  /** Edits that a transformer can undo. Older ones are forgotten. */
  undoSteps: 1000,
} as const;
