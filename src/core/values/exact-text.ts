import type { ValueType } from './values.ts';

/** Text as it is, spaces included; numbers become text. */
export const exactText: ValueType<string> = {
  expected: 'text',
  parse: (value) =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : undefined,
};
