import { box, type Box, include, type Point } from '../core/extension.ts';

const AXES = {
  x: { min: 'minX', max: 'maxX', from: 'minY', to: 'maxY' },
  y: { min: 'minY', max: 'maxY', from: 'minX', to: 'maxX' },
} as const;

export type Axis = keyof typeof AXES;

/** Where a box's two edges and its middle are. */
function linesOf(bounds: Box, axis: Axis): number[] {
  const [min, max] = [bounds[AXES[axis].min], bounds[AXES[axis].max]];
  return [min, (min + max) / 2, max];
}

/** The shortest move, within reach, that lines an edge or the middle of a box up with another's. */
export function snapOffset(moving: Box, others: readonly Box[], axis: Axis, reach: number): number {
  const own = linesOf(moving, axis);
  let best = Infinity;
  for (const other of others) {
    for (const line of linesOf(other, axis)) {
      for (const at of own) if (Math.abs(line - at) < Math.abs(best)) best = line - at;
    }
  }
  return Math.abs(best) <= reach ? best : 0;
}

/** A line, as a box with no area, through all that each edge or middle of a box is in line with. */
export function guidesFor(moving: Box, others: readonly Box[], axis: Axis): Box[] {
  const { min, max, from, to } = AXES[axis];
  return [...new Set(linesOf(moving, axis))].flatMap((at) => {
    const aligned = others.filter((other) =>
      linesOf(other, axis).some((line) => Math.abs(line - at) < 1e-3),
    );
    if (!aligned.length) return [];
    const span = aligned.reduce((all, other) => include(all, other), { ...moving });
    return { ...box(), [min]: at, [max]: at, [from]: span[from], [to]: span[to] };
  });
}

export function shiftBox({ minX, minY, maxX, maxY }: Box, { x, y }: Point): Box {
  return box(minX + x, minY + y, maxX + x, maxY + y);
}
