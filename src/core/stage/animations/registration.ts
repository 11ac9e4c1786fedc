import { type View } from '../../dom/realm.ts';
import { UNSET } from '../../style/computed-values.ts';
import { CSS_PROPERTIES } from '../../style/css-properties.ts';

// The browser interpolates a custom property only if it has a type. Giving it one also takes away
// the fallback of any `var()` that names it, so that is done only when it is first animated.

/** A value of each syntax. A property has the first whose sample its type takes. */
const SYNTAXES = [
  ['linear-gradient(red, red)', '<color> | <image>#'],
  ['red', '<color>'],
  ['1px', '<length>+ | <number>+ | <length># | <number>#'],
  ['50%', '<number> | <percentage>'],
];
/** Their values are of more kinds than a sample shows. */
const UNTYPED = /^--nc-(?:font|font-family|line-height)$/;

const registered = new WeakMap<View, Set<string>>();

/** Gives a `--nc-*` property its type, if its values can be interpolated. */
export function register(view: View, name: string): void {
  if (!name.startsWith('--')) return;
  const type = CSS_PROPERTIES.get(name)?.type;
  const syntax = SYNTAXES.find(([sample]) => type?.parse(sample) !== undefined)?.[1];
  if (!syntax || UNTYPED.test(name)) return;
  const names = registered.get(view) ?? new Set();
  if (names.has(name)) return;
  registered.set(view, names.add(name));
  if (hasPropertyRule(view.document, name)) return;
  try {
    const all = `${syntax} | <custom-ident>`;
    view.CSS.registerProperty({ name, syntax: all, inherits: true, initialValue: UNSET });
  } catch {
    // The page, or another copy of the kit, has registered it.
  }
}

/** Script would overrule the page's own `@property`. */
function hasPropertyRule(document: Document, name: string): boolean {
  const probe = document.createElement('i');
  probe.style.setProperty(name, 'initial');
  document.head.append(probe);
  const initial = getComputedStyle(probe).getPropertyValue(name);
  probe.remove();
  return !!initial;
}
