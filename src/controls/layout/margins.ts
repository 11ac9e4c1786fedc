import { evaluate, LENGTH_UNITS, split } from '../../core/extension.ts';

/** The room on one side of an item: px, `auto`, or text with a percentage of its layout's width. */
export type Margin = number | string;

/** The margins at both ends of one axis, in px. `auto` counts as 0 until there is room to share. */
export interface Ends {
  readonly before: number;
  readonly after: number;
  readonly autoBefore: boolean;
  readonly autoAfter: boolean;
}

const NO_ENDS: Ends = { before: 0, after: 0, autoBefore: false, autoAfter: false };

const resolve = (margin: Margin, width: number): number =>
  typeof margin === 'number'
    ? margin
    : margin === 'auto'
      ? 0
      : evaluate(margin, { ...LENGTH_UNITS, '%': width / 100 });

/** The sides in a CSS `margin`, clockwise from the top; `undefined` if it is not one. */
export function parseMargin(text: string): Margin[] | undefined {
  const words = split(text.toLowerCase());
  if (words.length > 4 || !words.every((word) => Number.isFinite(resolve(word, 100)))) return;
  const [top = 0, right = top, bottom = top, left = right] = words.map((word) =>
    word === 'auto' || word.includes('%') ? word : resolve(word, 0),
  );
  return [top, right, bottom, left];
}

/** `width` is what percentages are of, on either axis. */
export function endsOf(
  margin: readonly Margin[] | undefined,
  axis: 'width' | 'height',
  width = 0,
): Ends {
  if (!margin) return NO_ENDS;
  const [first, last] = axis === 'width' ? [margin[3], margin[1]] : [margin[0], margin[2]];
  return {
    before: resolve(first, width),
    after: resolve(last, width),
    autoBefore: first === 'auto',
    autoAfter: last === 'auto',
  };
}

export const totalOf = ({ before, after }: Ends): number => before + after;
export const autosOf = (ends: Ends): number => Number(ends.autoBefore) + Number(ends.autoAfter);

/** The same margins, for an axis that runs the other way. */
export function swapped({ before, after, autoBefore, autoAfter }: Ends): Ends {
  return { before: after, after: before, autoBefore: autoAfter, autoAfter: autoBefore };
}
