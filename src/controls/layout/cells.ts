import type { Rect } from '../../core/extension.ts';
import { limitByRatio } from './aspect-ratio.ts';
import { alignsByBaseline, baselineOf, baselineShifts } from './baselines.ts';
import {
  type Align,
  clampSize,
  heightAt,
  heightIn,
  type Item,
  knownHeight,
  offsetWithin,
  type Place,
  widthByRatio,
  widthWithin,
} from './item.ts';
import { endsOf, totalOf } from './margins.ts';

// Items that have a cell each, in grids and tiles.

export interface CellAlignment {
  readonly align: Align;
  readonly justify: Align;
}

/** A cell, which has no height while its row is being sized. */
interface Cell {
  readonly row: number;
  readonly width: number;
  readonly height?: number;
}

/** The height that each item needs of its cell, with its margins and its way down to the baseline. */
export function heightsNeeded(items: Item[], cells: Cell[], alignment: CellAlignment): number[] {
  const shifts = shiftsIn(items, cells, alignment);
  return items.map((item, i) => {
    const height = heightAt(item, widthInCell(item, cells[i], alignment));
    return shifts[i] + height + totalOf(endsOf(item.style.margin, 'height', cells[i].width));
  });
}

export function placeInCells(
  items: Item[],
  cells: (Cell & Rect)[],
  alignment: CellAlignment,
): Place[] {
  const { justify } = alignment;
  const shifts = shiftsIn(items, cells, alignment);
  return items.map((item, i) => {
    const cell = cells[i];
    const { margin } = item.style;
    const own = alignOf(item, alignment);
    const [across, down] = [
      endsOf(margin, 'width', cell.width),
      endsOf(margin, 'height', cell.width),
    ];
    const width = widthInCell(item, cell, alignment);
    const { height, definite } = heightIn(item, width, cell.height, own, cell.height, down);
    const x = cell.x + offsetWithin(across, justify, cell.width - width);
    const y = cell.y + offsetWithin(down, own, cell.height - height) + shifts[i];
    return { x, y, width, height, definite };
  });
}

/** As in CSS, an item with a ratio is stretched down by default only if nothing else gives it a width. */
function alignOf({ style }: Item, { align, justify }: CellAlignment): Align {
  const hasWidth = justify === 'stretch' || style.width !== undefined;
  return (
    style.alignSelf ?? (style.aspectRatio && hasWidth && align === 'stretch' ? 'start' : align)
  );
}

function widthInCell(item: Item, cell: Cell, alignment: CellAlignment): number {
  const { style } = item;
  const width = widthWithin(item, cell.width, alignment.justify);
  if (!style.aspectRatio || style.width !== undefined) return width;
  const height = knownHeight(item, alignOf(item, alignment), cell.height, cell.width);
  const byRatio = widthByRatio(item, height, cell.height);
  return clampSize(item, 'width', byRatio ?? limitByRatio(item, width, cell.height), cell.width);
}

function shiftsIn(items: Item[], cells: Cell[], alignment: CellAlignment): number[] {
  const ascents = items.map((item, i) => {
    if (!alignsByBaseline(item, alignment.align)) return;
    const cell = cells[i];
    const width = widthInCell(item, cell, alignment);
    const down = endsOf(item.style.margin, 'height', cell.width);
    const size = heightIn(item, width, 0, 'baseline', cell.height, down);
    return down.before + baselineOf(item, { width, ...size });
  });
  return baselineShifts(ascents, (i) => cells[i].row);
}
