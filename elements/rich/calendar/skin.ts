import type { Definition } from '../../../src/controls/components/definitions.ts';
import type { Size } from '../../../src/core/extension.ts';
import { dateOf, formatter } from '../../../src/controls/days.ts';
import type { StandIn } from '../../../src/rich/stand-ins.ts';
import { face } from '../../controls/skins/common.ts';
import { sketchDays } from './day-view.ts';
import { MONTH_HEIGHT, MONTH_WIDTH, sketchMonths } from './month-view.ts';
import type { Period } from './period.ts';
import type { Sketch, Spot } from './sketch.ts';
import { sketchToolbar, TOOLBAR_HEIGHT } from './toolbar.ts';

/** What a calendar's compositions are given. They draw what lies behind its days. */
export interface CalendarData {
  readonly value: string;
  readonly view: 'month' | 'day';
  /** How many months or days it shows. */
  readonly count: number;
  readonly hours: number;
}

export const calendarSkin: Definition<CalendarData> = {
  name: 'nc-calendar',
  size({ data: { view, count, hours }, style: { fontSize } }) {
    const across = Math.min(3, count);
    const [width, height] =
      view === 'month'
        ? [across * MONTH_WIDTH, Math.ceil(count / across) * (MONTH_HEIGHT + (count > 1 ? 2 : 0))]
        : [Math.max(22, 4 + count * 7), 5 + hours * 2.5];
    return {
      width: Math.round(width * fontSize),
      height: Math.round((height + TOOLBAR_HEIGHT) * fontSize),
    };
  },
  states: {
    default: (subject) => [face(subject, subject.style.surface, subject.style.border)],
    invalid: (subject) => [face(subject, subject.style.surface, subject.style.danger)],
  },
};

export function titleOf({ locale, monthly, first, last, length }: Period): string {
  const options: Intl.DateTimeFormatOptions = monthly
    ? { year: 'numeric', month: length > 1 ? 'short' : 'long' }
    : { dateStyle: length > 1 ? 'medium' : 'long' };
  return formatter(locale, options).formatRange(dateOf(first), dateOf(last));
}

/** Draws a period into a sketch, and returns the stand-ins of its toolbar. */
export function sketchCalendar(
  sketch: Sketch,
  period: Period,
  { width, height }: Size,
  hours: number[],
): StandIn<Spot>[] {
  const { monthly, first, length } = period;
  const top = Math.round(sketch.em * TOOLBAR_HEIGHT);
  const area = {
    x: 1,
    y: top,
    width: Math.max(0, width - 2),
    height: Math.max(0, height - top - 1),
  };
  if (monthly) sketchMonths(sketch, area, first, length, period.firstWeekday);
  else sketchDays(sketch, area, first, length, hours);
  const span: [number, Intl.RelativeTimeFormatUnit] = monthly
    ? [length, 'month']
    : length % 7
      ? [length, 'day']
      : [length / 7, 'week'];
  return sketchToolbar(sketch, { x: 0, y: 0, width, height: top }, titleOf(period), span, (step) =>
    period.canGo(step),
  );
}
