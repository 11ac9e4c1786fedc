import { NODE, parseOrFault, type ValueType } from '../../../src/core/extension.ts';
import { type Declaration, define } from '../../base/attribute.ts';

/** Values can hold any character, so as text they are JSON. */
export const valueList: ValueType<readonly string[]> = {
  expected: 'an array of values, or its JSON',
  parse(input) {
    try {
      const list: unknown = typeof input === 'string' ? JSON.parse(input) : input;
      return Array.isArray(list) ? list.map(String) : undefined;
    } catch {
      return undefined;
    }
  },
  format: (list) => JSON.stringify(list),
};

/** An element that has several values at once. */
interface MultiValued extends HTMLElement {
  readonly multiple: boolean;
  readValues(): readonly string[];
  /** `undefined` goes back to the defaults. */
  writeValues(values: readonly string[] | undefined): void;
  attributeRead(name: string, text: string | null): void;
}

/** Declares `values`: as with `value`, the attribute is the default and the property is live. */
export const liveValues: Declaration<MultiValued> = (prototype, name) => {
  const as = (element: object): MultiValued => element as MultiValued;
  define(prototype, name, name, {
    type: valueList,
    get: (element) => as(element).readValues(),
    set: (element, input) =>
      as(element).writeValues(parseOrFault(element[NODE], name, valueList, input)),
    read(element, text) {
      parseOrFault(element[NODE], name, valueList, text);
      as(element).attributeRead(name, text);
    },
    serialise: (element) =>
      as(element).multiple ? JSON.stringify(as(element).readValues()) : null,
  });
};
