/** The pieces of a terrain. A `fill-` piece names the sides that it joins; the others face away. */
export const TERRAIN_DIRECTIONS = [
  'top-left',
  'top',
  'top-right',
  'right',
  'bottom-right',
  'bottom',
  'bottom-left',
  'left',
  'fill-top-bottom',
  'fill-left-right',
  'fill-top-left',
  'fill-top-right',
  'fill-bottom-right',
  'fill-bottom-left',
  'fill-top-left-right',
  'fill-top-right-bottom',
  'fill-bottom-left-right',
  'fill-top-left-bottom',
  'fill-full',
] as const;

export type TerrainDirection = (typeof TERRAIN_DIRECTIONS)[number];

/** Clockwise from the top-left, as the first eight directions are. */
export const NEIGHBOURS = [
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
];

const FILLS = TERRAIN_DIRECTIONS.slice(8);

/** The pieces that a terrain spills into a cell, given which of `NEIGHBOURS` have it. */
export function spill(has: readonly boolean[]): TerrainDirection[] {
  const opposite = (i: number): TerrainDirection => TERRAIN_DIRECTIONS[(i + 4) % 8];
  const sides = [1, 3, 5, 7].filter((i) => has[i]);
  const corners = [0, 2, 4, 6].filter((i) => has[i] && !has[i + 1] && !has.at(i - 1));
  if (sides.length < 2) return [...sides, ...corners].map(opposite);
  // The fills are listed by how many sides they join, so the first that has all is the one.
  const fill = FILLS.find((name) => sides.every((i) => name.includes(TERRAIN_DIRECTIONS[i])));
  return [fill ?? 'fill-full', ...corners.map(opposite)];
}
