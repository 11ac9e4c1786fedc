import { parseOrFault } from '../../src/core/scene/faults.ts';
import { NODE } from '../../src/core/scene/node.ts';
import { amount, flag, keyword, type ValueType } from '../../src/core/values/values.ts';
import { type Declaration, define } from './attribute.ts';

/** What the two declarations here call on their element. */
export interface Mirroring extends HTMLElement {
  /** A valid attribute's text, or `null` for one that is missing or wrong. */
  attributeRead(name: string, text: string | null): void;
}

/**
 * Declares an attribute that its property reflects, as on `<input>`, since forms read it there.
 * @example
 * static attributes = { placeholder: reflected(types.text, '') };
 */
export function reflected<T>(type: ValueType<T>, initial?: NoInfer<T>): Declaration<Mirroring> {
  return (prototype, property) => {
    const name = property.toLowerCase();
    define(prototype, property, name, {
      type,
      get(element) {
        const text = element.getAttribute(name);
        return (text === null ? undefined : type.parse(text)) ?? initial;
      },
      set(element, input) {
        const value = parseOrFault(element[NODE], name, type, input);
        const text = value === undefined ? null : type.format ? type.format(value) : String(value);
        if (text === null) element.removeAttribute(name);
        else element.setAttribute(name, text);
      },
      read(element, text) {
        const value = text === null ? undefined : parseOrFault(element[NODE], name, type, text);
        (element as object as Mirroring).attributeRead(
          name,
          value === undefined ? null : String(value),
        );
        element.requestUpdate();
      },
      serialise: (element) => element.getAttribute(name),
    });
  };
}

/** An element whose property holds what the user has entered. */
export interface Live<T> extends Mirroring {
  readLive(): T;
  /** `undefined` goes back to the attribute's value. */
  writeLive(value: T | undefined): void;
  /** The attribute for the live value, or `null` for none. */
  serializeLive(): string | null;
}

/**
 * Declares `value` or `checked`: the attribute is the default, which a form's reset returns to.
 * @example
 * // In a widget that has `readLive()`, `writeLive(value)` and `serializeLive()`:
 * static attributes = { value: live(types.text) };
 */
export function live<T>(type: ValueType<T>): Declaration<Live<T>> {
  const as = (element: object): Live<T> => element as Live<T>;
  return (prototype, name) =>
    define(prototype, name, name, {
      type,
      get: (element) => as(element).readLive(),
      set: (element, input) =>
        as(element).writeLive(parseOrFault(element[NODE], name, type, input)),
      read(element, text) {
        const valid = text !== null && parseOrFault(element[NODE], name, type, text) !== undefined;
        as(element).attributeRead(name, valid ? text : null);
      },
      serialise: (element) => as(element).serializeLive(),
    });
}

/** A flag that is on whenever its attribute is present, since forms and the browser read it so. */
export const formFlag: ValueType<boolean> = {
  ...flag,
  parse: (value) => typeof value === 'string' || flag.parse(value),
};

export const step: ValueType<number | 'any'> = {
  expected: 'a number above 0, or any',
  parse: (value) => keyword('any').parse(value) ?? (amount.parse(value) || undefined),
};
