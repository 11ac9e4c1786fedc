import { DAY, parseDay, wallTime } from '../../controls/days.ts';

/** `2026-03-08` is a whole day, `2026-03-08T09:30` a time on the calendar's clock, and the rest instants. */
export type EventTime = string | number | Date;

export interface CalendarEvent {
  readonly title: string;
  readonly start: EventTime;
  /** A date alone is its last day. Without an end, it takes its day, or an hour from its time. */
  readonly end?: EventTime;
  /** Any CSS colour. Unset, the accent. */
  readonly color?: string;
  readonly location?: string;
  /** Its tooltip, and its description for screen readers. */
  readonly notes?: string;
}

/** An event in wall time, up to but not including `to`. */
export interface Entry {
  readonly event: CalendarEvent;
  readonly from: number;
  readonly to: number;
  readonly allDay: boolean;
}

const TIME = /^(.{10})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?(Z|[+-]\d\d(?::?\d\d)?))?)?$/i;

/** `Date.parse` is sure to know only `Z` and `+01:00`. */
const standardOffset = (offset = 'Z'): string =>
  /z/i.test(offset) ? 'Z' : `${offset.slice(0, 3)}:${offset.slice(3).slice(-2) || '00'}`;

function read(time: EventTime, zone?: string): { wall: number; whole?: boolean; instant?: number } {
  const [, date, clock, offset] = (typeof time === 'string' && TIME.exec(time)) || [];
  const day = parseDay(date);
  if (day !== undefined && !clock) return { wall: day, whole: true };
  const given = typeof time === 'number' || time instanceof Date ? Number(time) : NaN;
  const instant =
    day === undefined ? given : Date.parse(`${date}T${clock}${standardOffset(offset)}`);
  if (!(Math.abs(instant) < 1e15))
    throw new Error('a time is a Date, or text such as 2026-03-08T09:30');
  return clock && !offset ? { wall: instant / DAY } : { wall: wallTime(instant, zone), instant };
}

/** Throws if the event is not one. */
export function entryOf(event: CalendarEvent, zone?: string): Entry {
  if (typeof event?.title !== 'string') throw new Error('each event needs a title');
  if (event.color && !CSS.supports('color', event.color))
    throw new Error(`${event.color} is not a colour`);
  const start = read(event.start, zone);
  const from = start.wall;
  const open = event.end === undefined || event.end === null;
  if (open && !start.whole) {
    const to = (Math.round(from * DAY) + DAY / 24) / DAY;
    return { event, from, to: Math.min(to, Math.floor(from) + 1), allDay: false };
  }
  const end = open ? start : read(event.end, zone);
  const allDay = !!start.whole && !!end.whole;
  const to = end.whole ? end.wall + 1 : end.wall;
  // When clocks go back, an event can end at an earlier time than it started at.
  const length = (end.instant! - start.instant!) / DAY || to - from;
  // Whether an instant is before a time on the wall depends on the zone, which can be set later.
  const comparable = typeof start.instant === typeof end.instant;
  if (comparable && (length < 0 || (end.whole && !length)))
    throw new Error(`"${event.title}" ends before it starts`);
  return { event, from, to: to > from ? to : from + Math.max(0, length), allDay };
}

export const firstDayOf = ({ from }: Entry): number => Math.floor(from);
/** One that ends at midnight has no part in the day after. */
export const lastDayOf = (entry: Entry): number =>
  Math.max(firstDayOf(entry), Math.ceil(entry.to) - 1);

export function entriesWithin(entries: readonly Entry[], first: number, last: number): Entry[] {
  return entries.filter((entry) => firstDayOf(entry) <= last && lastDayOf(entry) >= first);
}

/** Part of an entry, with the lane that keeps it clear of the others. */
export interface Slot {
  readonly entry: Entry;
  readonly start: number;
  readonly end: number;
  lane: number;
  /** How many lanes it and all that overlap it, however indirectly, take. */
  lanes: number;
}

/** Gives each the first lane that is free, taking earlier and then longer ones first. */
export function assignLanes(entries: Entry[], extent: (entry: Entry) => [number, number]): Slot[] {
  const slots = entries.map((entry): Slot => {
    const [start, end] = extent(entry);
    return { entry, start, end, lane: 0, lanes: 1 };
  });
  slots.sort((a, b) => a.start - b.start || b.end - a.end || a.entry.from - b.entry.from);
  let cluster: Slot[] = [];
  let ends: number[] = [];
  const close = (): void => {
    for (const slot of cluster) slot.lanes = ends.length;
    [cluster, ends] = [[], []];
  };
  for (const slot of slots) {
    // Times are fractions of a day, so the same one can come out a hair apart.
    const isFree = (end: number): boolean => end <= slot.start + 1e-9;
    if (ends.every(isFree)) close();
    slot.lane = ends.some(isFree) ? ends.findIndex(isFree) : ends.length;
    ends[slot.lane] = slot.end;
    cluster.push(slot);
  }
  close();
  return slots;
}
