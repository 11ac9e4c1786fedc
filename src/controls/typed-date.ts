// Dates as HTML writes them, such as 2026-03-08, to and from the way that a language does.
import { memoize } from '../core/extension.ts';
import { localDigits, westernDigits } from './typed-text.ts';
import type { Words } from './words.ts';

type Field = 'year' | 'month' | 'day';

const ISO_ORDER: Field[] = ['year', 'month', 'day'];

/** A language's fields, and the text between them. */
const patternOf = memoize((lang) => {
  const options = {
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    calendar: 'gregory',
  } as const;
  const parts = new Intl.DateTimeFormat(lang || undefined, options).formatToParts(0);
  return parts.filter(({ type }) => type !== 'era');
});

const isField = (type: string): type is Field => ISO_ORDER.includes(type as Field);

function fillPattern(lang: string, fields: Record<Field, string>): string {
  return patternOf(lang)
    .map(({ type, value }) => (isField(type) ? fields[type] : value))
    .join('')
    .trim();
}

/** Whether text is a real date, as HTML writes one. */
export function isDateText(text: string): boolean {
  const [year, month, day] = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [];
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/**
 * The date in typed text; empty if there is none. It is in the order of `lang` unless it starts with the
 * year, which has at least four digits. Eight digits need nothing between them.
 */
export function dateFromTyped(typed: string, lang = ''): string {
  const pattern = patternOf(lang);
  let order = pattern.map(({ type }) => type).filter(isField);
  const text = westernDigits(typed, lang);
  // Some languages put a word after a field.
  const literals = pattern.map(({ value }) => value).join('');
  if (text.match(/\p{L}/gu)?.some((letter) => !literals.includes(letter))) return '';
  let numbers: string[] = text.match(/\d+/g) ?? [];
  if (numbers.length === 1 && numbers[0].length === 8) {
    const digits = [...numbers[0]];
    numbers = order.map((field) => digits.splice(0, field === 'year' ? 4 : 2).join(''));
  } else if (numbers[0]?.length >= 4 && order[0] !== 'year') {
    order = ISO_ORDER;
  }
  if (numbers.length !== 3) return '';
  const [year, month, day] = ISO_ORDER.map((field) => numbers[order.indexOf(field)]);
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDateText(date) ? date : '';
}

/** A date as a language writes it in figures. */
export function localDate(date: string, lang = ''): string {
  const [year, month, day] = localDigits(date, lang).split('-');
  return fillPattern(lang, { year, month, day });
}

/** What an empty date field shows, such as `mm/dd/yyyy`. */
export function dateMask(words: Words, lang = ''): string {
  return fillPattern(lang, { year: words.yearMask, month: words.monthMask, day: words.dayMask });
}
