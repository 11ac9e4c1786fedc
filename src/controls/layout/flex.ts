import { resolveExtent } from '../../core/extension.ts';
import { alignsByBaseline, baselineOf, baselineShifts } from './baselines.ts';
import {
  type Align,
  type Arrangement,
  type Arranger,
  type Axis,
  clampSize,
  EPSILON,
  gaps,
  greatest,
  heightAt,
  heightIn,
  type Item,
  knownHeight,
  leastOf,
  offsetFor,
  offsetWithin,
  outerWidth,
  type Place,
  type Room,
  splitGap,
  sum,
  widthByRatio,
  widthWithin,
} from './item.ts';
import { autosOf, type Ends, endsOf, swapped, totalOf } from './margins.ts';

export type Justify =
  'start' | 'center' | 'end' | 'space-between' | 'space-around' | 'space-evenly';

export interface FlexOptions {
  readonly direction: 'row' | 'column';
  readonly gap?: number | readonly number[];
  readonly padding?: number | readonly number[];
  readonly align?: Align;
  readonly justify?: Justify;
  readonly alignContent?: Justify | 'stretch';
  readonly wrap?: boolean | 'reverse';
  readonly reverse?: boolean;
}

/** An item along the main axis. */
interface Entry {
  readonly item: Item;
  readonly ends: Ends;
  readonly base: number;
  readonly limit: (size: number) => number;
  size: number;
  /** How far it moves across its line to meet the baseline. */
  shift: number;
}

/** An item across its line. */
interface Fit {
  readonly size: number;
  readonly offset: number;
  readonly definite: boolean | undefined;
}

const outerSize = ({ size, ends }: Entry): number => size + totalOf(ends);

