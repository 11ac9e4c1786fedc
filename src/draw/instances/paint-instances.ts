import { ellipseOutline, rectOutline } from '../../core/geometry/outline.ts';
import { type Box, inflate, type Rect, type Size } from '../../core/math/box.ts';
import { type Matrix, multiply } from '../../core/math/matrix.ts';
import { type Paint, pathPrimitive, type Stroke } from '../../core/primitives/primitives.ts';
import type { Renderer } from '../../core/primitives/renderer.ts';
import type { InstanceSet } from './instance-set.ts';
import type { Instance } from './data.ts';

/** What items are drawn with. */
export interface Look {
  /** Takes an item's `fill`. */
  fillOf(fill: Instance['fill']): Paint | null;
  readonly stroke: Stroke | null;
  /** How far a stroke can reach beyond an item's box. */
  readonly reach: number;
  readonly image: HTMLImageElement | undefined;
  readonly frame: Size;
}

/** The cell of a sheet, if it has one of that number. */
function cellOf(image: HTMLImageElement, { width, height }: Size, cell: number): Rect | undefined {
  const columns = Math.floor(image.naturalWidth / width);
  const cells = columns * Math.floor(image.naturalHeight / height);
  if (!(Number.isInteger(cell) && cell >= 0 && cell < cells)) return;
  return { x: (cell % columns) * width, y: Math.floor(cell / columns) * height, width, height };
}

/** Hands a renderer the items that touch some areas. Returns whether any sprite's frame was missing. */
export function paintCrowd(
  { index, figure, read }: InstanceSet,
  look: Look,
  renderer: Renderer,
  toDevice: Matrix,
  areas: readonly Box[],
): boolean {
  const { image, stroke } = look;
  let frameless = false;
  for (const i of index.search(areas.map((part) => inflate(part, look.reach)))) {
    const item = read(i)!;
    if (!figure.load(item) || figure.opacity <= 0) continue;
    const { shape, x, y, width, height, opacity } = figure;
    const transform = figure.rotation ? multiply(toDevice, figure.turn) : toDevice;
    if (shape !== 'sprite') {
      const outline =
        shape === 'rect' ? rectOutline(x, y, width, height) : ellipseOutline(x, y, width / 2);
      renderer.draw(pathPrimitive(outline, look.fillOf(item.fill), stroke), transform, opacity);
    } else if (image) {
      const source = cellOf(image, look.frame, item.frame ?? 0);
      const rect = { x, y, width, height };
      if (source) renderer.draw({ kind: 'image', image, source, rect }, transform, opacity);
      else frameless = true;
    }
  }
  return frameless;
}
