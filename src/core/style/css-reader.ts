import { DomBox } from '../dom/dom-box.ts';
import { flatAncestors } from '../dom/flat-tree.ts';
import { windowOf } from '../dom/realm.ts';
import { parseOrFault } from '../scene/faults.ts';
import type { SceneNode } from '../scene/node.ts';
import { ANY, ANY_NATIVE, type CssValues, type Matches } from '../values/matches.ts';
import { DARK_THEME, FORCED_THEME, INITIAL_STYLE, type Style } from '../values/style.ts';
import { ComputedValues } from './computed-values.ts';
import { CSS_PROPERTIES, type CssProperty, NATIVE_PAINTS, TRANSFORMS } from './css-properties.ts';
import { UNITLESS_LINE_HEIGHT } from './declarations.ts';
import { inPixels } from './lengths.ts';
import type { Matcher } from './matcher.ts';
import type { Probe } from './probe.ts';
import type { Sentinel } from './sentinel.ts';
import type { StyleWatcher } from './style-watcher.ts';
import { mayTransition, withoutTransitions } from './transitions.ts';

/** A property to ask the browser for, and whether a rule surely gives it. */
type Question = readonly [name: string, property: CssProperty, certain: boolean];

/** What has been read for the children of one node, by their sources. */
export type SiblingValues = Map<Matches, CssValues | undefined>;

const questions = new WeakMap<Matches, Question[]>();

/** Reads from the page's CSS what concerns one canvas, asking the browser as little as it can. */
export class CssReader {
  readonly matcher: Matcher;
  readonly #probe: Probe;
  readonly #sentinel: Sentinel;
  /** Is there only during a cascade, in which no style changes. */
  #computed: Map<SceneNode, ComputedValues> | undefined;

  constructor(probe: Probe, { matcher, sentinel }: StyleWatcher) {
    this.#sentinel = sentinel;
    this.#probe = probe;
    this.matcher = matcher;
  }

  /** Runs a pass over nodes, in which what a node's children ask of it is asked once. */
  pass(run: () => void): void {
    this.#computed = new Map();
    try {
      run();
    } finally {
      this.#computed = undefined;
    }
  }

  /** What the canvas itself inherits. */
  theme(root: SceneNode): Style {
    const own = this.#valuesOf(root);
    const forced = windowOf(root.element).matchMedia('(forced-colors: active)').matches;
    // Forced colours can change while the rest stays the same.
    this.#probe.forget(forced ? '' : this.#sentinel.pageColor);
    // Going by the text also suits a dark page that names no `color-scheme`.
    const dark = parseFloat(own.get('color').split(' ')[1]) > 150;
    const tokens = forced ? FORCED_THEME : dark ? DARK_THEME : null;
    const scheme = [this.#sentinel.surroundings, forced, own.get('font-size')].join();
    return { ...INITIAL_STYLE, ...tokens, scheme };
  }

  /** The values that a node's sources give it. */
  read(node: SceneNode, siblings: SiblingValues): CssValues | undefined {
    const { matches, element } = node;
    const asked = questionsFor(matches);
    if (!asked.length) return;
    // The kit styles its own hosts from inside.
    const alike = !matches.individual && !element.shadowRoot;
    if (alike && siblings.has(matches)) return siblings.get(matches);

    const texts = this.#textsOf(node, asked);
    const declarations: Record<string, unknown> = {};
    let faultless = true;
    for (const [name, text] of texts) {
      const property = CSS_PROPERTIES.get(name);
      if (!property?.field) continue;
      const value = this.#parse(node, name, property, text);
      if (value === undefined) faultless = false;
      else declarations[property.field] = value;
    }
    const values = texts.size ? { texts, declarations, key: [...texts].join(';') } : undefined;
    if (alike && faultless) siblings.set(matches, values);
    return values;
  }

  /** A custom property's value on a node. */
  variable(node: SceneNode, name: string): string {
    if (!/^--[^\s,()]+$/.test(name)) return '';
    this.matcher.references.add(name);
    while (node.parent && !node.matches.has(name) && !node.matches.has(ANY)) node = node.parent;
    return this.#valuesOf(node).get(name);
  }

  /** Text with its lengths in px. `em` is the size of that unit, where it is not the canvas's. */
  inPixels(text: string, em?: number): string {
    return inPixels(text, (unit) => {
      if (unit === 'em' && em !== undefined) return em;
      if (unit !== 'em') this.matcher.references.add(unit);
      return parseFloat(this.#probe.compute('letter-spacing', `1${unit}`));
    });
  }

  #textsOf(node: SceneNode, asked: Question[]): Map<string, string> {
    const box = DomBox.find(node);
    // The transform that places a real box would hide the author's.
    if (box?.holdsTransform && node.matches.has('transform')) {
      withoutTransitions([node].filter(mayTransition), () => box.releaseTransform());
    }
    const own =
      node.children || !node.parent ? this.#valuesOf(node) : new ComputedValues(node.element);
    const texts = new Map<string, string>();
    for (const [name, property, certain] of asked) {
      if (!node.parent && !countsOnCanvas(name, property, certain)) continue;
      if (name === 'transform' && box?.holdsTransform) continue;
      const computed = own.get(name);
      const text = property.convert?.(computed) ?? computed;
      if (!text || text === property.initial || (name === 'display' && text !== 'none')) continue;
      const inheritable = name !== 'display' && !property.initial;
      if (!certain && inheritable && node.parent && this.#isInherited(node, name, own)) continue;
      const unitless = name === 'line-height' && node.matches.has(UNITLESS_LINE_HEIGHT);
      texts.set(name, unitless && own.lineHeightFactor ? String(own.lineHeightFactor) : text);
    }
    if (TRANSFORMS.some((name) => texts.has(name))) {
      for (const name of ['transform-origin', 'transform-box']) {
        if (node.matches.has(name) || isUnusual(node, name, own)) texts.set(name, own.get(name));
      }
    }
    return texts;
  }

  #isInherited(node: SceneNode, name: string, own: ComputedValues): boolean {
    const parent = node.parent!;
    // The kit gives this to the real boxes of elements that an attribute hides.
    if (own.get(name) === 'collapse') return true;
    if (name === 'visibility' && own.get(name) === 'hidden') {
      // The kit hides real boxes behind a dialog, on the way from the parent to its slot.
      const slot = flatAncestors(node.element, parent.element).at(-2)?.assignedSlot;
      if (slot) return getComputedStyle(slot).visibility !== 'visible';
    }
    const parents = this.#valuesOf(parent);
    if (name === 'line-height' && own.lineHeightFactor === parents.lineHeightFactor) return true;
    return own.get(name) === parents.get(name);
  }

  #valuesOf(node: SceneNode): ComputedValues {
    const values = this.#computed?.get(node) ?? new ComputedValues(node.element);
    this.#computed?.set(node, values);
    return values;
  }

