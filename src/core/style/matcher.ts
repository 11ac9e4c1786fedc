import { flatAncestors, templateOf } from '../dom/flat-tree.ts';
import { memoize } from '../memoize.ts';
import type { SceneNode } from '../scene/node.ts';
import { ANY, ANY_NATIVE, Matches, type Source } from '../values/matches.ts';
import { warnOfBackground } from './background-warning.ts';
import { CSS_PROPERTIES } from './css-properties.ts';
import { sourceOf } from './declarations.ts';
import { see } from './element-keys.ts';
import { restyleOnDefinition } from './invalidation.ts';
import type { RuleIndex, StyleRoot } from './rule-index.ts';

const unknown = (...keys: string[]): Source => ({
  properties: new Map(keys.map((key) => [key, false])),
  references: [],
  volatile: true,
});

/** These stand for rules that cannot be matched here, so the browser has to be asked. */
const UNKNOWN = unknown(ANY);
const UNKNOWN_NATIVE = unknown(ANY, ANY_NATIVE);

const declaresNative = ({ properties }: Source): boolean =>
  [...properties.keys()].some(
    (name) => name === ANY_NATIVE || CSS_PROPERTIES.get(name)?.from === 'scene',
  );

const DIRECTION: Source = {
  properties: new Map([['direction', true]]),
  references: [],
  individual: true,
};

/** Inline styles that set the same properties share a source. */
const inlineSource = memoize((json): Source => {
  const [properties, references] = JSON.parse(json) as [[string, boolean][], string[]];
  return { properties: new Map(properties), references, individual: true };
});

/** Finds where the CSS on the elements of one scene comes from. */
export class Matcher {
  /** The custom properties and units that values in the scene depend on. */
  readonly references = new Set<string>();
  /** What running animations give each node. */
  readonly animated = new Map<SceneNode, Source>();
  /** Some rule in the scene depends on the size of a container. */
  sized = false;
  /** Rules of another root can reach some element of the scene. */
  reachable = false;
  readonly #indexOf: (root: StyleRoot) => RuleIndex;
  #crossesNatively = false;
  readonly #noted = new WeakSet<object>();

  constructor(indexOf: (root: StyleRoot) => RuleIndex) {
    this.#indexOf = indexOf;
  }

  match(node: SceneNode): Matches {
    const { element, parent } = node;
    if (node.isPart) return Matches.none;
    const wrapped = !!parent && element.parentNode !== parent.element;
    let native = this.#crossesNatively;
    // Their keys have to be known before those of what they hold.
    for (const wrapper of wrapped
      ? flatAncestors(element, parent.element).slice(1, -1).reverse()
      : []) {
      if (this.#matchElement(wrapper).sources.some(declaresNative)) native = true;
      restyleOnDefinition(wrapper);
    }
    let matches = this.#matchElement(element);
    // Rules can also arrive from a wrapper, or from another root by `:host`, `::slotted` or `::part`.
    const reachable =
      wrapped || templateOf(element) || (element.hasAttributes() && element.hasAttribute('part'));
    if (parent && matches !== Matches.none) warnOfBackground(node, matches);
    this.reachable ||= !!reachable;
    if (!parent) matches = matches.with(UNKNOWN);
    else if (reachable) matches = matches.with(native ? UNKNOWN_NATIVE : UNKNOWN);

    const animated = this.animated.size && this.animated.get(node);
    return animated ? matches.with(animated) : matches;
  }

  #matchElement(element: Element): Matches {
    const index = this.#indexOf(element.getRootNode() as StyleRoot);
    let matches = index.match(element, see(element), Matches.none);
    if (index.opaque) matches = matches.with(UNKNOWN_NATIVE);
    if (element.hasAttributes()) {
      if (element.hasAttribute('dir')) matches = matches.with(DIRECTION);
      const inline = element.hasAttribute('style') && sourceOf((element as HTMLElement).style);
      if (inline)
        matches = matches.with(
          inlineSource(JSON.stringify([[...inline.properties], inline.references])),
        );
    }
    if (matches !== Matches.none) this.#note(matches.sources);
    return matches;
  }

  /** Takes in rules for other roots. Returns whether they call for the scene to be restyled. */
  noteCrossing(rules: readonly Source[]): boolean {
    if (this.#noted.has(rules)) return false;
    this.#note(rules);
    if (this.#crossesNatively) return false;
    return (this.#crossesNatively = rules.some(declaresNative));
  }

  /** Follows what some sources depend on. */
  #note(sources: readonly Source[]): void {
    if (this.#noted.has(sources)) return;
    this.#noted.add(sources);
    for (const { references, sized } of sources) {
      for (const name of references) this.references.add(name);
      this.sized ||= !!sized;
    }
  }
}
