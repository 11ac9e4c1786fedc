import type { Style } from '../../core/extension.ts';
import type { TextStyle } from '../attributed-text.ts';
import type { Look } from '../paragraph.ts';

/** A style that the user can turn on and off. */
export interface Format {
  /** Its key, with Ctrl or ⌘. */
  readonly key: string;
  readonly inputType: string;
  readonly property: keyof TextStyle;
  readonly on: number | boolean;
  readonly off: number | boolean;
  /** The HTML that means it. The first is the one to write. */
  readonly tags: readonly string[];
  /** Turns it off where CSS has turned it on. */
  readonly reset: readonly [property: string, value: string];
  showsIn(look: Style & Pick<Look, 'underline'>): boolean;
}

const isBold = (weight: unknown): boolean => /^bold/.test(String(weight)) || Number(weight) >= 600;

export const FORMATS: readonly Format[] = [
  {
    key: 'b',
    inputType: 'formatBold',
    property: 'fontWeight',
    on: 700,
    off: 400,
    tags: ['b', 'strong'],
    reset: ['font-weight', 'normal'],
    showsIn: ({ fontWeight }) => isBold(fontWeight),
  },
  {
    key: 'i',
    inputType: 'formatItalic',
    property: 'italic',
    on: true,
    off: false,
    tags: ['i', 'em'],
    reset: ['font-style', 'normal'],
    showsIn: ({ fontStyle }) => fontStyle !== 'normal',
  },
  {
    key: 'u',
    inputType: 'formatUnderline',
    property: 'underline',
    on: true,
    off: false,
    tags: ['u', 'ins'],
    reset: ['text-decoration-line', 'none'],
    showsIn: ({ underline }) => !!underline,
  },
];

/** Whether a style has a format, by its own value or else by that of the text around it. */
export function hasFormat(style: TextStyle, format: Format, around: Style): boolean {
  const value = style[format.property];
  return value === undefined ? format.showsIn(around) : value === true || isBold(value);
}

/** A style with a format turned on or off. It says so only where it would not be so anyway. */
export function withFormat(
  style: TextStyle,
  format: Format,
  on: boolean,
  around: Style,
): TextStyle {
  const isThemed = !!(style.token ?? style.variant ?? style.state ?? style.href);
  const isImplied = !isThemed && on === format.showsIn(around);
  return { ...style, [format.property]: isImplied ? undefined : format[on ? 'on' : 'off'] };
}
