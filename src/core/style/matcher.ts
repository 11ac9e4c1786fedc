import { flatAncestors, templateOf } from '../dom/flat-tree.ts';
import { memoize } from '../memoize.ts';
import type { SceneNode } from '../scene/node.ts';
import { ANY, Matches, type Source } from '../values/matches.ts';
import { sourceOf } from './declarations.ts';
import { warnOfBackground } from './background-warning.ts';
import { see } from './element-keys.ts';
import { restyleOnDefinition } from './invalidation.ts';
import type { RuleIndex, StyleRoot } from './rule-index.ts';

/** Stands for rules that cannot be matched here, so the browser has to be asked about everything. */
const UNKNOWN: Source = { properties: new Map([[ANY, false]]), references: [], volatile: true };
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
  readonly #noted = new WeakSet<object>();

  constructor(indexOf: (root: StyleRoot) => RuleIndex) {
    this.#indexOf = indexOf;
  }

  match(node: SceneNode): Matches {
    const { element, parent } = node;
    if (node.isPart) return Matches.none;
    const wrapped = !!parent && element.parentNode !== parent.element;
    // Their keys have to be known before those of what they hold.
    for (const wrapper of wrapped
      ? flatAncestors(element, parent.element).slice(1, -1).reverse()
      : []) {
      this.#matchElement(wrapper);
      restyleOnDefinition(wrapper);
    }
    let matches = this.#matchElement(element);
    // Rules can also arrive from a wrapper, or from another root by `:host`, `::slotted` or `::part`.
    const reachable =
      wrapped || templateOf(element) || (element.hasAttributes() && element.hasAttribute('part'));
    if (parent && matches !== Matches.none) warnOfBackground(node, matches);
    this.reachable ||= !!reachable;
    if (!parent || reachable) matches = matches.with(UNKNOWN);

    const animated = this.animated.size && this.animated.get(node);
    return animated ? matches.with(animated) : matches;
  }

  #matchElement(element: Element): Matches {
    const index = this.#indexOf(element.getRootNode() as StyleRoot);
    let matches = index.match(element, see(element), Matches.none);
    if (index.opaque) matches = matches.with(UNKNOWN);
    if (element.hasAttributes()) {
      if (element.hasAttribute('dir')) matches = matches.with(DIRECTION);
      const inline = element.hasAttribute('style') && sourceOf((element as HTMLElement).style);
      if (inline)
        matches = matches.with(
          inlineSource(JSON.stringify([[...inline.properties], inline.references])),
        );
    }
    if (matches !== Matches.none) this.note(matches.sources);
    return matches;
  }

  /** Follows what some sources depend on. */
  note(sources: readonly Source[]): void {
    if (this.#noted.has(sources)) return;
    this.#noted.add(sources);
    for (const { references, sized } of sources) {
      for (const name of references) this.references.add(name);
      this.sized ||= !!sized;
    }
  }
}
