import type { Data } from '../../src/controls/components/definitions.ts';
import { drawShapes } from '../../src/controls/components/shapes.ts';
import { FIRST_DAY, isoOf, LAST_DAY, parseDay } from '../../src/controls/days.ts';
import { Language } from '../../src/controls/language.ts';
import { containsPoint } from '../../src/controls/rects.ts';
import {
  create,
  type DrawContext,
  type Drawing,
  expandColors,
  fire,
  languageOf,
  messageOf,
  NODE,
  outlineBounds,
  parseOrFault,
  quote,
  rectOfBox,
  rectOutline,
  SIZING,
  type SizingMode,
  stageOf,
} from '../../src/core/extension.ts';
import { type Entry, entryOf } from '../../src/rich/calendar/events.ts';
import { showStandIns, type StandIn, subjectOf } from '../../src/rich/stand-ins.ts';
import { arrowStep } from '../controls/base/arrow-step.ts';
import { faded } from '../controls/skins/common.ts';
import { locale as localeType, NcCalendarAttributes } from './calendar/attributes.ts';
import { Period } from './calendar/period.ts';
import { Sketch, type Spot } from './calendar/sketch.ts';
import { calendarSkin, sketchCalendar, titleOf } from './calendar/skin.ts';

/** The first and the last day that a calendar shows, as `2026-03-08`. */
export interface CalendarRange {
  readonly start: string;
  readonly end: string;
}

/**
 * Months, or days with their hours, with events on them. Its value is the chosen date.
 *
 * @tag nc-calendar
 * @fires {CustomEvent<CalendarRange>} nc-navigate - The user has gone to other days.
 * @fires {CustomEvent<CalendarEvent>} nc-eventclick - The user has clicked one of its events.
 */
export class NcCalendar extends NcCalendarAttributes {
  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  /** Lends the browser's own rules and messages for a date. */
  readonly #validator = Object.assign(create('input'), { type: 'date' });
  readonly #language = new Language(this);
  readonly #toolbar = create('div');
  readonly #events = create('div');
  #entries: { of: unknown[]; list: Entry[] } | undefined;
  /** The day that the keys last went to. */
  #cursor: number | undefined;
  /** The day that `date` was last moved to show. It stays in view when the view changes. */
  #shownFor: number | undefined;
  #spots: readonly Spot[] = [];
  #hovered: Spot | undefined;
  #width = 0;

