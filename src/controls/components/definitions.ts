import type { Size, Style } from '../../core/extension.ts';
import type { Shape } from './shapes.ts';

/** What a component shows. Each control documents its own fields. */
export type Data = Readonly<Record<string, unknown>>;

/** The component that a composition is drawn for. */
export interface Subject<D = Data> {
  readonly data: D;
  readonly style: Readonly<Style>;
  readonly states: ReadonlySet<string>;
}

/** Shapes placed relative to a bounding size. It holds no data and has no behaviour. */
export type Composition<D = Data> = (subject: Subject<D> & Size) => readonly Shape[];

export interface Definition<D = Data> {
  readonly name: string;
  /** The size of a component that is given none. `width` is there if only its height is wanted. */
  size?(subject: Subject<D> & { readonly width?: number }): Partial<Size>;
  /** Sizes as markup has them, which mean something only on a component. @internal */
  readonly lengths?: Partial<Record<keyof Size, string | null>>;
  /**
   * A composition for `default` and for any other state. A key can name several, as
   * `checked hover` does. An element stands for the shapes inside it.
   */
  readonly states: Readonly<Record<string, Composition<D> | Element>>;
}

/** From the weakest to the strongest. An author's own state comes just below `disabled`. */
const RANKS = ['default', 'focus', 'hover', 'active', 'invalid', 'checked', '', 'disabled'];

/** The composition whose states are all on, and are the strongest. */
export function chooseComposition<D>(
  definition: Definition<D>,
  states: ReadonlySet<string>,
): Composition<D> | Element | undefined {
  const weight = (state: string): number => 2 ** RANKS.indexOf(RANKS.includes(state) ? state : '');
  let best: Composition<D> | Element | undefined;
  let bestScore = 0;
  for (const [key, composition] of Object.entries(definition.states)) {
    const names = key.trim().split(/\s+/);
    const applies = names.every((name) => name === 'default' || states.has(name));
    const score = applies ? names.reduce((total, name) => total + weight(name), 0) : 0;
    if (score > bestScore) [best, bestScore] = [composition, score];
  }
  return best;
}

/** Each name's definitions, of which the latest counts. */
const defined = new Map<string, Definition[]>();

/** Called with a name whose definition has changed. */
export const definitionListeners = new Set<(name: string) => void>();

/**
 * Makes a definition known by its name. Naming it after a control's tag reskins every such control.
 * Returns a function that takes it back.
 *
 * @example
 * defineComponent({
 *   name: 'dot',
 *   size: () => ({ width: 20, height: 20 }),
 *   states: { default: () => [{ outline: ellipseOutline(10, 10, 10), fill: 'teal' }] },
 * });
 */
export function defineComponent<D = Data>(definition: Definition<D>): () => void {
  const { name } = definition;
  const update = (list: Definition[]): void => {
    if (list.length) defined.set(name, list);
    else defined.delete(name);
    for (const listener of definitionListeners) listener(name);
  };
  const added = definition as Definition<never> as Definition;
  update([...(defined.get(name) ?? []), added]);
  return () => update(defined.get(name)?.filter((other) => other !== added) ?? []);
}

export function findDefinition(name: string): Definition | undefined {
  return defined.get(name)?.at(-1);
}
