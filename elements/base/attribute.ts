import {
  ALL_RULES,
  GEOMETRY,
  LAYOUT,
  ORDER,
  PAINT,
  STYLE,
  TRANSFORM,
} from '../../src/core/scene/dirty.ts';
import { parseOrFault, parseQuietly } from '../../src/core/scene/faults.ts';
import { NODE, type SceneNode } from '../../src/core/scene/node.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import { isExpression } from '../../src/core/style/lengths.ts';
import {
  INITIAL_STYLE,
  kebabCase,
  type Style,
  THEMED,
  type ThemedName,
} from '../../src/core/values/style.ts';
import type { ValueType } from '../../src/core/values/values.ts';
import { shared, sharedKey } from '../../src/core/version.ts';

/** Where an element keeps the values that only it reads. */
export const VALUES: unique symbol = Symbol.for(sharedKey('values'));

/** What attributes can be declared on: the canvas, and the elements in it. */
export interface AttributeHost extends HTMLElement {
  readonly [NODE]: SceneNode;
  readonly [VALUES]: Record<string, unknown>;
  requestUpdate(): void;
}

const INVALIDATES = {
  /** Its primitives stay, and are painted again. A batch can read new values then. */
  paint: PAINT,
  /** Its matrix is composed again, with its modifiers. */
  transform: TRANSFORM,
  /** It is drawn again, and laid out again if that changes its size. */
  geometry: GEOMETRY,
  /** It is laid out again, and drawn again only if that changes its size. */
  layout: LAYOUT,
  /** Its siblings are sorted again. */
  order: ORDER,
};

/** What a change to a property puts out of date. */
export type Invalidation = keyof typeof INVALIDATES;

export interface AttributeOptions<E> {
  /** The attribute's name, where that is not the property's in kebab-case. */
  readonly name?: string;
  /** What a change puts out of date. The default is `geometry`. */
  readonly invalidates?: Invalidation | readonly Invalidation[];
  /** Runs after each change. */
  readonly changed?: (element: E) => void;
  /** Runs when it is set to the value that it already has. */
  readonly repeated?: (element: E) => void;
  /** While it is not set, it has the value of its `--nc-*` custom property. @internal */
  readonly styled?: boolean;
}

/** Records a change to a property, and tells the element's controllers of it. */
export function propertyChanged(node: SceneNode, bits: number): void {
  node.mark(bits);
  node.notify('propertyChanged');
}

/** Adds an attribute to a class, as a decorator or from its `static attributes`. */
export type Declaration<E> = (prototype: E, property: string) => void;

export interface Attribute {
  readonly type: ValueType<unknown>;
  /** It takes part in the cascade, which one of the same name in a subclass may not. */
  readonly themed?: boolean;
  get(element: AttributeHost): unknown;
  set(element: AttributeHost, input: unknown): void;
  /** Takes the attribute's text, where that is not the same as setting the property. */
  read?(element: AttributeHost, text: string | null): void;
  /** The attribute's text for the element's current value, or `null` if it is not set. */
  serialise(element: AttributeHost): string | null;
}

type Values = Record<string, unknown>;

