import { resolveExtent } from '../../core/extension.ts';
import {
  type Align,
  type Arranger,
  type Axis,
  clamp,
  contribution,
  gaps,
  greatest,
  heightAt,
  heightIn,
  type Item,
  leastOf,
  offsetFor,
  type Place,
  type Room,
  splitGap,
  sum,
  widthIn,
} from './item.ts';

export type Justify =
  'start' | 'center' | 'end' | 'space-between' | 'space-around' | 'space-evenly';

export interface FlexOptions {
  readonly direction: 'row' | 'column';
  readonly gap?: number | readonly number[];
  readonly padding?: number | readonly number[];
  readonly align?: Align;
  readonly justify?: Justify;
  readonly wrap?: boolean;
}

/** An item along the main axis. */
interface Entry {
  readonly item: Item;
  readonly base: number;
  readonly limit: (size: number) => number;
  size: number;
}

/** Keeps rounding errors from wrapping a line that was measured to fit. */
const EPSILON = 1e-6;

/** Rows and columns, by the rules of CSS flexbox. */
export function flex(options: FlexOptions): Arranger {
  const { direction, padding, align = 'stretch', justify = 'start', wrap = false } = options;
  const isRow = direction === 'row';
  const [rowGap, columnGap] = splitGap(options.gap ?? 0);
  const [mainGap, crossGap] = isRow ? [columnGap, rowGap] : [rowGap, columnGap];
  const alignOf = (item: Item): Align => item.style.alignSelf ?? align;

  function arrange(items: Item[], room: Room): ReturnType<Arranger['arrange']> {
    const wholeHeight = room.definite ? room.height : undefined;
    const [main, cross] = isRow ? [room.width, room.height] : [room.height, room.width];
    const widthOf = (item: Item): number =>
      widthIn(item, room.width, !wrap && alignOf(item) === 'stretch');
    const entries = items.map((item) =>
      isRow
        ? entryOf(item, 'width', room.width, (sizing) => item.contentWidth(sizing))
        : entryOf(item, 'height', wholeHeight, () => item.contentHeight(widthOf(item))),
    );
    const longest = main ?? room.mostHeight;
    const lines = wrap && longest !== undefined ? breakLines(entries, longest, mainGap) : [entries];
    if (main !== undefined)
      for (const line of lines) share(line, main - gaps(line.length, mainGap));

    const crossOf = ({ item, size }: Entry): number =>
      isRow ? heightAt(item, size, wholeHeight) : widthOf(item);
    const natural = lines.map((line) =>
      !wrap && cross !== undefined ? cross : greatest(line.map(crossOf)),
    );
    const spare = Math.max(0, (cross ?? 0) - sum(natural) - gaps(lines.length, crossGap));
    const lengthOf = (line: Entry[]): number =>
      sum(line.map(({ size }) => size)) + gaps(line.length, mainGap);

    const places: Place[] = [];
    let across = 0;
    lines.forEach((line, index) => {
      const thickness = natural[index] + spare / lines.length;
      const [start, between] = spread(
        justify,
        (main ?? lengthOf(line)) - lengthOf(line),
        line.length,
      );
      let along = start;
      for (const { item, size } of line) {
        const own = alignOf(item);
        if (isRow) {
          const fitted = heightIn(item, size, thickness, own, wholeHeight);
          const y = across + offsetFor(own, thickness - fitted.height);
          places.push({ x: along, y, width: size, ...fitted });
        } else {
          const width =
            own === 'stretch' ? widthIn(item, thickness, true, room.width) : widthOf(item);
          const definite = room.definite || resolveExtent(item.style.height) !== undefined;
          places.push({
            x: across + offsetFor(own, thickness - width),
            y: along,
            width,
            height: size,
            definite,
          });
        }
        along += size + mainGap + between;
      }
      across += thickness + crossGap;
    });
    const [long, thick] = [greatest(lines.map(lengthOf)), Math.max(0, across - crossGap)];
    return isRow ? { places, width: long, height: thick } : { places, width: thick, height: long };
  }

  return {
    padding,
    arrange,
    contentWidth(items, sizing) {
      const widths = items.map((item) => contribution(item, sizing));
      const sideBySide = isRow && !(wrap && sizing === 'min');
      return sideBySide ? sum(widths) + gaps(items.length, mainGap) : greatest(widths);
    },
  };
}

function entryOf(
  item: Item,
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
  const base = given ?? content('max');
  const limit = (size: number): number =>
    clamp(item, axis, size < base ? Math.max(size, automatic()) : size, whole);
  return { item, base, limit, size: limit(base) };
}

function breakLines(entries: Entry[], room: number, gap: number): Entry[][] {
  const lines: Entry[][] = [];
  let used = 0;
  for (const entry of entries) {
    used += gap + entry.size;
    if (!lines.length || used > room + EPSILON) {
      lines.push([]);
      used = entry.size;
    }
    lines.at(-1)!.push(entry);
  }
  return lines;
}

/** Grows or shrinks a line to its room. An item that meets a limit keeps it, and the rest go on. */
function share(line: Entry[], room: number): void {
  const growing = sum(line.map(({ size }) => size)) < room;
  const factor = ({ item }: Entry): number => (growing ? item.style.grow : item.style.shrink);
  const weight = (entry: Entry): number => factor(entry) * (growing ? 1 : entry.base);
  let open = line.filter(
    (entry) => factor(entry) > 0 && (growing ? entry.base <= entry.size : entry.base >= entry.size),
  );
  const spare = (): number =>
    room - sum(line.map(({ size }) => size)) + sum(open.map(({ size, base }) => size - base));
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
function spread(justify: Justify, spare: number, count: number): [number, number] {
  if (justify === 'center' || justify === 'end') return [offsetFor(justify, spare), 0];
  if (justify === 'start' || spare < 0) return [0, 0];
  if (justify === 'space-between') return [0, count > 1 ? spare / (count - 1) : 0];
  const between = spare / (justify === 'space-around' ? count : count + 1);
  return [justify === 'space-around' ? between / 2 : between, between];
}
