import type { Composition, Definition } from '../../../src/controls/components/definitions.ts';
import type { Shape } from '../../../src/controls/components/shapes.ts';
import { type Hsv, hsvToHex } from '../../../src/controls/hsv.ts';
import {
  boxOfRect,
  boxOutline,
  ellipseOutline,
  type Rect,
  type Size,
  type Style,
} from '../../../src/core/extension.ts';
import { bordered, faded, GAP, INSET, mix, partGap } from './common.ts';

export interface PickerData {
  readonly value: string;
  readonly hsv: Hsv;
  readonly presets: readonly string[];
  /** `square`, `hue`, `hex`, or a preset's index. */
  readonly focused: string | number | undefined;
}

const WIDTH = 220;
const SQUARE = 130;
const HUE = 14;
const SWATCH = 24;
const SWATCH_STEP = 28;

const perRow = (width: number): number =>
  Math.max(1, Math.floor((width + SWATCH_STEP - SWATCH) / SWATCH_STEP));
const fieldHeight = (style: Style): number => style.controlHeight ?? 32;
const belowSquare = (width: number, presets: number, style: Style): number =>
  2 * INSET +
  HUE +
  fieldHeight(style) +
  (presets && GAP + Math.ceil(presets / perRow(width)) * SWATCH_STEP);

/** Where each part of a colour picker is, for left-to-right text. */
export function pickerParts(
  { width, height, style }: Size & { style: Style },
  presets: number,
): Record<'square' | 'hue' | 'preview' | 'hex', Rect> & { swatches: Rect[] } {
  const [row, gap] = [fieldHeight(style), partGap(style)];
  const square = {
    x: 0,
    y: 0,
    width,
    height: Math.max(0, height - belowSquare(width, presets, style)),
  };
  const hue = { x: 0, y: square.height + INSET, width, height: HUE };
  const preview = { x: 0, y: hue.y + HUE + INSET, width: row, height: row };
  const hex = { ...preview, x: row + gap, width: width - row - gap };
  const swatches = Array.from({ length: presets }, (_, i) => ({
    x: (i % perRow(width)) * SWATCH_STEP,
    y: hex.y + row + INSET + Math.floor(i / perRow(width)) * SWATCH_STEP,
    width: SWATCH,
    height: SWATCH,
  }));
  return { square, hue, preview, hex, swatches };
}

const picker: Composition<PickerData> = (subject) => {
  const { data, style } = subject;
  const { value, presets, focused } = data;
  const [degrees, saturation, brightness] = data.hsv;
  const { square, hue, preview, hex, swatches } = pickerParts(subject, presets.length);
  const forwards = style.direction === 'rtl' ? 'to left' : 'to right';
  const pure = hsvToHex([degrees, 100, 100]);
  const plate = (rect: Rect, fill: string): Shape => ({
    outline: boxOutline(boxOfRect(rect), style.radius),
    fill,
  });
  const edged = (rect: Rect, fill: string, stroke: string, focus: boolean): Shape => ({
    outline: bordered(rect.x, rect.y, rect, style.radius),
    fill,
    stroke,
    focus,
  });
  const handle = (x: number, y: number, fill: string, focus: boolean): Shape[] => [
    { outline: ellipseOutline(x, y, 8.5), fill: '#0005', focus },
    { outline: ellipseOutline(x, y, 6.5), fill, stroke: '#fff', strokeWidth: 2 },
  ];
  const edge = mix(style.text, 20);
  return [
    plate(square, pure),
    plate(square, `linear-gradient(${forwards}, #fff, #fff0)`),
    plate(square, 'linear-gradient(#0000, #000)'),
    plate(hue, `linear-gradient(${forwards}, #f00, #ff0, #0f0, #0ff, #00f, #f0f, #f00)`),
    edged(preview, value, edge, false),
    edged(hex, style.surface, focused === 'hex' ? style.accent : style.border, focused === 'hex'),
    ...swatches.map((rect, i) =>
      edged(rect, presets[i], presets[i] === value ? style.text : edge, focused === i),
    ),
    ...handle(
      (saturation / 100) * square.width,
      (1 - brightness / 100) * square.height,
      value,
      focused === 'square',
    ),
    ...handle((degrees / 360) * hue.width, hue.y + HUE / 2, pure, focused === 'hue'),
  ];
};

export const colorPickerSkin: Definition<PickerData> = {
  name: 'nc-color-picker',
  size: ({ data, style }) => ({
    width: WIDTH,
    height: SQUARE + belowSquare(WIDTH, data.presets.length, style),
  }),
  states: { default: picker, disabled: faded(picker) },
};
