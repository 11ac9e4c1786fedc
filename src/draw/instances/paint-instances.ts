import {
  type Box,
  ellipseOutline,
  inflate,
  type Matrix,
  multiply,
  type Paint,
  pathPrimitive,
  rectOutline,
  type Renderer,
  SheetCells,
  type Size,
  sizeOfImage,
  type Stroke,
} from '../../core/extension.ts';
import type { Instance } from './data.ts';
import type { InstanceSet } from './instance-set.ts';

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

/** Hands a renderer the items that touch some areas. Returns whether any sprite's frame was missing. */
export function paintInstances(
  { index, figure, read }: InstanceSet,
  look: Look,
  renderer: Renderer,
  toDevice: Matrix,
  areas: readonly Box[],
): boolean {
  const sheet = look.image && new SheetCells(sizeOfImage(look.image), look.frame);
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
      const source = sheet!.get(item.frame ?? 0);
      const rect = { x, y, width, height };
      if (source) renderer.draw({ kind: 'image', image, source, rect }, transform, opacity);
      else frameless = true;
    }
  }
  return frameless;
}
