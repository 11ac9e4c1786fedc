import { gaps, greatest, sum } from './item.ts';
import { type GridTrack, limitsOf } from './track-list.ts';

/** What an item needs of the tracks that it covers. */
export interface Demand {
  readonly start: number;
  readonly span: number;
  /** Below this it would overflow; `automatic` says that comes from its content. */
  readonly least: number;
  readonly automatic: boolean;
  readonly most: number;
  /** They take their room even where its content is given none. */
  readonly margins?: number;
}

/** Sizes tracks as CSS grid does. `room` is a size, or which content size to find. */
export function sizeTracks(
  tracks: GridTrack[],
  demands: Demand[],
  gap: number,
  room: number | 'min' | 'max',
): number[] {
  const limits = tracks.map(limitsOf);
  const sizes = limits.map(({ min }) => min ?? 0);
  const ceilings = limits.map(({ max }, i) => Math.max(max ?? Infinity, sizes[i]));
  const covered = ({ start, span }: Demand): number[] =>
    Array.from({ length: span }, (_, i) => start + i);
  const frOf = (i: number): number => limits[i].fr;
  const isFlexible = (i: number): boolean => frOf(i) > 0;
  const hasAutoMin = (i: number): boolean => limits[i].min === undefined;
  const hasAutoMax = (i: number): boolean => limits[i].max === undefined && !isFlexible(i);
  const lacking = (demand: Demand, need: number, have: number[]): number =>
    need - gaps(demand.span, gap) - sum(covered(demand).map((i) => have[i]));
  /** Each track gets the most that any of the demands would give it. */
  const grow = (
    into: number[],
    group: Demand[],
    parts: (demand: Demand) => [number, number][],
  ): void => {
    const planned = new Map<number, number>();
    for (const [i, extra] of group.flatMap(parts))
      planned.set(i, Math.max(planned.get(i) ?? 0, extra));
    for (const [i, extra] of planned) into[i] += extra;
  };

  const flexible = demands.filter((demand) => covered(demand).some(isFlexible));
  const rigid = demands.filter((demand) => !covered(demand).some(isFlexible));
  for (const span of [...new Set(rigid.map((demand) => demand.span))].sort((a, b) => a - b)) {
    const group = rigid.filter((demand) => demand.span === span);
    const autos = (demand: Demand): number[] => covered(demand).filter(hasAutoMax);
    grow(sizes, group, (demand) => {
      // Content does not push tracks beyond the lengths that limit them all.
      const cap = sum(
        covered(demand).map((i) => Math.max(limits[i].max ?? Infinity, limits[i].min ?? 0)),
      );
      const need = demand.automatic ? Math.min(demand.least, cap + gaps(span, gap)) : demand.least;
      const growing = covered(demand).filter(hasAutoMin);
      const unlimited = growing.filter(hasAutoMax);
      const headroom = (i: number): number => ceilings[i] - sizes[i];
      return distribute(
        lacking(demand, need, sizes),
        growing,
        headroom,
        unlimited.length ? unlimited : growing,
      );
    });
    // A track that no item has sized yet takes the rest before those that have a ceiling.
    const unsized = ceilings.map((ceiling) => ceiling === Infinity);
    const raised = ceilings.map((ceiling, i) =>
      unsized[i] ? sizes[i] : Math.max(ceiling, sizes[i]),
    );
    grow(raised, group, (demand) =>
      distribute(
        lacking(demand, demand.most, raised),
        autos(demand),
        (i) => (unsized[i] ? Infinity : 0),
        autos(demand),
      ),
    );
    for (const i of group.flatMap(autos)) ceilings[i] = raised[i];
  }
  grow(sizes, flexible, (demand) => {
    const shared = covered(demand).filter(isFlexible).filter(hasAutoMin);
    const need = demand.automatic && demand.span > 1 ? (demand.margins ?? 0) : demand.least;
    const unit = Math.max(0, lacking(demand, need, sizes)) / sum(shared.map(frOf));
    return shared.map((i) => [i, unit * frOf(i)]);
  });
  if (room === 'min') return sizes;

  const all = tracks.map((_, i) => i);
  const autos = all.filter(hasAutoMax);
  const spare = (): number =>
    room === 'max' ? Infinity : room - gaps(tracks.length, gap) - sum(sizes);
  const headroom = (i: number): number => (ceilings[i] === Infinity ? 0 : ceilings[i] - sizes[i]);
  for (const [i, extra] of distribute(spare(), all, headroom)) sizes[i] += extra;

  /** The size of `1fr` at which some tracks fill a length. */
  const frFor = (indexes: number[], length: number): number => {
    let open = indexes.filter(isFlexible);
    for (;;) {
      const fixed = sum(indexes.filter((i) => !open.includes(i)).map((i) => sizes[i]));
      const unit = (length - gaps(indexes.length, gap) - fixed) / Math.max(1, sum(open.map(frOf)));
      const fitting = open.filter((i) => unit * frOf(i) >= sizes[i]);
      if (fitting.length === open.length) return open.length ? unit : 0;
      open = fitting;
    }
  };
  const fr =
    room === 'max'
      ? greatest([
          ...all.filter(isFlexible).map((i) => sizes[i] / Math.max(1, frOf(i))),
          ...flexible.map((demand) => frFor(covered(demand), demand.most)),
        ])
      : frFor(all, room);
  for (const i of all) sizes[i] = Math.max(sizes[i], fr * frOf(i));

  const stretch = room === 'max' ? 0 : Math.max(0, spare()) / autos.length;
  return sizes.map((size, i) => (hasAutoMax(i) ? size + stretch : size));
}

/** Shares an amount equally, each track up to its headroom; those `beyond` share what is left. */
function distribute(
  amount: number,
  indexes: number[],
  headroom: (index: number) => number,
  beyond: number[] = [],
): [index: number, extra: number][] {
  let left = Math.max(0, amount);
  const shares = indexes
    .map((i): [number, number] => [i, Math.max(0, headroom(i))])
    .sort((a, b) => Math.sign(a[1] - b[1]) || 0)
    .map(([i, most], done): [number, number] => {
      const extra = Math.min(most, left / (indexes.length - done));
      left -= extra;
      return [i, extra];
    });
  return shares.map(([i, extra]) => [i, extra + (beyond.includes(i) ? left / beyond.length : 0)]);
}