/** Shared, since a class from one copy of the kit can be given attributes by another. */
const declared = shared('attributes', () => new WeakMap<object, Map<string, Attribute>>());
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
export function attribute<T, E extends AttributeHost>(
  type: ValueType<T>,
  initial?: NoInfer<T>,
  options: AttributeOptions<E> = {},
): Declaration<E> {
  const { name: given, invalidates = 'geometry', changed, repeated, styled } = options;
  const bits = [invalidates].flat().reduce((all, kind) => all | INVALIDATES[kind], 0);
  return (prototype, property) => {
    const name = given ?? kebabCase(property);
    const own = (element: AttributeHost): unknown => element[VALUES][property];
    const unset = (element: AttributeHost): unknown =>
      (styled ? element[NODE].style[property as keyof Style] : undefined) ?? initial;
    const get = styled
      ? (element: AttributeHost): unknown => own(element) ?? unset(element)
      : (element: AttributeHost): unknown => own(element) ?? initial;
    defineResolved(prototype, property, name, {
      type,
      get,
      serialise: (element) => format(type, get(element), unset(element)),
      assign(element, value) {
        const before = get(element);
        // A value that repeats the custom property's has to outlast that.
        if (styled) element[VALUES][property] = value;
        if (isSame(value ?? unset(element), before)) return repeated?.(element as E);
        element[VALUES][property] = value;
        propertyChanged(element[NODE], bits);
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

/** Declares an attribute that the engine reads from the node's field of the same name. */
export function placement<T>(
  type: ValueType<T>,
  initial: NoInfer<T> | undefined,
  invalidates: Invalidation = 'transform',
): Declaration<AttributeHost> {
  const bits = INVALIDATES[invalidates];
  return (prototype, property) => {
    const name = kebabCase(property);
    const get = (element: AttributeHost): unknown => element[NODE][property as keyof SceneNode];
    defineResolved(prototype, property, name, {
      type,
      get,
      serialise: (element) => format(type, get(element), initial),
      assign(element, value) {
        const node = element[NODE];
        if (writeField(node, property, value ?? initial)) propertyChanged(node, bits);
      },
    });
  };
}

/** Returns whether that was a change. Naming the two most animated fields makes them far quicker. */
function writeField(node: SceneNode, field: string, value: unknown): boolean {
  const fields = node as object as Values;
  const old = field === 'x' ? node.x : field === 'y' ? node.y : fields[field];
  if (value === old) return false;
  if (field === 'x') node.x = value as number;
  else if (field === 'y') node.y = value as number;
  else fields[field] = value;
  return true;
}

/**
 * Declares an attribute that takes part in the cascade, beside its `--nc-*` custom property.
 *
 * @example
 * static attributes = { background: themed };
 */
export function themed(prototype: AttributeHost, property: ThemedName): void {
  const name = kebabCase(property);
  const type: ValueType<unknown> = THEMED[property];
  // Paints and fonts that are not set come from the page, so they have no default to show.
  const fromPage = /^(?:fill|stroke|font|fontFamily)$/.test(property);
  const initial = fromPage ? undefined : (INITIAL_STYLE as object as Values)[property];
  const read = (element: AttributeHost): unknown => element[NODE].attributes?.[property];
  defineResolved(prototype, property, name, {
    type,
    themed: true,
    get: (element) => read(element) ?? initial,
    serialise: (element) => format(type, read(element)),
    assign(element, value) {
      const node = element[NODE];
      if (isSame(value, read(element))) return;
      const values: Values = (node.attributes ??= {});
      if (value === undefined) delete values[property];
      else values[property] = value;
      propertyChanged(node, STYLE);
    },
  });
}

function format(type: ValueType<unknown>, value: unknown, initial?: unknown): string | null {
  if (value === initial) return null;
  return type.format ? type.format(value) : String(value);
}

/** An attribute that is given values which are parsed already; `undefined` unsets it. */
interface Parsed extends Omit<Attribute, 'set'> {
  assign(element: AttributeHost, value: unknown): void;
}

/** Declares an attribute that also takes `var()`, math and relative units, which the cascade resolves. */
function defineResolved(prototype: object, property: string, name: string, parsed: Parsed): void {
  const { type, get, serialise, assign } = parsed;
  define(prototype, property, name, {
    ...parsed,
    get(element) {
      const node = element[NODE];
      if (node.expressions?.has(name) && node.dirty & (STYLE | ALL_RULES))
        stageOf(element)?.update();
      return get(element);
    },
    serialise: (element) => element[NODE].expressions?.get(name)?.text ?? serialise(element),
    set(element, input) {
      const node = element[NODE];
      const plain = typeof input === 'string' ? parseQuietly(type, input) : undefined;
      if (plain === undefined && isExpression(input)) {
        if (node.expressions?.get(name)?.text === input) return;
        const expression = {
          text: input,
          type,
          assign: (value: unknown) => assign(element, value),
        };
        (node.expressions ??= new Map()).set(name, expression);
        return propertyChanged(node, STYLE);
      }
      node.expressions?.delete(name);
      if (plain !== undefined) node.clearFault(name);
      assign(element, plain ?? parseOrFault(node, name, type, input));
    },
  });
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
    get(this: AttributeHost) {
      return get(this);
    },
    set(this: AttributeHost, input: unknown) {
      set(this, input);
    },
  });
}
