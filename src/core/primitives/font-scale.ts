import { memoize } from '../memoize.ts';

/** Browsers round the size and the metrics of a font, and cap the size, outside about this range of px. */
const [SMALLEST, LARGEST] = [2, 2048];
const STAND_IN_SIZE = 1000;

/** A font of a size that browsers get right, and the scale that makes it another. */
export interface StandInFont {
  readonly font: string;
  readonly scale: number;
}

/** For a CSS `font` that is very small or very large, one to use instead; `null` for any other. */
export const standInFont = memoize((font: string): StandInFont | null => {
  const [text, digits] = /([\d.]+(?:e[+-]?\d+)?)px/.exec(font) ?? [];
  const size = Number(digits);
  if (!text || !size || (size >= SMALLEST && size <= LARGEST)) return null;
  return { font: font.replace(text, `${STAND_IN_SIZE}px`), scale: size / STAND_IN_SIZE };
});
