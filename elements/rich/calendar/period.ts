import {
  addMonths,
  currentDay,
  dayAfterKey,
  FIRST_DAY,
  firstWeekdayOf,
  LAST_DAY,
  monthStart,
  parseDay,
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
    this.today = currentDay(calendar.timeZone);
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
    if (!step) return this.limit(this.today) === this.today;
    return step < 0 ? this.first > this.least : this.last < this.most;
  }

  /** The day that a key goes to. `across` is the step that it makes in reading order. */
  dayFor(event: KeyboardEvent, day: number, across: number): number | undefined {
    if (this.monthly || across) return dayAfterKey(event, day, across, this.firstWeekday);
    return {
      Home: this.first,
      End: this.last,
      PageUp: this.shift(day, -1),
      PageDown: this.shift(day, 1),
    }[event.key];
  }
}
