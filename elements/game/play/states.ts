import {
  BEFORE_LAYOUT,
  CHILDREN,
  DESCENDANT,
  NODE,
  nodeOf,
  text,
  whileStaged,
} from '../../../src/core/extension.ts';
import { watchScene } from '../../../src/game/watch.ts';
import { setAsleep } from '../../../src/motion/clock.ts';
import { attribute } from '../../base/attribute.ts';
import { conceal } from '../../base/conceal.ts';
import { NcElement } from '../../base/element.ts';

/** Hides an element from the scene and the page and stops its time, or undoes that. */
export function setDormant(element: HTMLElement, dormant: boolean): void {
  conceal(element, dormant);
  setAsleep(nodeOf(element)!, dormant);
}

/** A layer's `name` is a property, which does not reflect. */
function nameOf(child?: Element & { name?: unknown }): string | null | undefined {
  return typeof child?.name === 'string' ? child.name : child?.getAttribute('name');
}

/** The `<nc-states>` that has put a child to sleep. */
const keepers = new WeakMap<Element, NcStates>();

/**
 * A group that shows one of its named children at a time. The others neither tick nor take input.
 *
 * @tag nc-states
 */
export class NcStates extends NcElement {
  /** The `name` of the children to show. Unset, it is the first one's. */
  @attribute(text, '', { changed: (states: NcStates) => states.showCurrent() })
  declare state: string;

  #dormant = new Set<HTMLElement>();

  constructor() {
    super();
    const node = this[NODE];
    whileStaged(node, () => {
      this.showCurrent();
      return () => this.#putToSleep(new Set());
    });
    watchScene(node, () => {
      if (node.dirty & (CHILDREN | DESCENDANT)) this.showCurrent();
    });
  }

  /** A layout around it may run before the scene's watchers, and must not count the sleepers. */
  [BEFORE_LAYOUT](): void {
    this.showCurrent();
  }

  /** @internal */
  showCurrent(): void {
    const node = this[NODE];
    if (!node.scene) return;
    const named = [...this.children].filter((child) => nodeOf(child) && nameOf(child));
    const state = this.state || nameOf(named[0]);
    const others = named.filter((child) => nameOf(child) !== state) as HTMLElement[];
    const expected = `expected one of ${named.map(nameOf).join(', ')}`;
    if (!named.length || others.length < named.length) node.clearFault('named');
    else node.fault('named', `has state="${state}"; ${expected}`);
    this.#putToSleep(new Set(others));
  }

  #putToSleep(children: Set<HTMLElement>): void {
    for (const child of this.#dormant) {
      if (children.has(child) || keepers.get(child) !== this) continue;
      keepers.delete(child);
      setDormant(child, false);
    }
    for (const child of children) {
      if (keepers.get(child) === this && nodeOf(child)!.hidden) continue;
      keepers.set(child, this);
      setDormant(child, true);
    }
    this.#dormant = children;
  }
}
