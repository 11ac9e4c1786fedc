// What a user may type into a number or email field, turned into the value that a native one would have,
// and numbers as a language writes them.
import { memoize } from '../core/extension.ts';

const NUMBER = /^-?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?$/i;
/** The zero of each set of digits that keyboards type, beside the full-width ones that NFKC maps. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];

/** Whether text is a number as HTML writes one. */
export const isNumberText = (text: string): boolean => NUMBER.test(text);

/** The number in typed text, as HTML writes it; empty if there is none. `lang` allows its decimal mark. */
export function numberFromTyped(typed: string, lang: string): string {
  let text = westernDigits(typed, lang).replace(/[−ー]/g, '-').trim();
  if (/[^\d.e+-]/i.test(text)) text = text.replace(symbolsOf(lang).decimalMark, '.');
  text = text.replace(/^\+(?=[\d.])/, '').replace(/(?<=^-?\d+)\.$/, '');
  return isNumberText(text) ? text : '';
}

/** A number that is written as HTML does, with the digits and decimal mark of a language, if one is given. */
export function localNumber(text: string, lang: string | undefined): string {
  return lang ? localDigits(text, lang).replace('.', symbolsOf(lang).decimalMark) : text;
}

const percentFormatOf = memoize((lang) => new Intl.NumberFormat(lang, { style: 'percent' }));

/** A share from 0 to 1 as a whole percentage. */
export const localPercent = (share: number, lang = 'en'): string =>
  percentFormatOf(lang).format(share);

export function localDigits(text: string, lang: string): string {
  return text.replace(/\d/g, (digit) => symbolsOf(lang).digits[Number(digit)]);
}

/** Text with 0 to 9 in place of a language's digits, and of any others that keyboards type. */
export function westernDigits(typed: string, lang: string): string {
  return typed.normalize('NFKC').replace(/(?!\d)\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0)!;
    const zeros = [...ZEROS, symbolsOf(lang).digits[0].codePointAt(0)!];
    const zero = zeros.find((first) => code >= first && code < first + 10);
    return zero ? String(code - zero) : digit;
  });
}

const symbolsOf = memoize((lang): { digits: string[]; decimalMark: string } => {
  try {
    const format = new Intl.NumberFormat(lang || undefined);
    return {
      digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
      decimalMark: format.formatToParts(0.5).find(({ type }) => type === 'decimal')!.value,
    };
  } catch {
    // The page's `lang` is no language tag.
    return { digits: [...'0123456789'], decimalMark: '.' };
  }
});

/** An address with its domain in ASCII, as it is sent. */
export function emailFromTyped(typed: string): string {
  const [, name, domain] = /^([^@]+)@([^@/\\:?#%\s]+)$/.exec(typed.trim()) ?? [];
  if (!domain || /^[!-~]*$/.test(domain) || !URL.canParse(`http://${domain}`)) return typed.trim();
  return `${name}@${new URL(`http://${domain}`).hostname}`;
}
