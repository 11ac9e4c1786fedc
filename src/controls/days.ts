// A day is a number counted from 1970-01-01, and a wall time is what a clock on the wall shows, as a
// number of days with a fraction. Neither has a zone, so adding to them is safe across clock changes.
import { memoize } from '../core/extension.ts';

export const DAY = 86_400_000;
/** The years 1 to 9999. A date input has no year 0. */
export const FIRST_DAY = -719_162;
export const LAST_DAY = 2_932_896;

export const dateOf = (wall: number): Date => new Date(Math.round(wall * DAY));
export const isoOf = (day: number): string => dateOf(day).toISOString().slice(0, 10);

/** `undefined` unless it is a real date, written as `2026-03-08`. */
export function parseDay(text: string | undefined): number | undefined {
  const day = /^\d{4}-\d\d-\d\d$/.test(text!) ? Date.parse(text!) / DAY : NaN;
  return day >= FIRST_DAY && isoOf(day) === text ? day : undefined;
}

/** The first of a month, counted from the month of `day`. */
export function monthStart(day: number, months = 0): number {
  const date = dateOf(day);
  return date.setUTCMonth(date.getUTCMonth() + months, 1) / DAY;
}

/** The same day of another month, or the last if that has fewer. */
export function addMonths(day: number, months: number): number {
  return Math.min(monthStart(day, months) + day - monthStart(day), monthStart(day, months + 1) - 1);
}

/** Weekdays go from 1, Monday, to 7. */
export function weekStart(day: number, firstWeekday: number): number {
  return day - ((dateOf(day).getUTCDay() - firstWeekday + 7) % 7);
}

/** The day that a key goes to in the grid of a month. `step` is that of an arrow, in reading order. */
export function dayAfterKey(
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  day: number,
  step: number,
  firstWeekday: number,
): number | undefined {
  if (step) return day + step * (/Up|Down/.test(key) ? 7 : 1);
  const start = weekStart(day, firstWeekday);
  const months = shiftKey ? 12 : 1;
  return {
    Home: start,
    End: start + 6,
    PageUp: addMonths(day, -months),
    PageDown: addMonths(day, months),
  }[key];
}

/** Where weeks start on Sunday or Saturday, for browsers that do not say. */
const SUNDAY = /BD|BR|CA|CO|GT|HK|ID|IL|IN|JP|KE|KR|MX|PE|PH|PK|PT|SA|SG|TH|TW|US|VE|ZA/;
const SATURDAY = /AF|BH|DZ|EG|IQ|IR|JO|KW|LY|OM|QA|SD|SY/;

export function firstWeekdayOf(tag: string): number {
  type Week = { readonly firstDay: number } | undefined;
  const locale = new Intl.Locale(tag) as Intl.Locale & Record<string, unknown>;
  const read = locale['getWeekInfo'] as (() => unknown) | undefined;
  const week = (read?.call(locale) ?? locale['weekInfo']) as Week;
  const { region = '' } = locale.maximize();
  return week?.['firstDay'] ?? (SUNDAY.test(region) ? 7 : SATURDAY.test(region) ? 6 : 1);
}

const formatOf = memoize((key) => new Intl.DateTimeFormat(...(JSON.parse(key) as [])));

/** Formats wall times, always in the calendar that the grid shows. */
export function formatter(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return formatOf(JSON.stringify([locale, { timeZone: 'UTC', calendar: 'gregory', ...options }]));
}

/** What the clocks of a zone show at an instant, in ms. Without a zone, the user's own. */
export function wallTime(instant: number, timeZone?: string): number {
  if (!timeZone) return (instant - new Date(instant).getTimezoneOffset() * 60_000) / DAY;
  const name = formatter('en', { timeZone, timeZoneName: 'longOffset' }).format(instant);
  const [, sign, hours = 0, minutes = 0] = /GMT(.)(\d\d):(\d\d)/.exec(name) ?? [];
  return (
    (instant + (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000) / DAY
  );
}

export const currentDay = (timeZone?: string): number => Math.floor(wallTime(Date.now(), timeZone));
