import type { Shape } from '../../../src/controls/components/shapes.ts';
import {
  type Outline,
  parsePathData,
  type Rect,
  rectOutline,
  type Style,
} from '../../../src/core/extension.ts';
import { leastRadius, mix, muted } from './common.ts';

export type FieldButtonName = 'decrease' | 'increase' | 'chooseDate';

export interface FieldButtonLook extends Rect {
  readonly name: FieldButtonName;
  readonly disabled: boolean;
  /** How much the pointer tints it, in percent. */
  readonly pressure: number;
}

/** Path data, from the middle of a button. */
const GLYPHS: Record<FieldButtonName, string> = {
  decrease: 'm-5 0h10',
  increase: 'm-5 0h10m-5-5v10',
  chooseDate:
    'm-4.5-5.5h9a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2zm-2 4h13m-9.5-6v3m6-3v3',
};

const INSET = 3;

/** The part of a button that the pointer tints, and the focus ring goes around. */
export function plateOf({ x, y, width, height }: Rect, style: Style, inset = INSET): Outline {
  const radius = Math.max(0, leastRadius(style) - 2);
  const [wide, tall] = [width, height].map((side) => Math.max(0, side - 2 * inset));
  return rectOutline(x + inset, y + inset, wide, tall, radius);
}

/** A button at the end of a field. */
export function fieldButtonShapes(button: FieldButtonLook, style: Style): Shape[] {
  const { name, x, y, width, height, disabled } = button;
  const pressure = disabled ? 0 : button.pressure;
  const middle = `M${Math.round(x + width / 2)} ${Math.round(y + height / 2)}`;
  return [
    { outline: plateOf(button, style), fill: pressure ? mix(style.accent, pressure) : undefined },
    {
      outline: parsePathData(middle + GLYPHS[name]),
      stroke: disabled ? mix(style.text, 28) : pressure ? style.accent : muted(style),
      strokeWidth: 1.5,
    },
  ];
}
