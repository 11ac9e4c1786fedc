import { dateFromTyped, isDateText, localDate } from '../../../src/controls/typed-date.ts';
import { isNumberText, localNumber, numberFromTyped } from '../../../src/controls/typed-text.ts';
import type { Words } from '../../../src/controls/words.ts';
import { number, type ValueType } from '../../../src/core/extension.ts';

/** How a type of field writes its value for the user, and reads what they type. */
export interface Notation {
  /** Whether text is a value as HTML writes one. */
  isValue(text: string): boolean;
  /** Empty if there is no value in the text. */
  read(typed: string, locale: string | undefined): string;
  write(value: string, locale: string | undefined): string;
  /** What to say of text that it cannot read. */
  readonly complaint: keyof Words;
  /** What a limit has to be, for messages. */
  readonly expected: string;
}

export const NOTATIONS: Readonly<Record<string, Notation | undefined>> = {
  number: {
    isValue: isNumberText,
    read: (typed, locale) => numberFromTyped(typed, locale ?? ''),
    write: localNumber,
    complaint: 'enterNumber',
    expected: 'a number',
  },
  date: {
    isValue: isDateText,
    read: dateFromTyped,
    write: localDate,
    complaint: 'enterDate',
    expected: 'a date such as 2026-03-08',
  },
};

/** A field's `min` or `max`. Its type may be set after them. */
export const limit: ValueType<number | string> = {
  expected: 'a number, or a date such as 2026-03-08',
  parse: (value) => (typeof value === 'string' && isDateText(value) ? value : number.parse(value)),
};
