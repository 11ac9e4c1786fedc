import { greatest } from '../../../src/controls/layout/item.ts';
import type { Rect } from '../../../src/core/extension.ts';
import { dateOf, formatter } from '../../../src/controls/days.ts';
import {
  assignLanes,
  entriesWithin,
  type Entry,
  firstDayOf,
  lastDayOf,
} from '../../../src/rich/calendar/events.ts';
import { mix } from '../../controls/skins/common.ts';
import { hairline, plate } from '../look.ts';
import { type Sketch, TIME } from './sketch.ts';

const MAX_LANES = 4;

/** A column for each day, with the hours from `startHour` up to `endHour` down the side. */
export function sketchDays(
  sketch: Sketch,
  area: Rect,
  first: number,
  count: number,
  [startHour, endHour]: number[],
): void {
  const { em, lane, shapes } = sketch;
  const { style, selected, locale } = sketch.setting;
  const gutter = Math.round(em * 3.75);
  const [left, width] = [area.x + gutter, Math.max(0, area.width - gutter) / count];
  const days = Array.from({ length: count }, (_, i) => first + i);
  const within = ({ from, to }: Entry, day: number): boolean =>
    from < day + endHour / 24 && (to > day + startHour / 24 || from >= day + startHour / 24);

  // What lasts a day or more goes above the hours, and so does what they would leave out.
  const entries = entriesWithin(sketch.setting.entries, first, first + count - 1);
  const isBar = (entry: Entry): boolean =>
    entry.to - entry.from >= 1 || !days.some((day) => within(entry, day));
  const bars = entries.filter(isBar);
  const timed = entries.filter((entry) => !isBar(entry));
  const lanes = greatest(
    assignLanes(bars, (entry) => [Math.max(first, firstDayOf(entry)), lastDayOf(entry) + 1]).map(
      (slot) => slot.lanes,
    ),
  );
  const [names, head] = [Math.round(em * 1.25), Math.round(em * 2.25)];
  const strip = {
    x: left,
    y: area.y + names + head,
    width: width * count,
    height: Math.min(MAX_LANES, lanes) * lane,
  };
  const [top, bottom] = [strip.y + strip.height + 4, area.y + area.height];
  const perHour = Math.max(1, bottom - top) / (endHour - startHour);
  const yOf = (hour: number): number => Math.round(top + (hour - startHour) * perHour);

  sketch.addRow(
    days.map((day, i) => {
      const column = { ...area, x: left + i * width, width };
      const hours = { x: Math.round(column.x), y: top, width, height: Math.max(0, bottom - top) };
      if (day === selected && count > 1) shapes.push(plate(hours, mix(style.accent, 5)));
      shapes.push(plate({ ...hours, width: 1 }, hairline(style)));
      sketch.note(sketch.format(day, { weekday: 'short' }), { ...column, height: names });
      return sketch.day(day, column, { ...column, y: area.y + names, height: head });
    }),
  );
  const every = Math.ceil(lane / perHour);
  for (let hour = startHour; hour < endHour; hour += every) {
    shapes.push(
      plate({ x: left - 4, y: yOf(hour), width: width * count + 4, height: 1 }, hairline(style)),
    );
    const label = { x: area.x, y: yOf(hour), width: gutter - 8, height: 0 };
    sketch.note(sketch.format(hour / 24, { hour: 'numeric' }), label, { align: 'end' });
  }
  sketch.bars(bars, first, count, strip);

  // A short event is drawn tall enough for its title, so it needs that much room of its own.
  const shortest = Math.min(endHour - startHour, (lane - 2) / perHour);
  for (const day of days) {
    const slots = assignLanes(
      timed.filter((entry) => within(entry, day)),
      ({ from, to }) => {
        const start = Math.max(startHour, Math.min(endHour - shortest, (from - day) * 24));
        return [start, Math.max(start + shortest, Math.min(endHour, (to - day) * 24))];
      },
    );
    for (const { entry, start, end, lane: own, lanes: all } of slots) {
      const [x, right] = [own, own + 1].map((n) =>
        Math.round(left + (day - first) * width + 2 + (n * (width - 3)) / all),
      );
      const rect = {
        x,
        y: yOf(start) + 1,
        width: Math.max(1, right - x - 2),
        height: Math.max(1, yOf(end) - yOf(start) - 1),
      };
      const oneDay = Math.floor(entry.from) === Math.floor(entry.to) && rect.width > em * 8;
      const when = oneDay
        ? formatter(locale, TIME).formatRange(dateOf(entry.from), dateOf(entry.to))
        : sketch.format(entry.from, TIME);
      sketch.event(entry, rect, entry.event.title, [when, String(entry.event.location ?? '')]);
    }
  }
}
