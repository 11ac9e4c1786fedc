import { clamp, MAX_TRACKS, resolveExtent } from '../../core/extension.ts';
import { alignsByBaseline } from './baselines.ts';
import { heightsNeeded, placeInCells } from './cells.ts';
import {
  type Align,
  type Arranger,
  type Axis,
  EPSILON,
  gaps,
  greatest,
  type Item,
  leastOf,
  outerWidth,
  splitGap,
  sum,
} from './item.ts';
import { endsOf, totalOf } from './margins.ts';
import { expandTracks, type GridTrack, type ListedTrack, type TrackList } from './track-list.ts';
import { type Demand, sizeTracks } from './tracks.ts';

export interface GridOptions {
  readonly columns?: TrackList;
  readonly rows?: TrackList;
  readonly gap?: number | readonly number[];
  readonly padding?: number | readonly number[];
  readonly align?: Align;
  readonly justify?: Align;
  /** Puts every item in the first cell. */
  readonly stacked?: boolean;
}

/** The tracks that an item covers, from 0. */
interface Area {
  column: number;
  row: number;
  readonly columns: number;
  readonly rows: number;
}

/** The tracks that a grid has in some room, and where its items lie in those. */
interface Plan {
  readonly columns: GridTrack[];
  readonly rows: GridTrack[];
  readonly areas: Area[];
}

/** Rows and columns together, by the rules of CSS grid. */
export function grid(options: GridOptions): Arranger {
  const { columns = [], rows = [], padding, align = 'stretch', justify = 'stretch' } = options;
  const [rowGap, columnGap] = splitGap(options.gap ?? 0);

  function planFor(items: Item[], width?: number, height?: number): Plan {
    const [across, down] = [
      expandTracks(columns, columnGap, width),
      expandTracks(rows, rowGap, height),
    ];
    const areas = options.stacked
      ? items.map(() => ({ column: 0, row: 0, columns: 1, rows: 1 }))
      : placeItems(items, across.length);
    return {
      columns: dropEmpty(across, areas, 'column'),
      rows: dropEmpty(down, areas, 'row'),
      areas,
    };
  }

  function sizeColumns(
    items: Item[],
    { columns, areas }: Plan,
    room: number | 'min' | 'max',
  ): number[] {
    const demands = items.map((item, i) =>
      demandOf(
        item,
        'width',
        areas[i].column,
        areas[i].columns,
        outerWidth(item, 'min'),
        outerWidth(item, 'max'),
      ),
    );
    return sizeTracks(extend(columns, demands), demands, columnGap, room);
  }

  return {
    padding,
    contentWidth: (items, sizing) =>
      lengthOf(sizeColumns(items, planFor(items), sizing), columnGap),
    arrange(items, room) {
      const plan = planFor(items, room.width, room.definite ? room.height : undefined);
      const { areas } = plan;
      const widths = sizeColumns(items, plan, room.width);
      const across = spansOf(widths, columnGap);
      const open = areas.map(({ column, columns: span, row }) => {
        const [x, width] = across(column, span);
        return { row, x, width };
      });
      const demands = heightsNeeded(items, open, { align, justify }).map((height, i) =>
        demandOf(items[i], 'height', areas[i].row, areas[i].rows, height, height, open[i].width),
      );
      const tracks = extend(plan.rows, demands);
      const natural = sizeTracks(tracks, demands, rowGap, 'max');
      const { height = lengthOf(natural, rowGap) } = room;
      const fromContent = !room.definite && Math.abs(height - lengthOf(natural, rowGap)) < EPSILON;
      const down = spansOf(
        fromContent ? natural : sizeTracks(tracks, demands, rowGap, height),
        rowGap,
      );
      const cells = open.map(({ row, x, width }, i) => {
        const [y, tall] = down(row, areas[i].rows);
        return { row, x, y, width, height: tall };
      });
      return {
        places: placeInCells(items, cells, { align, justify }),
        width: lengthOf(widths, columnGap),
        height,
        baselineItem: () => firstInGrid(items, areas, align),
      };
    },
  };
}

