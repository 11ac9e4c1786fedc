import type { Style } from '../values/style.ts';

/** The first letter of a word. An apostrophe or a full stop inside one starts no other. */
const INITIAL = /(?<![\p{L}\p{M}\p{N}_]['’.]?)\p{Ll}/gu;

/**
 * Text as the style's `text-transform` shows it, by the rules of its language.
 *
 * @example
 * transformText('new york', { ...INITIAL_STYLE, textTransform: 'capitalize' }); // 'New York'
 */
export function transformText(text: string, style: Style): string {
  const { textTransform, lang } = style;
  if (textTransform === 'none') return text;
  // Only these have rules of their own, and a malformed tag would throw.
  const locale = /^(?:az|el|lt|tr)\b/i.exec(lang ?? '')?.[0] ?? 'en';
  const upper = (letters: string): string => letters.toLocaleUpperCase(locale);
  if (textTransform === 'lowercase') return text.toLocaleLowerCase(locale);
  return textTransform === 'uppercase' ? upper(text) : text.replace(INITIAL, upper);
}
