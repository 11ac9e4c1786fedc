import { templateOf } from '../dom/flat-tree.ts';
import { parseOrFault } from '../scene/faults.ts';
import type { SceneNode } from '../scene/node.ts';
import {
  DARK_THEME,
  FORCED_THEME,
  INITIAL_STYLE,
  type Matches,
  type Style,
} from '../values/style.ts';
import { length, size } from '../values/values.ts';
import { affectsScene, CSS_PROPERTIES, type CssProperty } from './css-properties.ts';
import type { Probe } from './probe.ts';
import { RuleIndex, type StyleRoot } from './rule-index.ts';

/** A key of `Matches`: the element may have been given any property. */
const ANY = '*';

/** Reads from the page's CSS what concerns one canvas, asking the browser as little as it can. */
export class CssReader {
  /** The rules of every root that holds an element of the scene. */
  readonly indexes = new Map<StyleRoot, RuleIndex>();
  /** The custom properties that attributes have named in `var()`. */
  readonly variables = new Set<string>();
  readonly #probe: Probe;
  readonly #reveal: (element: Element) => void;

  /** `reveal` puts an element in the flat tree, outside which it has no computed style. */
  constructor(probe: Probe, reveal: (element: Element) => void) {
    this.#probe = probe;
    this.#reveal = reveal;
  }

  /** What the canvas itself inherits. */
  theme(): Style {
    this.#probe.forget();
    const page = this.#probe.color('Canvas');
    const forced = matchMedia('(forced-colors: active)').matches;
    // Going by the text also suits a dark page that names no `color-scheme`.
    const dark = parseFloat(this.#probe.color('currentColor').split(' ')[1]) > 150;
    const tokens = forced ? FORCED_THEME : dark ? DARK_THEME : null;
    const scheme = [page, forced, this.#probe.compute('margin-left', '1em')].join();
    return { ...INITIAL_STYLE, ...tokens, scheme };
  }

  /** Finds the rules on a node's element, and reads the values they give it. */
  read(node: SceneNode): void {
    const matches = (node.matches = node.isPart ? undefined : this.#match(node));
    node.css = undefined;
    if (!matches) return;
    let own: CSSStyleDeclaration | undefined;
    let parents: CSSStyleDeclaration | undefined;
    for (const [name, property] of CSS_PROPERTIES) {
      const certain = matches.get(name);
      if (!certain && (property.ownRuleOnly || !(matches.has(name) || matches.has(ANY)))) continue;
      const text = (own ??= this.#computed(node)).getPropertyValue(name).trim();
      if (!text) continue;
      if (name === 'display') {
        if (text !== 'none' || !node.parent) continue;
      } else if (!certain && node.parent) {
        if (text === (parents ??= this.#computed(node.parent)).getPropertyValue(name).trim()) {
          continue;
        }
      }
      const value = this.#parse(node, name, property, text);
      if (value !== undefined) Object.assign((node.css ??= {}), { [property.field]: value });
    }
  }

  /** A custom property's value on a node. */
  variable(node: SceneNode, name: string): string {
    if (!/^--[^\s,()]+$/.test(name)) return '';
    this.variables.add(name);
    while (node.parent && !node.matches?.has(name) && !node.matches?.has(ANY)) node = node.parent;
    return this.#computed(node).getPropertyValue(name).trim();
  }

  #match({ element, parent }: SceneNode): Matches | undefined {
    const root = element.getRootNode() as StyleRoot;
    let index = this.indexes.get(root);
    if (!index) this.indexes.set(root, (index = RuleIndex.of(root)));
    if (!parent) return new Map([[ANY, false]]);

    let matches = index.match(element);
    // Rules can also arrive from a wrapper between the two, or from another root by `:host` or `::part`.
    if (index.opaque || element.parentNode !== parent.element || templateOf(element)) {
      (matches ??= new Map()).set(ANY, false);
    }
    if (!element.hasAttributes()) return matches;
    if (element.hasAttribute('part')) (matches ??= new Map()).set(ANY, false);
    if (element.hasAttribute('dir')) (matches ??= new Map()).set('direction', true);
    if (element.hasAttribute('style')) {
      for (const name of element.style) {
        if (affectsScene(name)) (matches ??= new Map()).set(name, true);
      }
    }
    return matches;
  }

  #computed({ element }: SceneNode): CSSStyleDeclaration {
    this.#reveal(element);
    return getComputedStyle(element);
  }

  #parse(node: SceneNode, name: string, { type }: CssProperty, text: string): unknown {
    // The browser has already judged its own properties, and they have values we have no use for.
    if (!name.startsWith('--')) return type.parse(text);
    const isLength = (type === size || type === length) && type.parse(text) === undefined;
    const inPixels = isLength ? this.#probe.compute('margin-left', text) : '';
    return parseOrFault(node, name, type, inPixels || text);
  }
}
