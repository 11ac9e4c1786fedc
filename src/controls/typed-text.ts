// What a user may type into a number or email field, turned into the value that a native one would have.

const NUMBER = /^-?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?$/i;
/** The zero of each set of digits that keyboards type, beside the full-width ones that NFKC maps. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];

/** Whether text is a number as HTML writes one. */
export const isNumberText = (text: string): boolean => NUMBER.test(text);

/** The number in typed text, as HTML writes it; empty if there is none. `lang` allows its decimal mark. */
export function numberFromTyped(typed: string, lang: string): string {
  let text = typed
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, westernDigit)
    .replace(/[−ー]/g, '-')
    .trim();
  if (/[^\d.e+-]/i.test(text)) text = text.replace(decimalMarkOf(lang), '.');
  text = text.replace(/^\+(?=[\d.])/, '').replace(/(?<=^-?\d+)\.$/, '');
  return isNumberText(text) ? text : '';
}

function westernDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  return zero ? String(code - zero) : digit;
}

function decimalMarkOf(lang: string): string {
  try {
    const parts = new Intl.NumberFormat(lang || undefined).formatToParts(0.5);
    return parts.find(({ type }) => type === 'decimal')!.value;
  } catch {
    // The page's `lang` is no language tag.
    return '.';
  }
}

/** An address with its domain in ASCII, as it is sent. */
export function emailFromTyped(typed: string): string {
  const [, name, domain] = /^([^@]+)@([^@/\\:?#%\s]+)$/.exec(typed.trim()) ?? [];
  if (!domain || /^[!-~]*$/.test(domain) || !URL.canParse(`http://${domain}`)) return typed.trim();
  return `${name}@${new URL(`http://${domain}`).hostname}`;
}
