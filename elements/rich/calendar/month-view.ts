import type { Rect } from '../../../src/core/extension.ts';
import { monthStart, weekStart } from '../../../src/controls/days.ts';
import { entriesWithin } from '../../../src/rich/calendar/events.ts';
import { cssAt, type StandIn } from '../../../src/rich/stand-ins.ts';
import { hairline, plate } from '../look.ts';
import type { Sketch, Spot } from './sketch.ts';

/** The size of a month that is given none, in em. */
export const MONTH_WIDTH = 19;
export const MONTH_HEIGHT = 17;
const WEEKS = 6;

/** Months side by side, and on further rows where they would be too narrow. */
export function sketchMonths(
  sketch: Sketch,
  area: Rect,
  first: number,
  count: number,
  firstWeekday: number,
): void {
  const across = monthsAcross(area.width, sketch.em, count);
  const [width, height] = [area.width / across, area.height / Math.ceil(count / across)];
  for (let i = 0; i < count; i++) {
    const month = monthStart(first, i);
    const rect = {
      x: area.x + (i % across) * width,
      y: area.y + Math.floor(i / across) * height,
      width,
      height,
    };
    if (count > 1) {
      const caption = { ...rect, height: sketch.em * 2 };
      sketch.write(sketch.format(month, { month: 'long' }), caption, { font: { fontWeight: 600 } });
      Object.assign(rect, {
        x: rect.x + 8,
        width: width - 16,
        y: rect.y + caption.height,
        height: height - caption.height,
      });
    }
    sketchMonth(sketch, rect, month, firstWeekday, count === 1);
  }
}

function monthsAcross(width: number, em: number, count: number): number {
  const most = Math.max(1, Math.floor(width / (em * 14)));
  return Math.ceil(count / Math.ceil(count / most)) || 1;
}

/** A month that is `alone` also shows the days of its neighbours that complete its weeks. */
function sketchMonth(
  sketch: Sketch,
  rect: Rect,
  month: number,
  firstWeekday: number,
  alone: boolean,
): void {
  const { em, lane, setting } = sketch;
  const [start, last] = [weekStart(month, firstWeekday), monthStart(month, 1) - 1];
  const [width, names, head] = [rect.width / 7, Math.round(em * 1.75), Math.round(em * 1.9)];
  const roomy = (rect.height - names) / WEEKS >= head + lane && width >= em * 3;
  // A small one keeps its rows in place from month to month; a large one needs the room.
  const weeks = roomy && alone ? Math.ceil((last + 1 - start) / 7) : WEEKS;
  const height = Math.max(0, rect.height - names - (roomy ? 0 : 6)) / weeks;
  const week = <T>(make: (i: number) => T): T[] => Array.from({ length: 7 }, (_, i) => make(i));

  sketch.addRow(
    week((i) => {
      const cell = { x: rect.x + i * width, y: rect.y, width, height: names };
      const short = sketch.format(start + i, { weekday: 'short' });
      const fits = week(
        (other) => sketch.format(start + other, { weekday: 'short' }).length * em * 0.55 < width,
      );
      sketch.note(
        fits.includes(false) ? sketch.format(start + i, { weekday: 'narrow' }) : short,
        cell,
      );
      const content = sketch.format(start + i, { weekday: 'long' });
      return { attributes: { role: 'columnheader' }, css: `${cssAt(cell)}overflow:clip`, content };
    }),
  );
  for (let row = 0, day = start; row < weeks && (alone || day <= last); row++, day += 7) {
    const [y, bottom] = [row, row + 1].map((n) => Math.round(rect.y + names + n * height));
    if (roomy) sketch.shapes.push(plate({ ...rect, y, height: 1 }, hairline(setting.style)));
    sketch.addRow(
      week((i): StandIn<Spot> => {
        const cell = { x: rect.x + i * width, y, width, height: bottom - y };
        const outside = day + i < month || day + i > last;
        if (roomy && i)
          sketch.shapes.push(
            plate({ ...cell, x: Math.round(cell.x), width: 1 }, hairline(setting.style)),
          );
        if (outside && !alone) return { attributes: { role: 'gridcell' } };
        return sketch.day(
          day + i,
          cell,
          roomy ? { ...cell, y: y + 1, height: head } : { ...cell, height: cell.height - 2 },
          outside,
        );
      }),
    );
    const [from, to] = alone ? [day, day + 6] : [Math.max(day, month), Math.min(day + 6, last)];
    const top = roomy ? y + head + 1 : bottom - 1;
    const strip = {
      x: rect.x + (from - day) * width,
      y: top,
      width: (to - from + 1) * width,
      height: bottom - top,
    };
    sketch.bars(entriesWithin(setting.entries, from, to), from, to - from + 1, strip);
  }
}
