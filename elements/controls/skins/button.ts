import type { Composition, Definition } from '../../../src/controls/components/definitions.ts';
import type { Style } from '../../../src/core/extension.ts';
import { face, fade, faded, GAP, mix, rowHeight, textWidth } from './common.ts';

export type Variant = 'default' | 'primary' | 'danger' | 'text';

export interface ButtonData {
  readonly label: string;
  readonly variant: Variant;
  /** Where the label goes, in pieces, if there are icons beside it. */
  readonly texts?: readonly { text: string; x: number; width: number }[];
}

export const buttonPadding = (style: Style): number => style.controlPadding ?? 16;

/** Face, edge and label. `pressure` is how much the pointer tints it, in percent. */
function colors(variant: Variant, style: Style, pressure: number): (string | undefined)[] {
  const { accent, onAccent, danger, surface, border, text } = style;
  if (variant === 'text') return [pressure ? mix(accent, pressure) : undefined, undefined, accent];
  if (variant === 'default')
    return [mix(accent, pressure, surface), pressure ? accent : border, text];
  const solid = mix(text, pressure, variant === 'danger' ? danger : accent);
  return [solid, solid, onAccent];
}

/** The colour of its label. */
export function buttonInk(variant: Variant, style: Style, states: ReadonlySet<string>): string {
  const ink = colors(states.has('checked') ? 'primary' : variant, style, 0)[2]!;
  return states.has('disabled') ? fade(ink, style) : ink;
}

const look =
  (pressure: number): Composition<ButtonData> =>
  (subject) => {
    const { data, style, states, width, height } = subject;
    const [fill, stroke, ink] = colors(
      states.has('checked') ? 'primary' : data.variant,
      style,
      pressure,
    );
    // A narrow button gives up its padding before it cuts its label.
    const x = Math.min(GAP / 2, buttonPadding(style));
    const texts = data.texts ?? [{ text: data.label, x, width: width - 2 * x }];
    return [
      face(subject, fill, stroke),
      ...texts.map((text) => ({ ...text, y: height / 2, fill: ink, align: 'center' as const })),
    ];
  };

export const buttonSkin: Definition<ButtonData> = {
  name: 'nc-button',
  size: ({ data, style }) => ({
    width: textWidth(data.label, style) + 2 * buttonPadding(style),
    height: rowHeight(style),
  }),
  states: { default: look(0), hover: look(12), active: look(24), disabled: faded(look(0)) },
};
