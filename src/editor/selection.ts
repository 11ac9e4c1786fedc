import { DESCENDANT, type SceneNode } from '../core/extension.ts';
import { follows } from './diagram/body.ts';

/** Which of a transformer's children are selected. */
export class ChildSelection {
  readonly #owner: SceneNode;
  #given: readonly SceneNode[] = [];
  /** Kept while the selection is given as text, since the children may come later. */
  #selector: string | undefined;

  constructor(owner: SceneNode) {
    this.#owner = owner;
  }

  /** As it was last set. Until `refresh()`, some may not be children. */
  get given(): readonly SceneNode[] {
    return this.#given;
  }

  get nodes(): SceneNode[] {
    return this.#given.filter(({ parent }) => parent === this.#owner);
  }

  /** Without connectors, which only follow. */
  get movable(): SceneNode[] {
    return this.nodes.filter((node) => !follows(node));
  }

  /** The children that the user can select. */
  get candidates(): SceneNode[] {
    const children = this.#owner.children?.list ?? [];
    return children.filter((node) => node.shown && !node.isPart && !node.element.inert);
  }

  /** Returns whether that is a change. */
  set(nodes: readonly SceneNode[]): boolean {
    this.#selector = undefined;
    return this.#replace(nodes);
  }

  /** Selects whatever matches, from the next update until `set()`. */
  match(selector: string): void {
    this.#selector = selector;
    this.#owner.mark(DESCENDANT);
  }

  /** Catches up with the settled scene. Returns whether that is a change. */
  refresh(): boolean {
    const selector = this.#selector;
    return this.#replace(
      selector ? this.candidates.filter(({ element }) => element.matches(selector)) : this.nodes,
    );
  }

  #replace(nodes: readonly SceneNode[]): boolean {
    const [before, after] = [new Set(this.#given), new Set(nodes)];
    const changed = [...before, ...after].filter((node) => before.has(node) !== after.has(node));
    this.#given = nodes;
    for (const node of changed) node.setState('selected', after.has(node));
    if (changed.length) this.#owner.mark(DESCENDANT);
    return changed.length > 0;
  }
}
