import { type Box, PathBuilder, type PathOutline } from '../../core/extension.ts';

/** The least px between lines on screen. */
const MIN_STEP = 12;

/** The spacing, doubled as often as it takes to keep the lines apart at a scale. */
export function gridStep(spacing: number, scale: number): number {
  return spacing * 2 ** Math.max(0, Math.ceil(Math.log2(MIN_STEP / (spacing * scale))));
}

/** Lines over an area, at each multiple of a step. Each starts at such a multiple too. */
export function gridLines(area: Box, step: number, columns: boolean): PathOutline {
  const [left, top] = [area.minX, area.minY].map((edge) => Math.floor(edge / step) * step);
  const across = Math.ceil((area.maxX - left) / step);
  const down = Math.ceil((area.maxY - top) / step);
  const [right, bottom] = [left + (across + 0.5) * step, top + (down + 0.5) * step];
  const path = new PathBuilder();
  for (let i = 0; i <= down; i++) path.moveTo(left, top + i * step).lineTo(right, top + i * step);
  for (let i = 0; columns && i <= across; i++) {
    path.moveTo(left + i * step, top).lineTo(left + i * step, bottom);
  }
  return path.build();
}
