import { standInFont } from '../primitives/font-scale.ts';
import type { Font } from './measure.ts';

/** Its tables are larger than the rest of the kit, so only pages that wrap text load it. */
let pretext: typeof import('./pretext.ts') | undefined;
let loading: Promise<void> | undefined;

/**
 * Loads the code that wraps text. Until then, `layOutText` leaves long lines whole.
 *
 * @example
 * await loadLineBreaker();
 */
export function loadLineBreaker(): Promise<void> {
  return (loading ??= import('./pretext.ts').then(
    (module) => void (pretext = module),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  ));
}

/** Breaks one paragraph as the browser would; `undefined` until the line breaker has loaded. */
export function breakLines(paragraph: string, font: Font, width: number): string[] | undefined {
  if (!pretext) return;
  const { font: css, scale } = standInFont(font.font) ?? { font: font.font, scale: 1 };
  const options = { whiteSpace: 'pre-wrap', letterSpacing: font.letterSpacing / scale } as const;
  const prepared = pretext.prepareWithSegments(paragraph, css, options);
  return pretext
    .layoutWithLines(prepared, width / scale, 0)
    .lines.map(({ text }) => text.replace(/ +$/, ''));
}

/** Widens a line that `breakLines` has made. */
export const justified: NonNullable<typeof pretext>['justifyLine'] = (...parameters) =>
  pretext!.justifyLine(...parameters);

/** The pieces of a paragraph that a line cannot end within; none until the line breaker has loaded. */
export function wordsOf(paragraph: string, { font }: Font): readonly string[] {
  const words = pretext?.prepareWithSegments(paragraph, standInFont(font)?.font ?? font).segments;
  return words?.filter((word) => word !== ' ') ?? [];
}

let epoch = 0;

/**
 * Goes up whenever a font arrives, for those who keep measurements of their own.
 *
 * @example
 * const cacheKey = `${currentFontEpoch()} ${fontOf(node.style).font}`;
 */
export const currentFontEpoch = (): number => epoch;

export function forgetLineBreaks(): void {
  epoch++;
  pretext?.clearCache();
}
