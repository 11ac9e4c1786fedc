import type { Shape } from '../../src/controls/components/shapes.ts';
import { polylineOutline, type Rect, rectOutline, type Style } from '../../src/core/extension.ts';
import { mix } from '../controls/skins/common.ts';

export type Borders = 'rows' | 'all' | 'none';

export const plate = (
  { x, y, width, height }: Rect,
  fill: string,
  radius?: Style['radius'],
): Shape => ({
  outline: rectOutline(x, y, width, height, radius),
  fill,
});

/** An arrowhead around a point, which points along `dx`, `dy`. */
export function chevron(x: number, y: number, dx: number, dy: number, stroke: string): Shape {
  const [backX, backY] = [x - dx, y - dy];
  const points = [backX - 2 * dy, backY - 2 * dx, x + dx, y + dy, backX + 2 * dy, backY + 2 * dx];
  return { outline: polylineOutline(points, false), stroke, strokeWidth: 1.5 };
}

/** Behind a header or a footer. */
export const band = ({ text, surface }: Style): string => mix(text, 4, surface);
export const hairline = ({ border, surface }: Style): string => mix(border, 55, surface);

/** The lines along the bottom and the end of a cell. They lie inside it. */
export function cellBorders(cell: Rect, borders: Borders, style: Style): Shape[] {
  const bottom = plate({ ...cell, y: cell.y + cell.height - 1, height: 1 }, hairline(style));
  const end = plate({ ...cell, x: cell.x + cell.width - 1, width: 1 }, hairline(style));
  return { none: [], rows: [bottom], all: [bottom, end] }[borders];
}