/** Rows and columns, by the rules of CSS flexbox. */
export function flex(options: FlexOptions): Arranger {
  const { direction, padding, align = 'stretch', justify = 'start', wrap = false } = options;
  const { alignContent = 'stretch', reverse = false } = options;
  const isRow = direction === 'row';
  const [mainAxis, crossAxis]: Axis[] = isRow ? ['width', 'height'] : ['height', 'width'];
  const [rowGap, columnGap] = splitGap(options.gap ?? 0);
  const [mainGap, crossGap] = isRow ? [columnGap, rowGap] : [rowGap, columnGap];
  const alignOf = (item: Item): Align => item.style.alignSelf ?? align;
  const lengthOf = (line: Entry[]): number => sum(line.map(outerSize)) + gaps(line.length, mainGap);

  /** The width that a ratio gives an item of a row, where its height is known beforehand. */
  function widthInRow(
    item: Item,
    wholeHeight: number | undefined,
    rowWidth = 0,
  ): number | undefined {
    if (!item.style.aspectRatio) return;
    const known = knownHeight(item, wrap ? 'start' : alignOf(item), wholeHeight, rowWidth);
    return widthByRatio(item, known, wholeHeight);
  }

  function arrange(items: Item[], room: Room): Arrangement {
    const wholeHeight = room.definite ? room.height : undefined;
    const [main, cross] = isRow ? [room.width, room.height] : [room.height, room.width];
    // A reversed axis is laid out forwards, and mirrored at the end.
    const marginsOf = ({ style }: Item, axis: Axis): Ends => {
      const ends = endsOf(style.margin, axis, room.width);
      return (axis === mainAxis ? reverse : wrap === 'reverse') ? swapped(ends) : ends;
    };
    /** Of an item in a column, before its line is stretched. */
    const widthOf = (
      item: Item,
      height = resolveExtent(item.style.height, wholeHeight),
    ): number => {
      const own = wrap ? 'start' : alignOf(item);
      const byRatio = widthByRatio(item, height, wholeHeight);
      const stretches = own === 'stretch' && !autosOf(marginsOf(item, crossAxis));
      return byRatio === undefined || stretches || item.style.width !== undefined
        ? widthWithin(item, room.width, own)
        : clampSize(item, 'width', byRatio, room.width);
    };
    // A height that is being squeezed does not hold the width, and so itself, up through the ratio.
    const leastHeight = ({ style }: Item): 0 | undefined =>
      resolveExtent(style.height, wholeHeight) === undefined ? undefined : 0;
    const entries = items.map((item) => {
      const ends = marginsOf(item, mainAxis);
      return isRow
        ? entryOf(
            item,
            ends,
            'width',
            room.width,
            (sizing) => widthInRow(item, wholeHeight, room.width) ?? item.contentWidth(sizing),
          )
        : entryOf(item, ends, 'height', wholeHeight, (sizing) =>
            item.contentHeight(widthOf(item, sizing === 'min' ? leastHeight(item) : undefined)),
          );
    });
    const longest = main ?? room.maxHeight;
    // A column whose height came from its content does not wrap, whatever a negative margin takes off that.
    const fromContent =
      !isRow && !room.definite && Math.abs(lengthOf(entries) - (main ?? NaN)) < EPSILON;
    const lines =
      wrap && longest !== undefined && !fromContent
        ? breakLines(entries, longest, mainGap)
        : [entries];
    if (main !== undefined)
      for (const line of lines) share(line, main - gaps(line.length, mainGap));
    const long = greatest(lines.map(lengthOf));

    const sharesBaseline = ({ item }: Entry): boolean => isRow && alignsByBaseline(item, align);
    const ascentOf = ({ item, size: width }: Entry): number => {
      const ends = marginsOf(item, crossAxis);
      const size = heightIn(item, width, 0, 'baseline', wholeHeight, ends);
      const baseline = baselineOf(item, { width, ...size });
      return ends.before + (wrap === 'reverse' ? size.height - baseline : baseline);
    };
    for (const line of lines) {
      const group = line.filter(sharesBaseline);
      baselineShifts(group.map(ascentOf)).forEach((shift, i) => (group[i].shift = shift));
    }

    const crossOf = ({ item, size, shift }: Entry): number =>
      shift +
      (isRow ? heightAt(item, size, wholeHeight) : widthOf(item, size)) +
      totalOf(marginsOf(item, crossAxis));
    const natural = lines.map((line) =>
      !wrap && cross !== undefined ? cross : greatest(line.map(crossOf)),
    );
    const needed = sum(natural) + gaps(lines.length, crossGap);
    const spare = (cross ?? needed) - needed;
    const stretches = alignContent === 'stretch';
    const growth = stretches ? Math.max(0, spare) / (lines.length || 1) : 0;
    const [first, betweenLines] = stretches
      ? [0, 0]
      : spread(alignContent, spare, lines.length, wrap === 'reverse');

    /** Its size across a line, and where it starts there. */
    function fit({ item, size, shift }: Entry, thickness: number): Fit {
      const [own, ends] = [alignOf(item), marginsOf(item, crossAxis)];
      if (isRow) {
        const { height, definite } = heightIn(item, size, thickness, own, wholeHeight, ends);
        return {
          size: height,
          offset: shift + offsetWithin(ends, own, thickness - height),
          definite,
        };
      }
      const width =
        own === 'stretch' && !autosOf(ends)
          ? widthWithin(item, thickness, own, room.width)
          : widthOf(item, size);
      const { basis, height, aspectRatio } = item.style;
      const definite =
        room.definite || !!aspectRatio || resolveExtent(basis ?? height) !== undefined;
      return { size: width, offset: offsetWithin(ends, own, thickness - width), definite };
    }

    const places: Place[] = [];
    let across = first;
    lines.forEach((line, index) => {
      const thickness = natural[index] + growth;
      const left = (main ?? long) - lengthOf(line);
      const autos = left > 0 ? sum(line.map(({ ends }) => autosOf(ends))) : 0;
      const [start, between] = spread(justify, autos ? 0 : left, line.length, reverse);
      const auto = autos && left / autos;
      let along = start;
      for (const entry of line) {
        const { ends, size } = entry;
        const { offset, size: breadth, definite } = fit(entry, thickness);
        along += ends.before + (ends.autoBefore ? auto : 0);
        const u = reverse ? (main ?? long) - along - size : along;
        const v =
          wrap === 'reverse' ? (cross ?? needed) - across - offset - breadth : across + offset;
        places.push(
          isRow
            ? { x: u, y: v, width: size, height: breadth, definite }
            : { x: v, y: u, width: breadth, height: size, definite },
        );
        along += size + ends.after + (ends.autoAfter ? auto : 0) + mainGap + between;
      }
      across += thickness + crossGap + betweenLines;
    });
    const thick = needed + growth * lines.length;
    const baselineItem = (): number => {
      const line = lines.at(wrap === 'reverse' ? -1 : 0) ?? [];
      return entries.indexOf(line.find(sharesBaseline) ?? line.at(reverse ? -1 : 0)!);
    };
    const [width, height] = isRow ? [long, thick] : [thick, long];
    return { places, width, height, baselineItem };
  }

  return {
    padding,
    arrange,
    contentWidth(items, sizing, height) {
      const widths = items.map((item) => {
        const own = resolveExtent(item.style.height, height);
        return outerWidth(
          item,
          sizing,
          isRow ? widthInRow(item, height) : widthByRatio(item, own, height),
        );
      });
      const sideBySide = isRow && !(wrap && sizing === 'min');
      return sideBySide ? Math.max(0, sum(widths) + gaps(items.length, mainGap)) : greatest(widths);
    },
  };
}

