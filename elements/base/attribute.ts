import { GEOMETRY, ORDER, STYLE, TRANSFORM } from '../../src/scene/dirty.ts';
import { NODE } from '../../src/scene/node.ts';
import { parseOrFault } from '../../src/style/faults.ts';
import { INITIAL_STYLE, kebabCase, THEMED, type ThemedName } from '../../src/style/style.ts';
import type { ValueType } from '../../src/style/values.ts';
import type { NcBase } from './base.ts';

/** Where an element keeps the values that only it reads. */
export const VALUES = Symbol('values');

/** What has to be worked out again when an attribute changes. */
export type Invalidates = 'geometry' | 'transform' | 'clip' | 'order';

const DIRTY_BITS = { geometry: GEOMETRY, transform: TRANSFORM, clip: GEOMETRY, order: ORDER };

export interface AttributeOptions<E> {
  /** The default is `geometry`: the element draws itself again. */
  readonly invalidates?: Invalidates;
  /** The attribute's name, where that is not the property's in kebab-case. */
  readonly name?: string;
  /** Runs after each change. */
  readonly changed?: (element: E) => void;
}

/** An attribute and its property. */
export interface Attribute {
  readonly property: string;
  /** The attribute's text for the element's current value, or `null` if it is not set. */
  serialise(element: NcBase): string | null;
}

type Values = Record<string, unknown>;
type Decorator<E> = (prototype: E, property: string) => void;

/** Of every class. */
export const propertyNames = new Set<string>();

const tables = new WeakMap<object, Map<string, Attribute>>();

/** The attributes of the class with this prototype, inherited ones included, by name. */
export function attributesOf(prototype: object): Map<string, Attribute> {
  let table = tables.get(prototype);
  if (!table) {
    const parent = Object.getPrototypeOf(prototype) as object | null;
    tables.set(prototype, (table = new Map(parent && attributesOf(parent))));
  }
  return table;
}

/**
 * Declares an attribute with a property that is quick to animate: its setter stores the value and
 * marks the element, with no reflection and no update cycle.
 *
 * @example
 * class NcStar extends NcShape {
 *   \@attribute(types.count, 5) declare spikes: number;
 * }
 */
export function attribute<T, E extends NcBase>(
  type: ValueType<T>,
  initial?: NoInfer<T>,
  { invalidates = 'geometry', name, changed }: AttributeOptions<E> = {},
): Decorator<E> {
  return (prototype, property) => {
    const attributeName = name ?? kebabCase(property);
    const bits = DIRTY_BITS[invalidates];
    // The engine reads all but an element's own geometry straight from its node.
    const onNode = invalidates !== 'geometry';
    const read = (element: NcBase): T | undefined =>
      ((onNode ? (element[NODE] as object as Values) : element[VALUES])[property] as T) ?? initial;
    define(prototype, property, attributeName, {
      get: read,
      serialise: (element) => (read(element) === initial ? null : format(type, read(element))),
      set(element, input) {
        const node = element[NODE];
        const value = parseOrFault(node, attributeName, type, input) ?? initial;
        const values = onNode ? (node as object as Values) : element[VALUES];
        if ((values[property] ?? initial) === value) return;
        values[property] = value;
        node.mark(bits);
        changed?.(element as E);
      },
    });
  };
}

/** Declares an attribute that takes part in the cascade, beside its `--nc-*` custom property. */
export function themed(prototype: NcBase, property: ThemedName): void {
  const name = kebabCase(property);
  const type: ValueType<unknown> = THEMED[property];
  // Paints and fonts that are not set come from the page, so they have no default to show.
  const fromPage = /^(?:fill|stroke|font|fontFamily)$/.test(property);
  const initial = fromPage ? undefined : (INITIAL_STYLE as object as Values)[property];
  const read = (element: NcBase): unknown =>
    (element[NODE].attributes as Values | null)?.[property];
  define(prototype, property, name, {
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

function format<T>(type: ValueType<T>, value: T | undefined): string | null {
  if (value === undefined) return null;
  return type.format ? type.format(value) : String(value);
}

interface Accessors extends Pick<Attribute, 'serialise'> {
  get(element: NcBase): unknown;
  set(element: NcBase, input: unknown): void;
}

function define(prototype: object, property: string, name: string, accessors: Accessors): void {
  const { get, set, serialise } = accessors;
  propertyNames.add(property);
  attributesOf(prototype).set(name, { property, serialise });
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
