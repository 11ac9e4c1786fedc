/** Bounds that keep bad input from freezing the page. The manual lists them in one table. */
export const limits = {
  /** Elements inside one another. */
  nesting: 256,
  /** Device pixels along either side of a canvas or an export. */
  canvasSide: 16384,
  /** Device pixels in a canvas or an export. */
  canvasArea: 8192 * 8192,
  /** Device pixels beyond the canvas from which a blur or shadow can still reach in. */
  effectReach: 2048,
} as const;

// These stand apart, so that the core does not carry them.

/** Columns or rows that a grid lists, or that an item names or spans. */
export const MOST_TRACKS = 1000;
/** Repetitions of a repeating gradient. */
export const MOST_REPEATS = 1000;