function entryOf(
  item: Item,
  ends: Ends,
  axis: Axis,
  whole: number | undefined,
  content: Item['contentWidth'],
): Entry {
  const given = resolveExtent(item.style[axis], whole);
  // With no minimum of its own, an item is not squeezed below its content.
  const automatic = (): number =>
    leastOf(item, axis, whole) !== undefined || item.scrolls
      ? 0
      : Math.min(given ?? Infinity, content('min'));
  const { basis } = item.style;
  const base = (basis === undefined ? given : resolveExtent(basis, whole)) ?? content('max');
  const limit = (size: number): number =>
    clampSize(
      item,
      axis,
      size < base || basis !== undefined ? Math.max(size, automatic()) : size,
      whole,
    );
  return { item, ends, base, limit, size: limit(base), shift: 0 };
}

function breakLines(entries: Entry[], room: number, gap: number): Entry[][] {
  const lines: Entry[][] = [];
  let used = 0;
  for (const entry of entries) {
    used += gap + outerSize(entry);
    if (!lines.length || used > room + EPSILON) {
      lines.push([]);
      used = outerSize(entry);
    }
    lines.at(-1)!.push(entry);
  }
  return lines;
}

/** Grows or shrinks a line to its room. An item that meets a limit keeps it, and the rest go on. */
function share(line: Entry[], room: number): void {
  const growing = sum(line.map(outerSize)) < room;
  const factor = ({ item }: Entry): number => (growing ? item.style.grow : item.style.shrink);
  const weight = (entry: Entry): number => factor(entry) * (growing ? 1 : entry.base);
  let open = line.filter(
    (entry) => factor(entry) > 0 && (growing ? entry.base <= entry.size : entry.base >= entry.size),
  );
  const spare = (): number =>
    room - sum(line.map(outerSize)) + sum(open.map(({ size, base }) => size - base));
  const initial = spare();
  while (open.length) {
    // Factors that add up to less than one take only that share of the room.
    const partial = initial * Math.min(1, sum(open.map(factor)));
    const left = spare();
    const whole = sum(open.map(factor)) >= 1 || Math.abs(left) < Math.abs(partial);
    const unit = (whole ? left : partial) / (sum(open.map(weight)) || Infinity);
    const errors = open.map((entry) => {
      const wanted = entry.base + unit * weight(entry);
      entry.size = entry.limit(wanted);
      return entry.size - wanted;
    });
    const total = sum(errors);
    open = Math.abs(total) < EPSILON ? [] : open.filter((_, i) => errors[i] * total <= 0);
  }
}

/** The room before the first item, and the extra between each two. */
function spread(
  justify: Justify,
  spare: number,
  count: number,
  reversed: boolean,
): [number, number] {
  if (justify === 'center' || justify === 'end') return [offsetFor(justify, spare), 0];
  if (justify === 'start') return [0, 0];
  // What is spread around and overflows keeps to the top or left, even when reversed.
  if (spare < 0) return [reversed && justify !== 'space-between' ? spare : 0, 0];
  if (justify === 'space-between') return [0, count > 1 ? spare / (count - 1) : 0];
  const between = spare / (justify === 'space-around' ? count : count + 1);
  return [justify === 'space-around' ? between / 2 : between, between];
}
