import { GEOMETRY, ORDER, STYLE, TRANSFORM } from '../../src/core/scene/dirty.ts';
import { NODE, type SceneNode } from '../../src/core/scene/node.ts';
import { parseOrFault } from '../../src/core/scene/faults.ts';
import { INITIAL_STYLE, kebabCase, THEMED, type ThemedName } from '../../src/core/values/style.ts';
import type { ValueType } from '../../src/core/values/values.ts';
import type { NcBase } from './base.ts';

/** Where an element keeps the values that only it reads. */
export const VALUES = Symbol('values');

export interface AttributeOptions<E> {
  /** The attribute's name, where that is not the property's in kebab-case. */
  readonly name?: string;
  /** Runs after each change. */
  readonly changed?: (element: E) => void;
}

/** Adds an attribute to a class, as a decorator or from its `static attributes`. */
export type Declaration<E> = (prototype: E, property: string) => void;

export interface Attribute {
  readonly type: ValueType<unknown>;
  get(element: NcBase): unknown;
  set(element: NcBase, input: unknown): void;
  /** Takes the attribute's text, where that is not the same as setting the property. */
  read?(element: NcBase, text: string | null): void;
  /** The attribute's text for the element's current value, or `null` if it is not set. */
  serialise(element: NcBase): string | null;
}

type Values = Record<string, unknown>;

const declared = new WeakMap<object, Map<string, Attribute>>();
const tables = new WeakMap<object, Map<string, Attribute>>();

/** A class's attributes, inherited ones included, by name. */
export function attributesOf(Class: object | null): Map<string, Attribute> {
  let table = Class ? tables.get(Class) : new Map<string, Attribute>();
  if (!table) {
    const inherited = attributesOf(Object.getPrototypeOf(Class) as object | null);
    tables.set(Class!, (table = new Map([...inherited, ...(declared.get(Class!) ?? [])])));
  }
  return table;
}

/**
 * Declares an attribute that changes what the element draws. Its property is quick to animate: the
 * setter stores the value and marks the element, with no reflection and no update cycle.
 *
 * @example
 * \@attribute(types.count, 5) declare spikes: number;
 */
export function attribute<T, E extends NcBase>(
  type: ValueType<T>,
  initial?: NoInfer<T>,
  { name: given, changed }: AttributeOptions<E> = {},
): Declaration<E> {
  return (prototype, property) => {
    const name = given ?? kebabCase(property);
    const get = (element: NcBase): unknown => element[VALUES][property] ?? initial;
    define(prototype, property, name, {
      type,
      get,
      serialise: (element) => format(type, get(element), initial),
      set(element, input) {
        const value = parseOrFault(element[NODE], name, type, input) ?? initial;
        if (isSame(value, get(element))) return;
        element[VALUES][property] = value;
        element[NODE].mark(GEOMETRY);
        changed?.(element as E);
      },
    });
  };
}

/** A framework makes an inline array again in each render. Objects in one may have been edited. */
function isSame(value: unknown, old: unknown): boolean {
  const items = old as unknown[] | undefined;
  return (
    value === old ||
    (Array.isArray(value) &&
      value.length === items?.length &&
      value.every((item, i) => item === items[i] && typeof item !== 'object'))
  );
}

const INVALIDATES = { transform: TRANSFORM, clip: GEOMETRY, order: ORDER };

/** Declares an attribute that the engine reads from the node's field of the same name. */
export function placement<T>(
  type: ValueType<T>,
  initial: NoInfer<T> | undefined,
  invalidates: keyof typeof INVALIDATES = 'transform',
): Declaration<NcBase> {
  const bits = INVALIDATES[invalidates];
  return (prototype, property) => {
    const name = kebabCase(property);
    const get = (element: NcBase): unknown => element[NODE][property as keyof SceneNode];
    define(prototype, property, name, {
      type,
      get,
      serialise: (element) => format(type, get(element), initial),
      set(element, input) {
        const node = element[NODE];
        const value = parseOrFault(node, name, type, input) ?? initial;
        if (writeField(node, property, value)) node.mark(bits);
      },
    });
  };
}

/** Returns whether that was a change. Naming the two most animated fields makes them far quicker. */
function writeField(node: SceneNode, field: string, value: unknown): boolean {
  if (field === 'x') return node.x !== (node.x = value as number);
  if (field === 'y') return node.y !== (node.y = value as number);
  const fields = node as object as Values;
  return fields[field] !== (fields[field] = value);
}

/** Declares an attribute that takes part in the cascade, beside its `--nc-*` custom property. */
export function themed(prototype: NcBase, property: ThemedName): void {
  const name = kebabCase(property);
  const type: ValueType<unknown> = THEMED[property];
  // Paints and fonts that are not set come from the page, so they have no default to show.
  const fromPage = /^(?:fill|stroke|font|fontFamily)$/.test(property);
  const initial = fromPage ? undefined : (INITIAL_STYLE as object as Values)[property];
  const read = (element: NcBase): unknown => element[NODE].attributes?.[property];
  define(prototype, property, name, {
    type,
    get: (element) => read(element) ?? initial,
    serialise: (element) => format(type, read(element)),
    set(element, input) {
      const node = element[NODE];
      const value = parseOrFault(node, name, type, input);
      if (value === read(element)) return;
      const values: Values = (node.attributes ??= {});
      if (value === undefined) delete values[property];
      else values[property] = value;
      node.mark(STYLE);
    },
  });
}

function format(type: ValueType<unknown>, value: unknown, initial?: unknown): string | null {
  if (value === initial) return null;
  return type.format ? type.format(value) : String(value);
}

/** Declares an attribute that keeps its value in a way of its own. */
export function define(
  prototype: object,
  property: string,
  name: string,
  accessors: Attribute,
): void {
  const { get, set } = accessors;
  const Class = prototype.constructor;
  declared.set(Class, (declared.get(Class) ?? new Map<string, Attribute>()).set(name, accessors));
  Object.defineProperty(prototype, property, {
    configurable: true,
    enumerable: true,
    get(this: NcBase) {
      return get(this);
    },
    set(this: NcBase, input: unknown) {
      set(this, input);
    },
  });
}