/** The item of the top row that is aligned by its baseline, or else the first there. */
function firstInGrid(items: Item[], areas: Area[], align: Align): number {
  const rank = (i: number): number => Number(!alignsByBaseline(items[i], align));
  const order = (a: number, b: number): number =>
    areas[a].row - areas[b].row || rank(a) - rank(b) || areas[a].column - areas[b].column;
  return [...items.keys()].sort(order)[0];
}

/** Leaves out the `auto-fit` tracks that no item covers, and moves the areas up to match. */
function dropEmpty(listed: ListedTrack[], areas: Area[], axis: 'column' | 'row'): GridTrack[] {
  const kept = listed.map(({ optional }) => !optional);
  if (kept.includes(false)) {
    for (const area of areas) kept.fill(true, area[axis], area[axis] + area[`${axis}s`]);
    for (const area of areas) area[axis] -= kept.slice(0, area[axis]).filter((is) => !is).length;
  }
  return listed.filter((_, i) => kept[i]).map(({ track }) => track);
}

function demandOf(
  item: Item,
  axis: Axis,
  start: number,
  span: number,
  least: number,
  most: number,
  cellWidth = 0,
): Demand {
  const margins = totalOf(endsOf(item.style.margin, axis, cellWidth));
  const given = resolveExtent(item.style[axis]) !== undefined;
  const own = leastOf(item, axis);
  const fromContent = !given && own === undefined && !item.scrolls;
  return {
    start,
    span,
    least: given || fromContent ? least : (own ?? 0) + margins,
    automatic: fromContent,
    most,
    margins,
  };
}

const lengthOf = (sizes: number[], gap: number): number => sum(sizes) + gaps(sizes.length, gap);

/** Returns a function from some tracks to where they start and how long they are. */
function spansOf(sizes: number[], gap: number): (start: number, span: number) => [number, number] {
  const starts = [0];
  for (const size of sizes) starts.push(starts.at(-1)! + size + gap);
  return (start, span) => [starts[start], starts[start + span] - starts[start] - gap];
}

/** Items beyond the listed tracks get automatic ones. */
function extend(tracks: GridTrack[], demands: Demand[]): GridTrack[] {
  const length = Math.max(tracks.length, greatest(demands.map(({ start, span }) => start + span)));
  return Array.from({ length }, (_, i) => tracks[i] ?? 'auto');
}

/** Items with a row come first, and the rest flow on in reading order into the free cells. */
function placeItems(items: Item[], listedColumns: number): Area[] {
  const bounded = (value: number, least: number): number => clamp(value, least, MAX_TRACKS);
  const areas = items.map(({ style }) => ({
    column: bounded(style.column, 0) - 1,
    row: bounded(style.row, 0) - 1,
    columns: bounded(style.columnSpan, 1),
    rows: bounded(style.rowSpan, 1),
  }));
  const taken: boolean[][] = [];
  const isFree = (column: number, row: number, area: Area): boolean =>
    taken
      .slice(row, row + area.rows)
      .every((cells) => !cells.slice(column, column + area.columns).includes(true));
  const take = (area: Area, column: number, row: number): void => {
    Object.assign(area, { column, row });
    for (let y = row; y < row + area.rows; y++) {
      for (let x = column; x < column + area.columns; x++) (taken[y] ??= [])[x] = true;
    }
  };

  for (const area of areas)
    if (area.row >= 0 && area.column >= 0) take(area, area.column, area.row);
  const nextInRow: number[] = [];
  for (const area of areas.filter(({ row, column }) => row >= 0 && column < 0)) {
    let column = nextInRow[area.row] ?? 0;
    while (!isFree(column, area.row, area)) column++;
    take(area, column, area.row);
    nextInRow[area.row] = column + area.columns;
  }

  const width = Math.max(
    listedColumns,
    greatest(areas.map((a) => Math.max(a.column, 0) + a.columns)),
  );
  let [column, row] = [0, 0];
  for (const area of areas.filter((unplaced) => unplaced.row < 0)) {
    const pinned = area.column >= 0;
    if (pinned) [column, row] = [area.column, area.column < column ? row + 1 : row];
    while (column + area.columns > width || !isFree(column, row, area)) {
      if (pinned) row++;
      else if (++column + area.columns > width) [column, row] = [0, row + 1];
    }
    take(area, column, row);
    column += area.columns;
  }
  return areas;
}
