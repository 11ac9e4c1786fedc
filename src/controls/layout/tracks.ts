import {
  LENGTH_UNITS,
  MAX_TRACKS,
  parseCall,
  parseQuantity,
  split,
  splitList,
} from '../../core/extension.ts';
import { gaps, greatest, sum } from './item.ts';

/** A column or row of a grid: pixels, a share of the spare room, or as large as its content. */
export type Track = { readonly px: number } | { readonly fr: number } | 'auto';

/** What an item needs of the tracks that it covers. */
export interface Demand {
  readonly start: number;
  readonly span: number;
  /** Below this it would overflow; `automatic` says that comes from its content. */
  readonly least: number;
  readonly automatic: boolean;
  readonly most: number;
}

/** Parses a list such as `120 1fr repeat(2, auto)`; `undefined` if it is not one. */
export function parseTracks(text: string): Track[] | undefined {
  const tracks: Track[] = [];
  for (const word of split(text.toLowerCase())) {
    const [name, inside] = parseCall(word);
    const [times, pattern = ''] = name === 'repeat' ? splitList(inside) : ['1', word];
    const unit = split(pattern).map(parseTrack);
    const total = tracks.length + unit.length * Number(times);
    if (!/^\d+$/.test(times) || unit.includes(undefined) || total > MAX_TRACKS) return;
    while (tracks.length < total) tracks.push(...(unit as Track[]));
  }
  return tracks;
}

function parseTrack(word: string): Track | undefined {
  if (word === 'auto') return word;
  const [px, fr] = [parseQuantity(word, LENGTH_UNITS), parseQuantity(word, { fr: 1 })];
  return px >= 0 && px < Infinity ? { px } : fr > 0 && fr < Infinity ? { fr } : undefined;
}

const frOf = (track: Track): number => (track !== 'auto' && 'fr' in track ? track.fr : 0);

/** Sizes tracks as CSS grid does. `room` is a size, or which content size to find. */
export function sizeTracks(
  tracks: Track[],
  demands: Demand[],
  gap: number,
  room: number | 'min' | 'max',
): number[] {
  const sizes = tracks.map((track) => (track !== 'auto' && 'px' in track ? track.px : 0));
  const ceilings = tracks.map((track, i) => (track === 'auto' ? Infinity : sizes[i]));
  const covered = ({ start, span }: Demand): number[] =>
    Array.from({ length: span }, (_, i) => start + i);
  const isAuto = (i: number): boolean => tracks[i] === 'auto';
  const isFlexible = (i: number): boolean => frOf(tracks[i]) > 0;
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
    const autos = (demand: Demand): number[] => covered(demand).filter(isAuto);
    grow(sizes, group, (demand) =>
      distribute(
        lacking(demand, demand.least, sizes),
        autos(demand),
        (i) => ceilings[i] - sizes[i],
        true,
      ),
    );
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
        true,
      ),
    );
    for (const i of group.flatMap(autos)) ceilings[i] = raised[i];
  }
  grow(sizes, flexible, (demand) => {
    const shared = covered(demand).filter(isFlexible);
    const need = demand.automatic && demand.span > 1 ? 0 : demand.least;
    const unit =
      Math.max(0, lacking(demand, need, sizes)) / sum(shared.map((i) => frOf(tracks[i])));
    return shared.map((i) => [i, unit * frOf(tracks[i])]);
  });
  if (room === 'min') return sizes;

  const all = tracks.map((_, i) => i);
  const autos = all.filter(isAuto);
  const spare = (): number =>
    room === 'max' ? Infinity : room - gaps(tracks.length, gap) - sum(sizes);
  const headroom = (i: number): number => (ceilings[i] === Infinity ? 0 : ceilings[i] - sizes[i]);
  for (const [i, extra] of distribute(spare(), autos, headroom, false)) sizes[i] += extra;

  /** The size of `1fr` at which some tracks fill a length. */
  const frFor = (indexes: number[], length: number): number => {
    let open = indexes.filter(isFlexible);
    for (;;) {
      const fixed = sum(indexes.filter((i) => !open.includes(i)).map((i) => sizes[i]));
      const unit =
        (length - gaps(indexes.length, gap) - fixed) /
        Math.max(1, sum(open.map((i) => frOf(tracks[i]))));
      const fitting = open.filter((i) => unit * frOf(tracks[i]) >= sizes[i]);
      if (fitting.length === open.length) return open.length ? unit : 0;
      open = fitting;
    }
  };
  const fr =
    room === 'max'
      ? greatest([
          ...all.filter(isFlexible).map((i) => sizes[i] / Math.max(1, frOf(tracks[i]))),
          ...flexible.map((demand) => frFor(covered(demand), demand.most)),
        ])
      : frFor(all, room);
  for (const i of all) sizes[i] = Math.max(sizes[i], fr * frOf(tracks[i]));

  const stretch = room === 'max' ? 0 : Math.max(0, spare()) / autos.length;
  return sizes.map((size, i) => (isAuto(i) ? size + stretch : size));
}

/** Shares an amount equally, each track up to its headroom; `beyond` shares what is left as well. */
function distribute(
  amount: number,
  indexes: number[],
  headroom: (index: number) => number,
  beyond: boolean,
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
  return beyond ? shares.map(([i, extra]) => [i, extra + left / indexes.length]) : shares;
}
