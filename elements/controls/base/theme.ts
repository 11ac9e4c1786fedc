import type { Style } from '../../../src/core/extension.ts';
import { leastRadius, mix, muted, partGap, rowHeight, sidePadding } from '../skins/common.ts';

/** The tokens that apply to a widget, with their defaults filled in, and the shades that the kit makes of them. */
export interface Theme extends Readonly<
  Pick<Style, 'accent' | 'onAccent' | 'danger' | 'surface' | 'text' | 'border' | 'fontSize'>
> {
  /** Text that matters less. */
  readonly muted: string;
  /** Behind a row under the pointer. */
  readonly hover: string;
  /** Behind a row that is selected. */
  readonly selection: string;
  /** The least of its corners. */
  readonly radius: number;
  readonly controlHeight: number;
  readonly controlPadding: number;
  readonly controlGap: number;
  readonly rtl: boolean;
}

export function themeOf(style: Style): Theme {
  const { accent, onAccent, danger, surface, text, border, fontSize } = style;
  return {
    ...{ accent, onAccent, danger, surface, text, border, fontSize },
    muted: muted(style),
    hover: mix(text, 8),
    selection: mix(accent, 16),
    radius: leastRadius(style),
    controlHeight: rowHeight(style),
    controlPadding: sidePadding(style),
    controlGap: partGap(style),
    rtl: style.direction === 'rtl',
  };
}
