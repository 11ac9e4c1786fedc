// Bounds that keep a hostile file from freezing the page. The manual lists them in one table.

/** Elements inside one another, counting those that references lead to. */
export const MAX_DEPTH = 120;
/** Elements that `use`, markers, masks, clips and patterns can copy, in all. */
export const MAX_COPIES = 50_000;
/** Characters that entities can add. */
export const MAX_ENTITY_TEXT = 1_000_000;
/** Pixels along either side of the picture of a pattern's tile. */
export const MAX_TILE_SIDE = 2048;
