import type { Shape, TextShape } from '../../../src/controls/components/shapes.ts';
import { dateOf, formatter } from '../../../src/controls/days.ts';
import { type Rect, rectOutline, type Style } from '../../../src/core/extension.ts';
import { clipLines } from '../../../src/rich/calendar/clip-lines.ts';
import {
  assignLanes,
  type CalendarEvent,
  type Entry,
  firstDayOf,
  lastDayOf,
} from '../../../src/rich/calendar/events.ts';
import { cssAt, type StandIn } from '../../../src/rich/stand-ins.ts';
import { leastRadius, mix, muted, textWidth } from '../../controls/skins/common.ts';
import { plate } from '../look.ts';

/** Something that can be clicked: a day, an event, or a button that goes some periods on (0 is today). */
export interface Spot {
  readonly rect: Rect;
  readonly day?: number;
  readonly event?: CalendarEvent;
  readonly step?: number;
}

export interface Setting {
  readonly style: Style;
  readonly locale: string;
  readonly entries: readonly Entry[];
  readonly today: number;
  readonly selected: number | undefined;
  /** The day that has the focus. */
  readonly active: number;
  readonly least: number;
  readonly most: number;
  readonly hovered: Spot | undefined;
  readonly disabled: boolean;
  colorOf(event: CalendarEvent): string;
}

export const TIME: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: '2-digit' };

/** An event that is narrower than this, in em, gives all its room to its title. */
const NARROW = 4;

/** Gathers what a calendar draws, what can be clicked, and what a screen reader meets. */
export class Sketch {
  readonly setting: Setting;
  readonly shapes: Shape[] = [];
  /** Later ones lie over earlier ones. */
  readonly spots: Spot[] = [];
  readonly rows: StandIn<Spot>[] = [];
  readonly buttons: StandIn<Spot>[] = [];
  readonly em: number;
  /** The height of a bar that stands for an event, with the gap under it. */
  readonly lane: number;
  readonly small: Partial<Style>;

  constructor(setting: Setting) {
    this.setting = setting;
    this.em = setting.style.fontSize;
    this.lane = Math.max(1, Math.round(this.em * 1.4));
    this.small = { fontSize: Math.round(this.em * 0.8), lineHeight: 'normal' };
  }

  format(wall: number, options: Intl.DateTimeFormatOptions): string {
    return formatter(this.setting.locale, options).format(dateOf(wall));
  }

  /** One line, in the middle of a box unless `more` says otherwise. */
  write(text: string, { x, y, width, height }: Rect, more?: Partial<TextShape>): void {
    this.shapes.push({ text, x, y: y + height / 2, width, align: 'center', ...more });
  }

  /** The same, small and quiet. */
  note(text: string, rect: Rect, more?: Partial<TextShape>): void {
    this.write(text, rect, { font: this.small, fill: muted(this.setting.style), ...more });
  }

  addRow(cells: StandIn<Spot>[]): void {
    this.rows.push({ attributes: { role: 'row' }, content: cells });
  }

  /** A day that takes clicks all over `rect`, with its number in the middle of `head`. */
  day(day: number, rect: Rect, head: Rect, outside = false): StandIn<Spot> {
    const { style, today, selected, least, most, hovered, locale } = this.setting;
    const barred = day < least || day > most;
    const side = Math.max(0, Math.min(head.width - 4, head.height - 4, this.em * 2.25));
    const [x, y] = [head.x + (head.width - side) / 2, head.y + (head.height - side) / 2].map(
      Math.round,
    );
    const disc = { x, y, width: side, height: side };
    const outline = rectOutline(x, y, side, side, side / 2);
    const chosen = day === selected;
    const tint = hovered?.day === day && !barred ? mix(style.accent, 14) : undefined;
    this.shapes.push({
      outline,
      fill: chosen ? style.accent : tint,
      stroke: day === today ? style.accent : undefined,
    });
    const fill = chosen
      ? style.onAccent
      : barred
        ? mix(style.text, 35)
        : outside
          ? muted(style)
          : style.text;
    // The number alone: some languages add a word for "day", which has no room here.
    const parts = formatter(locale, { day: 'numeric' }).formatToParts(dateOf(day));
    const font = {
      fontSize: Math.max(1, Math.round(Math.min(this.em * 0.9, head.height, head.width * 0.7))),
      fontWeight: chosen || day === today ? 600 : style.fontWeight,
    };
    // It has the whole width, since in a low row the disc is narrower than two digits.
    const room = { ...disc, x: x + (side - head.width) / 2, width: head.width };
    this.write(parts.find(({ type }) => type === 'day')!.value, room, { fill, font });
    this.spots.push({ rect, day });
    const attributes = {
      role: 'gridcell',
      id: `day${day}`,
      'aria-label': this.format(day, { dateStyle: 'full' }),
      'aria-selected': chosen,
      'aria-current': day === today ? 'date' : undefined,
      'aria-disabled': barred || undefined,
    };
    return { attributes, css: `${cssAt(head)}pointer-events:auto`, subject: { rect: disc, day } };
  }