  constructor() {
    super(calendarSkin, Object.assign(create('div'), { role: 'grid', tabIndex: 0 }));
    this.control.style.cssText = 'position:absolute;inset:0;outline:0;pointer-events:none';
    this.control.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('click', (event) => this.#onClick(event));
    for (const type of ['pointermove', 'pointerleave'] as const) {
      this.addEventListener(type, (event) => this.#hover(event));
    }
  }

  /** The first and the last day that it shows. In the month view, those of its months. */
  get range(): CalendarRange {
    const { first, last } = this.#period;
    return { start: isoOf(Math.max(first, FIRST_DAY)), end: isoOf(Math.min(last, LAST_DAY)) };
  }

  /** Goes on by as many months or days as it shows. */
  next(): void {
    this.#turn(1);
  }

  /** Goes back by as many months or days as it shows. */
  previous(): void {
    this.#turn(-1);
  }

  /** Gives the focus to its grid of days. */
  override focus(options?: FocusOptions): void {
    stageOf(this)?.updateBoxes();
    this.control.focus(options);
  }

  /** @internal */
  readLive(): string {
    return this.#validator.value;
  }

  /** @internal */
  viewChanged(): void {
    const day = this.#shownFor;
    if (day === undefined || this.#period.has(day)) return;
    this.date = isoOf(day);
    this.#shownFor = day;
  }

  /** @internal */
  dateSet(): void {
    this.#shownFor = undefined;
  }

  protected get skinData(): Data {
    const { value, view } = this;
    const [start, end] = this.#hours;
    return { value, view, count: view === 'month' ? this.months : this.days, hours: end - start };
  }

  protected override get validator(): HTMLInputElement {
    return this.#validator;
  }

  protected override get ownName(): string {
    return titleOf(this.#period);
  }

  protected override get defaultCursor(): string {
    return this.#hovered || this.hasState('disabled') ? super.defaultCursor : '';
  }

  protected showValue(value: string | null): void {
    const [day, before] = [parseDay(value ?? ''), this.value];
    if (value && day === undefined)
      this[NODE].fault(
        'date value',
        `has value="${quote(value)}"; expected a date such as 2026-03-08`,
      );
    else this[NODE].clearFault('date value');
    this.#validator.value = day === undefined ? '' : value!;
    if (day === undefined || value === before || !this[NODE].scene) return;
    this.#cursor = day;
    if (this.date) this.#show(day);
  }

  protected override mirror(name: string, value: string | null): void {
    if (name === 'name') return;
    if (value === null) this.#validator.removeAttribute(name);
    else this.#validator.setAttribute(name, value);
  }

  protected override disabledChanged(disabled: boolean): void {
    this.setOnControl('aria-disabled', disabled ? 'true' : null);
    this.setOnControl('tabindex', disabled ? null : '0');
  }

  protected override activate(): void {
    this.focus();
  }

  protected override createControl(): HTMLElement {
    const box = super.createControl();
    box.style.cssText = 'color:transparent;forced-color-adjust:none';
    box.append(this.#toolbar, this.control, this.#events);
    box.addEventListener('focusin', () => this.requestUpdate());
    return box;
  }

  protected override draw(context: DrawContext): Drawing {
    const behind = super.draw(context);
    const { style } = context;
    const size = rectOfBox(outlineBounds(behind.outline));
    const period = this.#period;
    const { locale, today, least, most } = period;
    const [active, disabled] = [this.#activeIn(period), this.hasState('disabled')];
    const [entries, selected, hovered] = [this.#readEntries(), parseDay(this.value), this.#hovered];
    const sketch = new Sketch({
      style,
      locale,
      entries,
      today,
      selected,
      active,
      least,
      most,
      hovered,
      disabled,
      colorOf: ({ color }) => (color ? expandColors(this[NODE], color) : style.accent),
    });
    const toolbar = sketchCalendar(sketch, period, size, this.#hours);
    [this.#spots, this.#width] = [sketch.spots, size.width];
    context.afterFrame(() => {
      this.#toolbar.dir = this.control.dir = this.#events.dir = style.direction;
      showStandIns(this.#toolbar, toolbar);
      showStandIns(this.control, sketch.rows);
      showStandIns(this.#events, sketch.buttons);
      this.setOnControl('aria-activedescendant', `day${active}`);
    });

    const cells = sketch.rows.flatMap(({ content }) => content as StandIn<Spot>[]);
    const focused =
      subjectOf<Spot>([this.shadowRoot!.activeElement]) ??
      cells.find(({ subject }) => subject?.day === active)?.subject;
    if (focused) {
      const { x, y, width, height } = focused.rect;
      sketch.shapes.push({
        outline: rectOutline(x, y, width, height, focused.day === undefined ? 2 : width),
        focus: true,
      });
    }
    const shapes = disabled ? faded(() => sketch.shapes)(this.subject) : sketch.shapes;
    const { primitives, focus } = drawShapes(shapes, size, context);
    return { outline: behind.outline, primitives: [...behind.primitives, ...primitives], focus };
  }

  get #period(): Period {
    const locale = this.locale ?? this.#language.locale;
    // A `lang` that gives no locale is reported.
    parseOrFault(this[NODE], 'lang', localeType, locale ? null : languageOf(this));
    return new Period(this, locale ?? navigator.language);
  }

  get #hours(): number[] {
    const { startHour, endHour } = this;
    if (endHour > startHour) this[NODE].clearFault('hours');
    else this[NODE].fault('hours', `has end-hour="${endHour}"; expected an hour after start-hour`);
    return [startHour, endHour > startHour ? endHour : 24];
  }

  #readEntries(): Entry[] {
    const of = [this.events, this.timeZone];
    if (!this.#entries?.of.every((input, i) => input === of[i])) {
      let problem: string | undefined;
      const list = this.events.flatMap((event, i) => {
        try {
          return entryOf(event, this.timeZone);
        } catch (error) {
          problem ??= `leaves out events[${i}]: ${messageOf(error)}`;
          return [];
        }
      });
      if (problem) this[NODE].fault('an event', problem);
      else this[NODE].clearFault('an event');
      this.#entries = { of, list };
    }
    return this.#entries!.list;
  }

  #activeIn(period: Period): number {
    const candidates = [this.#cursor, parseDay(this.value), period.today, period.least];
    return candidates.find((day) => period.has(day)) ?? period.first;
  }

  #turn(step: number): void {
    const period = this.#period;
    if (!period.canGo(step)) return;
    this.#cursor = period.limit(step ? period.shift(this.#activeIn(period), step) : period.today);
    if (step) this.date = isoOf(period.shift(period.first, step));
    else this.#show(period.today);
    this.requestUpdate();
  }

  #show(day: number): void {
    this.date = isoOf(this.#period.startFor(day));
    this.#shownFor = day;
  }

  /** Runs something that the user asked for, and tells of it if that shows other days. */
  #navigating(act: (period: Period) => void): void {
    const period = this.#period;
    act(period);
    if (this.#period.first !== period.first) fire(this, 'nc-navigate', this.range);
  }

  #goTo(day: number, choose: boolean): void {
    this.#navigating((period) => {
      if (period.limit(day) !== day && choose) return;
      this.#cursor = period.limit(day);
      this.#show(this.#cursor);
      this.requestUpdate();
      if (!choose || isoOf(day) === this.value) return;
      this.#validator.value = isoOf(day);
      this.edited('input', 'change');
    });
  }

  #spotAt({ localX, localY: y }: MouseEvent): Spot | undefined {
    const x = this[NODE].style.direction === 'rtl' ? this.#width - localX : localX;
    return this.#spots.findLast(({ rect }) => containsPoint(rect, { x, y }));
  }

  #hover(event: PointerEvent): void {
    const over =
      event.type === 'pointermove' && event.pointerType !== 'touch' && !this.hasState('disabled');
    const [was, now] = [this.#hovered, over ? this.#spotAt(event) : undefined];
    this.#hovered = now;
    if (was?.day !== now?.day || was?.event !== now?.event || was?.step !== now?.step)
      this.requestUpdate();
  }

  #onClick(event: MouseEvent): void {
    // A key's or a screen reader's click names its target, and has no position.
    const spot = event.detail ? this.#spotAt(event) : subjectOf<Spot>(event.composedPath());
    if (spot?.event) fire(this, 'nc-eventclick', spot.event);
    if (spot?.step !== undefined) this.#navigating(() => this.#turn(spot.step!));
    if (spot?.day === undefined) return;
    this.control.focus({ preventScroll: true });
    this.#goTo(spot.day, true);
  }

  #onKey(event: KeyboardEvent): void {
    const period = this.#period;
    const active = this.#activeIn(period);
    const choose = event.key === 'Enter' || event.key === ' ';
    const day = choose
      ? active
      : period.dayFor(event, active, arrowStep(event, this[NODE].style.direction));
    if (day === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.#goTo(day, choose);
  }
}
