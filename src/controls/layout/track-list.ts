import {
  LENGTH_UNITS,
  MAX_TRACKS,
  parseCall,
  parseQuantity,
  split,
  splitList,
} from '../../core/extension.ts';
import { EPSILON, sum } from './item.ts';

/** A column or row: pixels, a share of the spare room, or as large as the content. */
export type Track = { readonly px: number } | { readonly fr: number } | 'auto';

/** A grid also takes a `minmax()` of two. */
export type GridTrack = Track | { readonly min: Track; readonly max: Track };

/** Tracks that repeat as often as there is room. With `auto-fit`, those that stay empty are dropped. */
interface AutoRepeat {
  readonly repeat: 'auto-fill' | 'auto-fit';
  readonly tracks: GridTrack[];
}

export type TrackList = (GridTrack | AutoRepeat)[];

/** The least and greatest size of a track, in px; `undefined` where that depends on its items. */
export interface Limits {
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly fr: number;
}

const pxOf = (track: Track): number | undefined =>
  track !== 'auto' && 'px' in track ? track.px : undefined;
const frOf = (track: Track): number => (track !== 'auto' && 'fr' in track ? track.fr : 0);
const isAutoRepeat = (entry: GridTrack | AutoRepeat): entry is AutoRepeat =>
  entry !== 'auto' && 'repeat' in entry;

export function limitsOf(track: GridTrack): Limits {
  const { min, max } = track !== 'auto' && 'min' in track ? track : { min: track, max: track };
  return { min: pxOf(min), max: pxOf(max), fr: frOf(max) };
}

/** What a track counts as while repeats are counted; `NaN` if neither of its limits is a length. */
function fixedSize(track: GridTrack): number {
  const { min, max } = limitsOf(track);
  return Math.max(min ?? 0, max ?? min ?? NaN);
}

const tracksIn = (list: TrackList): GridTrack[] =>
  list.flatMap((entry) => (isAutoRepeat(entry) ? entry.tracks : entry));

/** Parses a list such as `120 minmax(80, 1fr) repeat(2, auto)`; `undefined` if it is not one. */
export function parseTrackList(text: string): TrackList | undefined {
  const list: TrackList = [];
  for (const word of split(text.toLowerCase())) {
    const [name, inside] = parseCall(word);
    const [times, pattern = ''] = name === 'repeat' ? splitList(inside) : ['1', word];
    const tracks = split(pattern).map(parseGridTrack);
    if (!tracks.length || !tracks.every((track) => !!track)) return;
    if (times === 'auto-fill' || times === 'auto-fit') list.push({ repeat: times, tracks });
    else if (!/^\d+$/.test(times) || list.length + tracks.length * Number(times) > MAX_TRACKS)
      return;
    else for (let i = 0; i < Number(times); i++) list.push(...tracks);
  }
  const repeats = list.filter(isAutoRepeat).length;
  const countable = repeats === 1 && tracksIn(list).every((track) => fixedSize(track) >= 0);
  return !repeats || countable ? list : undefined;
}

/** The same with no `minmax()`, `auto-fill` or `auto-fit`, as tables take it. */
export function parseTracks(text: string): Track[] | undefined {
  const list = parseTrackList(text);
  return list?.every((entry) => entry === 'auto' || 'px' in entry || 'fr' in entry)
    ? list
    : undefined;
}

function parseGridTrack(word: string): GridTrack | undefined {
  const [name, inside] = parseCall(word);
  if (name !== 'minmax') return parseTrack(word);
  const [min, max, ...more] = splitList(inside).map(parseTrack);
  return min && max && !frOf(min) && !more.length ? { min, max } : undefined;
}

function parseTrack(word: string): Track | undefined {
  if (word === 'auto') return word;
  const [px, fr] = [parseQuantity(word, LENGTH_UNITS), parseQuantity(word, { fr: 1 })];
  return px >= 0 && px < Infinity ? { px } : fr > 0 && fr < Infinity ? { fr } : undefined;
}

/** A track of a list that has been written out. `optional` ones came from `auto-fit`. */
export interface ListedTrack {
  readonly track: GridTrack;
  readonly optional: boolean;
}

/** Writes out `auto-fill` or `auto-fit` for some room, or once if that is not known. */
export function expandTracks(list: TrackList, gap: number, room?: number): ListedTrack[] {
  const lengthOf = (tracks: GridTrack[]): number =>
    sum(tracks.map((track) => fixedSize(track) + gap));
  return list.flatMap((entry) => {
    if (!isAutoRepeat(entry)) return { track: entry, optional: false };
    const once = tracksIn(list);
    const spare = (room ?? 0) + gap - lengthOf(once) + EPSILON;
    const fitting = spare / Math.max(1, lengthOf(entry.tracks));
    const more = Math.min(fitting, (MAX_TRACKS - once.length) / entry.tracks.length);
    const unit = entry.tracks.map((track) => ({ track, optional: entry.repeat === 'auto-fit' }));
    return Array.from({ length: 1 + Math.max(0, Math.floor(more)) }, () => unit).flat();
  });
}
