import {
  countBetween,
  keyword,
  restrict,
  text,
  type ValueType,
} from '../../../src/core/extension.ts';
import { isoOf, parseDay, wallTime } from '../../../src/controls/days.ts';
import type { CalendarEvent } from '../../../src/rich/calendar/events.ts';
import { attribute } from '../../base/attribute.ts';
import { formFlag, reflected } from '../../base/form-attributes.ts';
import { NcValued } from '../../controls/base/valued.ts';
import { jsonList } from '../json.ts';

const date: ValueType<string> = {
  expected: 'a date such as 2026-03-08',
  parse(value) {
    const written =
      value instanceof Date ? isoOf(Math.floor(wallTime(Number(value)))) : text.parse(value);
    return parseDay(written) === undefined ? undefined : written;
  },
};

// `Intl` throws on those that it does not know.
export const locale = restrict<string>(
  { ...text, parse: (value) => text.parse(value)?.replaceAll('_', '-') },
  'a language tag such as en-GB',
  (tag) => !!new Intl.Locale(tag),
);
const zone = restrict(text, 'a time zone such as Europe/Oslo', (name) => wallTime(0, name) < 1);
const events = jsonList<CalendarEvent>('a list of events, each with a title and a start');

const reshapes = { changed: (calendar: NcCalendarAttributes) => calendar.viewChanged() };
const dateSet = (calendar: NcCalendarAttributes): void => calendar.dateSet();

/** What can be set on a calendar. */
export abstract class NcCalendarAttributes extends NcValued {
  /** Whole months, or days with their hours. */
  @attribute(keyword('month', 'day'), 'month', reshapes) declare view: 'month' | 'day';
  /** The first day that it shows, or a day of the first month. Unset, it shows its value, or today. */
  @attribute(date, undefined, { changed: dateSet, repeated: dateSet }) declare date:
    string | undefined;
  /** How many months the month view shows. */
  @attribute(countBetween(1, 24), 1, reshapes) declare months: number;
  /** How many days the day view shows. Seven are a week, from its first weekday. */
  @attribute(countBetween(1, 31), 1, reshapes) declare days: number;
  /** The hour at which the day view starts, from 0. */
  @attribute(countBetween(0, 23), 0) declare startHour: number;
  /** The hour at which the day view ends, up to 24. */
  @attribute(countBetween(1, 24), 24) declare endHour: number;
  /** The day on which weeks start, from 1, Monday, to 7. Unset, the locale's. */
  @attribute(countBetween(1, 7)) declare firstWeekday: number | undefined;
  /** A language tag for names and times. Unset, the nearest `lang`, or the browser's. */
  @attribute(locale) declare locale: string | undefined;
  /** The zone whose clock it shows. Unset, the user's. */
  @attribute(zone) declare timeZone: string | undefined;
  /** What it shows on its days. The attribute has them as JSON. */
  @attribute(events, []) declare events: readonly CalendarEvent[];
  /** The earliest date that can be chosen. */
  @reflected(date) declare min: string | undefined;
  /** The latest date that can be chosen. */
  @reflected(date) declare max: string | undefined;
  /** It is invalid while no date is chosen. */
  @reflected(formFlag, false) declare required: boolean;

  /** @internal */
  abstract viewChanged(): void;

  /** @internal */
  abstract dateSet(): void;
}
