import type { Definition, Subject } from '../../../src/controls/components/definitions.ts';
import type { Shape } from '../../../src/controls/components/shapes.ts';
import {
  polylineOutline,
  type Rect,
  rectOutline,
  type Size,
  type Style,
} from '../../../src/core/extension.ts';
import { bordered, mix, muted, rowHeight } from '../skins/common.ts';

/** A button or a day. Its place is for left-to-right text. */
export interface Target extends Rect {
  readonly disabled: boolean;
  readonly hovered: boolean;
  readonly focused: boolean;
}

export interface MonthData {
  /** The month and the year. */
  readonly title: string;
  readonly weekdays: readonly string[];
  readonly buttons: readonly (Target & { readonly months: number })[];
  readonly days: readonly (Target & {
    readonly label: string;
    readonly selected: boolean;
    readonly today: boolean;
    /** It is in the month before, or the one after. */
    readonly outside: boolean;
  })[];
}

/** As many as any month needs, so that the buttons stay under the pointer. */
export const WEEKS = 6;
/** The title and the weekdays come first. */
const ROWS = WEEKS + 2;

export function dayRect(index: number, { width, height }: Size): Rect {
  const cell = { width: width / 7, height: height / ROWS };
  return { x: (index % 7) * cell.width, y: (2 + Math.floor(index / 7)) * cell.height, ...cell };
}

/** Two buttons lie at each end of the title. */
export function buttonRect(index: number, size: Size): Rect {
  const width = Math.round(size.width / 9);
  const x = index < 2 ? index * width : size.width - (4 - index) * width;
  return { x, y: 0, width, height: size.height / ROWS };
}

const faint = ({ text }: Style): string => mix(text, 32);

function plate(target: Target, style: Style, selected = false): Shape {
  const { x, y, width, height, hovered, disabled, focused } = target;
  const tint = hovered && !disabled ? mix(style.accent, 14) : undefined;
  return {
    outline: rectOutline(x + 2, y + 2, width - 4, height - 4, style.radius),
    fill: selected ? style.accent : tint,
    focus: focused,
  };
}

/** One chevron for a month, and two for a year. */
function buttonShapes(button: MonthData['buttons'][number], style: Style): Shape[] {
  const [middle, y] = [button.x + button.width / 2, button.height / 2];
  const reach = 2 * Math.sign(button.months) * (style.direction === 'rtl' ? -1 : 1);
  const chevrons = (Math.abs(button.months) > 1 ? [middle - 2.5, middle + 2.5] : [middle]).map(
    (x) => ({
      outline: polylineOutline([x - reach, y - 4, x + reach, y, x - reach, y + 4]),
      stroke: button.disabled ? faint(style) : muted(style),
      strokeWidth: 1.6,
    }),
  );
  return [plate(button, style), ...chevrons];
}

function dayShapes(day: MonthData['days'][number], style: Style): Shape[] {
  const { x, y, width, height, label, selected, today, disabled, outside } = day;
  const resting = disabled ? faint(style) : outside ? muted(style) : style.text;
  const inner = { width: width - 4, height: height - 4 };
  return [
    plate(day, style, selected),
    {
      outline: bordered(x + 2, y + 2, inner, style.radius),
      stroke: today ? style.accent : undefined,
    },
    {
      text: label,
      x,
      y: y + height / 2,
      width,
      align: 'center',
      fill: selected ? style.onAccent : resting,
      font: { fontSize: style.fontSize * 0.875 },
    },
  ];
}

function month({ data, style, width, height }: Subject<MonthData> & Size): Shape[] {
  const { x: inset, height: row } = buttonRect(1, { width, height });
  return [
    {
      text: data.title,
      x: 2 * inset,
      y: row / 2,
      width: width - 4 * inset,
      align: 'center',
      font: { fontWeight: 600, fontSize: style.fontSize * 0.875 },
    },
    ...data.buttons.flatMap((button) => buttonShapes(button, style)),
    ...data.weekdays.map((text, i): Shape => ({
      text,
      x: (i * width) / 7,
      y: 1.5 * row,
      width: width / 7,
      align: 'center',
      fill: muted(style),
      font: { fontSize: style.fontSize * 0.75 },
    })),
    ...data.days.flatMap((day) => dayShapes(day, style)),
  ];
}

export const monthSkin: Definition<MonthData> = {
  name: 'nc-input-calendar',
  size: ({ style }) => {
    // Compact controls must still leave room for the longest month's name.
    const width = 7 * Math.max(rowHeight(style), Math.round(style.fontSize * 2.5));
    return { width, height: ROWS * rowHeight(style) };
  },
  states: { default: month },
};
