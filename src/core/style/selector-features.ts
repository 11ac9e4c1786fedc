import { type Complex, type Compound, parseSelector } from './selector-syntax.ts';

/** Where the elements lie whose match can change with a feature of some element. */
export type Reach = 'self' | 'descendants' | 'siblings' | 'anywhere';

/** Something about an element that a selector looks at. */
export interface Dependency {
  /** A class, id, attribute or pseudo-class, named as in a `Simple`; or `CHILD_LIST` or `FORM_STATE`. */
  readonly feature: string;
  readonly reach: Reach;
  /** The element matters only if it has one of these keys. For `CHILD_LIST`, one of its children. */
  readonly keys: readonly string[];
}

/** What can be known of a selector without an element. */
export interface Features {
  /** Its subject has one of these keys: an id, class, attribute or tag. With none, it can be anything. */
  readonly keys: readonly string[];
  /** Tags and classes that its subject, or an ancestor of that, must have. */
  readonly required: readonly string[];
  readonly dependencies: readonly Dependency[];
  /** Its subject lies in another root than its sheet, as with `::part`. */
  readonly crossesRoots: boolean;
}

/** The feature that changes when children come or go. */
export const CHILD_LIST = 'children';
/** Stands for pseudo-classes such as `:checked` and `:invalid`, which change as a user fills in a form. */
export const FORM_STATE = 'form';
export const FOCUS = ':focus';

const POSITIONAL = /^:(?:nth|first|last|only)-/;
const SAME_ELEMENT = /^:(?:is|where|-webkit-any|:slotted)$/;
const OWN_FEATURE = /^(?:[.#[]|:state\(|:(?:hover|active|target)$)/;
const CONSTANT = /^(?:[^:]|::|:(?:is|where|not|host|host-context|root|scope|defined|-webkit-any)$)/;
/** The attribute behind a pseudo-class, where the two differ in name. */
const ATTRIBUTES: Partial<Record<string, string>> = {
  ':enabled': 'disabled',
  ':link': 'href',
  ':any-link': 'href',
  ':optional': 'required',
  ':read-only': 'readonly',
  ':read-write': 'readonly',
  ':modal': 'open',
};

/** `undefined` for a selector of a pseudo-element, which is no part of any scene. */
export function featuresOf(selector: string): Features | undefined {
  const complex = parseSelector(selector).flatMap(splitAtShadow);
  const names = complex.at(-1)!.simples.map(({ name }) => name);
  const crossesRoots = names.some((name) => /^(?:::part|::slotted|:host(?:-context)?)$/.test(name));
  if (names.some((name) => /^::(?!part$|slotted$)/.test(name))) return;
  const dependencies: Dependency[] = [];
  collect(complex, 'self', [], dependencies);
  return {
    keys: keysOf(complex.at(-1)!),
    required: requiredBy(complex),
    dependencies,
    crossesRoots,
  };
}

/** What follows `::part` or `::slotted` is about an element inside the one before it. */
function splitAtShadow(compound: Compound): Compound[] {
  const { simples } = compound;
  const at = simples.findIndex(({ name }) => name === '::part' || name === '::slotted');
  if (at < 0) return [compound];
  return [
    { ...compound, simples: simples.slice(0, at) },
    { combinator: ' ', simples: simples.slice(at) },
  ];
}

/** The rarest kind of key that the compound names. */
function keysOf({ simples }: Compound): string[] {
  for (const kind of [/^#/, /^\./, /^[^:[]/, /^\[/]) {
    const found = simples.find(({ name }) => kind.test(name));
    if (found) return [found.name];
  }
  for (const { name, selectors } of simples) {
    if (name === ':root') return ['html'];
    const choices = SAME_ELEMENT.test(name) ? selectors.map((one) => keysOf(one.at(-1)!)) : [];
    if (choices.length && choices.every((keys) => keys.length)) return choices.flat();
  }
  return [];
}

function requiredBy(complex: Complex): string[] {
  return complex
    .filter((_, i) => !isSibling(complex[i + 1]))
    .flatMap(({ simples }) => simples)
    .flatMap(({ name, selectors }) => {
      if (SAME_ELEMENT.test(name) && selectors.length === 1) return requiredBy(selectors[0]);
      return /^[^:[#]/.test(name) ? name : [];
    });
}

function isSibling(compound: Compound | undefined): boolean {
  return compound?.combinator === '+' || compound?.combinator === '~';
}

/** `outerReach` and `outerKeys` are those of the compound whose brackets hold this selector. */
function collect(
  complex: Complex,
  outerReach: Reach,
  outerKeys: string[],
  all: Dependency[],
): void {
  const atLeast = (reach: Reach): Reach => (outerReach === 'anywhere' ? outerReach : reach);
  complex.forEach((compound, i) => {
    const next = complex[i + 1] as Compound | undefined;
    const reach = next ? atLeast(isSibling(next) ? 'siblings' : 'descendants') : outerReach;
    const own = keysOf(compound);
    const keys = own.length || next ? own : outerKeys;
    const add = (feature: string, where = reach, which = keys): void =>
      void all.push({ feature, reach: where, keys: which });

    if (isSibling(compound)) add(CHILD_LIST, atLeast('descendants'));
    for (const { name, selectors } of compound.simples) {
      let inner = reach;
      if (name === ':has' || name === ':empty') add(CHILD_LIST, (inner = 'anywhere'), []);
      else if (name === ':host-context') inner = 'descendants';
      else if (POSITIONAL.test(name)) {
        add(CHILD_LIST, atLeast('descendants'));
        inner = atLeast('siblings');
      } else if (OWN_FEATURE.test(name)) add(name, reach, name[0] === ':' ? keys : []);
      else if (name.startsWith(FOCUS)) add(FOCUS);
      else if (!CONSTANT.test(name)) {
        add(FORM_STATE);
        // `disabled`, `lang` and `dir` count for all that is inside their element.
        add(`[${ATTRIBUTES[name] ?? name.slice(1)}`, reach === 'self' ? 'descendants' : reach, []);
      }
      for (const one of selectors)
        collect(one, inner, inner === reach && name !== ':has' ? keys : [], all);
    }
  });
}
