/** Bounds that keep bad files from freezing the page. */
export const limits = {
  /** Bytes in a file, and in compressed data once unpacked. */
  fileBytes: 2 ** 26,
  /** XML elements, or a map's groups, inside one another. */
  nesting: 64,
  /** Frames in a grid sheet or an animation. */
  frames: 2 ** 16,
  /** Files of one atlas. */
  packs: 256,
  /** Cells in all the tile layers of a map. */
  cells: 2 ** 24,
  /** How far from a map's origin a cell can be, in tiles. */
  cellIndex: 2 ** 24,
} as const;