  /** An event as a plate with its title, and under that its `details` as far as they fit. */
  event(entry: Entry, rect: Rect, title: string, details: string[] = []): void {
    const { style, hovered } = this.setting;
    const { event } = entry;
    const color = this.setting.colorOf(event);
    const radius = Math.min(4, leastRadius(style));
    const isNarrow = rect.width < NARROW * this.em;
    const [stripe, before, after] = isNarrow ? [2, 3, 1] : [3, 7, 2];
    this.shapes.push(
      plate(rect, mix(color, hovered?.event === event ? 36 : 20, style.surface), radius),
      plate({ ...rect, width: Math.min(stripe, rect.width) }, color, [radius, 0, 0, radius]),
    );
    const line = Math.round(this.em * (isNarrow ? 0.9 : 1.05));
    const count = Math.max(1, Math.floor(rect.height / line));
    const width = rect.width - before - after;
    const font = { ...this.small, fontWeight: 500 };
    const fits = (text: string): boolean => textWidth(text, { ...style, ...font }) <= width;
    const lines = isNarrow ? clipLines(title, count, fits) : [title, ...details].slice(0, count);
    lines.forEach((text, i) => {
      const room = {
        x: rect.x + before,
        y: rect.y + i * line,
        width,
        height: Math.min(rect.height, this.lane - 2),
      };
      this.note(text, room, {
        align: 'start',
        ...(i && !isNarrow ? {} : { fill: style.text, font }),
      });
    });
    this.spots.push({ rect, event });
    this.mention(entry, rect);
  }

  /** Gives an event its button. Tab reaches those of the day that has the focus. */
  mention(entry: Entry, rect: Rect, css = ''): void {
    const { locale, active } = this.setting;
    const { event, allDay } = entry;
    const [from, to] = (
      allDay ? [firstDayOf(entry), lastDayOf(entry)] : [entry.from, entry.to]
    ).map(dateOf);
    const when = formatter(locale, {
      dateStyle: 'long',
      timeStyle: allDay ? undefined : 'short',
    }).formatRange(from, to);
    const reachable =
      firstDayOf(entry) <= active &&
      active <= lastDayOf(entry) &&
      !this.buttons.some(({ key }) => key === event);
    const label = [event.title, when, event.location].filter(Boolean).join(', ');
    this.buttons.push({
      ...this.button(label, { rect, event }, reachable ? 0 : -1, css),
      key: event,
    });
  }

  button(label: string, spot: Spot, tabindex = 0, css = ''): StandIn<Spot> {
    const attributes = {
      type: 'button',
      'aria-label': label,
      title: spot.event?.notes || undefined,
      tabindex,
      disabled: this.setting.disabled ? '' : undefined,
    };
    return { tag: 'button', attributes, css: `all:unset;${cssAt(spot.rect)}${css}`, subject: spot };
  }

  /** Events as bars across some days of equal width. Those with no room are counted in the last lane. */
  bars(entries: Entry[], first: number, days: number, { x, y, width, height }: Rect): void {
    const each = width / days;
    const room = Math.floor(height / this.lane);
    const slots = assignLanes(entries, (entry) => [
      Math.max(0, firstDayOf(entry) - first),
      Math.min(days, lastDayOf(entry) - first + 1),
    ]);
    const rectOf = (start: number, end: number, lane: number): Rect => {
      const [left, right] = [x + start * each + 2, x + end * each - 3].map(Math.round);
      return {
        x: left,
        y: y + lane * this.lane,
        width: Math.max(0, right - left),
        height: this.lane - 2,
      };
    };
    const columns = Array.from({ length: days }, (_, i) =>
      slots.filter(({ start, end }) => start <= i && i < end),
    );
    const crowded = columns.map((column) => column.some(({ lane }) => lane >= room));
    const left = new Set(
      slots.filter(
        ({ start, end, lane }) => lane >= room - Number(crowded.slice(start, end).includes(true)),
      ),
    );
    for (const slot of slots) {
      const { entry, start, end, lane } = slot;
      const time =
        entry.allDay || firstDayOf(entry) < first || each * (end - start) < this.em * 7
          ? ''
          : `${this.format(entry.from, TIME)} `;
      if (left.has(slot))
        this.mention(entry, rectOf(start, end, Math.max(0, room - 1)), 'pointer-events:none');
      else this.event(entry, rectOf(start, end, lane), time + entry.event.title);
    }
    columns.forEach((column, i) => {
      const more = column.filter((slot) => left.has(slot));
      if (more.length && room)
        this.note(
          `+${more.length.toLocaleString(this.setting.locale)}`,
          rectOf(i, i + 1, room - 1),
        );
      // Where not one bar fits, a dot says that the day has events.
      else if (more.length) {
        const dot = { x: x + (i + 0.5) * each - 2, y: y - 3, width: 4, height: 4 };
        this.shapes.push(plate(dot, this.setting.colorOf(more[0].entry.event), 2));
      }
    });
  }
}