  #parse(node: SceneNode, name: string, { type, from }: CssProperty, text: string): unknown {
    if (name.startsWith('--')) {
      const resolved = type!.parse(text) ?? type!.parse(this.inPixels(text));
      return parseOrFault(node, name, type!, resolved ?? text);
    }
    // Every element has a font and a cursor, with values that a canvas has no use for.
    return from === 'scene' ? parseOrFault(node, name, type!, text) : type!.parse(text);
  }
}

function questionsFor(matches: Matches): Question[] {
  let asked = questions.get(matches);
  if (!asked) {
    asked = [...CSS_PROPERTIES].flatMap(([name, property]): Question[] => {
      const certain = matches.isCertain(name);
      // A transition matters only once something changes, and `*` often has one.
      const possible =
        (matches.has(name) && name !== 'transition-duration') ||
        matches.has(property.from === 'page' ? ANY : ANY_NATIVE);
      return (property.from === 'rule' ? certain : possible) ? [[name, property, certain]] : [];
    });
    // A transition of one of the page's own custom properties needs the value that it starts from.
    if (matches.has('transition-duration')) asked.push(...pagesVariables(matches));
    questions.set(matches, asked);
  }
  return asked;
}

function pagesVariables({ sources }: Matches): Question[] {
  const names = sources.flatMap(({ properties, blanket }) =>
    blanket ? [] : [...properties.keys()],
  );
  return [...new Set(names)]
    .filter((name) => name.startsWith('--') && !CSS_PROPERTIES.has(name))
    .map((name) => [name, { from: 'rule' }, true]);
}

/** The rest is about the canvas's own box, as `line-height: 0` and `opacity` are. */
function countsOnCanvas(name: string, { from }: CssProperty, certain: boolean): boolean {
  return from === 'page' ? name !== 'display' : certain && NATIVE_PAINTS.includes(name);
}

/** Where no rule is known, a pivot counts only if it is not the one that every element has. */
function isUnusual(node: SceneNode, name: string, own: ComputedValues): boolean {
  return node.matches.has(ANY_NATIVE) && !/^(?:view-box|50% 50%|0px 0px)/.test(own.get(name));
}
