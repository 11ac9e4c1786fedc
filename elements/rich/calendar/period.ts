import {
  addMonths,
  FIRST_DAY,
  firstWeekdayOf,
  LAST_DAY,
  monthStart,
  parseDay,
  wallTime,
  weekStart,
} from '../../../src/controls/days.ts';
import { clamp } from '../../../src/core/extension.ts';
import type { NcCalendarAttributes } from './attributes.ts';

/** The days that a calendar shows, as its attributes have them at one moment. */
export class Period {
  readonly locale: string;
  readonly firstWeekday: number;
  readonly today: number;
  readonly least: number;
  readonly most: number;
  readonly first: number;
  readonly last: number;
  /** In months, or in the day view in days. */
  readonly length: number;
  readonly monthly: boolean;

  constructor(calendar: NcCalendarAttributes, locale: string) {
    this.locale = locale;
    this.firstWeekday = calendar.firstWeekday ?? firstWeekdayOf(this.locale);
    this.today = Math.floor(wallTime(Date.now(), calendar.timeZone));
    this.least = parseDay(calendar.min) ?? FIRST_DAY;
    this.most = parseDay(calendar.max) ?? LAST_DAY;
    this.monthly = calendar.view === 'month';
    this.length = this.monthly ? calendar.months : calendar.days;
    const day = parseDay(calendar.date ?? calendar.value) ?? this.limit(this.today);
    this.first = this.monthly
      ? monthStart(day)
      : this.length === 7
        ? weekStart(day, this.firstWeekday)
        : day;
    this.last = this.shift(this.first, 1) - 1;
  }

  has(day: number | undefined): boolean {
    return day !== undefined && day >= this.first && day <= this.last;
  }

  limit(day: number): number {
    return clamp(day, this.least, this.most);
  }

  /** The same day, some periods on. */
  shift(day: number, periods: number): number {
    return this.monthly ? addMonths(day, periods * this.length) : day + periods * this.length;
  }

  /** The start of a period that has a day in it, and lies as near this one as can be. */
  startFor(day: number): number {
    if (this.has(day)) return this.first;
    if (!this.monthly) return this.shift(this.first, Math.floor((day - this.first) / this.length));
    return monthStart(day, day < this.first ? 0 : 1 - this.length);
  }

  /** Whether the period before (-1), today (0) or the period after (1) has a day that can be chosen. */
  canGo(step: number): boolean {
    return step
      ? step < 0
        ? this.first > this.least
        : this.last < this.most
      : this.limit(this.today) === this.today;
  }

  /** The day that a key goes to. `across` is the step that it makes in reading order. */
  dayFor({ key, shiftKey }: KeyboardEvent, day: number, across: number): number | undefined {
    const start = this.monthly ? weekStart(day, this.firstWeekday) : this.first;
    const page = (step: number): number =>
      this.monthly ? addMonths(day, step * (shiftKey ? 12 : 1)) : this.shift(day, step);
    if (across) return day + across * (/Up|Down/.test(key) ? 7 : 1);
    return {
      Home: start,
      End: this.monthly ? start + 6 : this.last,
      PageUp: page(-1),
      PageDown: page(1),
    }[key];
  }
}
