// Bounds that keep bad input from freezing the page. The manual lists them in one table.

/** Elements inside one another. */
export const MAX_NESTING = 256;
/** Device pixels along either side of a canvas or an export. */
export const MAX_SIDE = 16384;
/** Device pixels in a canvas or an export. */
export const MAX_AREA = 8192 * 8192;
/** Device pixels beyond the canvas from which a blur or shadow can still reach in. */
export const MAX_REACH = 2048;
/** Shadows and blurs inside one another. */
export const MAX_NESTED_BLURS = 20;
/** Columns or rows that a grid lists, or that an item names or spans. */
export const MAX_TRACKS = 1000;
/** Repetitions of a repeating gradient. */
export const MAX_REPEATS = 1000;

/** Seconds that a canvas waits for one load. */
export const MAX_LOAD_TIME = 30;
/** Times in one update that an extension or a controller can ask for another round. */
export const MAX_ROUNDS = 32;
