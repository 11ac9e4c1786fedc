import { flatAncestors } from '../dom/flat-tree.ts';
import { windowOf } from '../dom/realm.ts';
import { ALL_RULES, RULES } from '../scene/dirty.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import { forEachNode } from '../scene/scene.ts';
import { hasKey, see } from './element-keys.ts';
import { addClient, type Client, featureChanged, pointerStateChanged } from './invalidation.ts';
import { Matcher } from './matcher.ts';
import { extensionAttributes } from './mutations.ts';
import {
  followRules,
  pollPage,
  refreshForNewKeys,
  RootWatcher,
  watchInlineStyles,
} from './page-watcher.ts';
import { wrapperAttribute } from './pointer-rules.ts';
import { RuleIndex, type StyleRoot } from './rule-index.ts';
import { FORM_STATE } from './selector-features.ts';
import { Sentinel } from './sentinel.ts';
import type { Rule } from './sheet-rules.ts';

export interface WatcherHost {
  wake(): void;
  /** Draws now, since the page is about to be shown and no frame would come before that. */
  flush(): void;
}

/** Hears of whatever can change the CSS on one scene, and marks the nodes to be restyled. */
export class StyleWatcher implements Client {
  readonly root: SceneNode;
  readonly sentinel: Sentinel;
  readonly matcher = new Matcher((root) => this.#indexOf(root));
  /** Some transform refers to the size of the canvas. */
  dependsOnView = false;
  readonly #host: WatcherHost;

  readonly #watchers = new Map<StyleRoot, RootWatcher>();
  #containers: ResizeObserver | undefined;
  /** The rules to try again, by the node in which. */
  readonly #rechecks = new Map<SceneNode, Set<Rule>>();
  readonly #contentReaders = new Set<SceneNode>();
  #ancestors: Element[] = [];
  #leave: (() => void) | undefined;
  #knownContainerTypes = '';
  #suspected = false;
  /** How many roots there were when those that have left the page were last dropped. */
  #rootsKept = 0;

  /** `sentinel` is a rendered element that inherits from the canvas. */
  constructor(root: SceneNode, sentinel: HTMLElement, host: WatcherHost) {
    this.root = root;
    this.#host = host;
    this.sentinel = new Sentinel(sentinel, root.element, () => this.suspect());
  }

  get opaque(): boolean {
    for (const { index } of this.#watchers.values()) if (index.opaque) return true;
    return false;
  }

  /** The next `poll` has something to look into. */
  get pending(): boolean {
    return this.#suspected || this.#rechecks.size > 0;
  }

  suspect(): void {
    this.#suspected = true;
    this.#host.wake();
  }

  recheck(scope: SceneNode, rule: Rule): void {
    this.#rechecks.set(scope, (this.#rechecks.get(scope) ?? new Set()).add(rule));
    this.#host.wake();
  }

  restyleContent(within?: Element): void {
    for (const node of this.#contentReaders) {
      if (node.scene !== this.root.scene) this.#contentReaders.delete(node);
      else if (!within || flatAncestors(node.element).includes(within)) node.mark(ALL_RULES);
    }
  }

  /** A node takes styles from some plain elements inside it, whatever their properties. */
  followContent(node: SceneNode, elements: Iterable<Element>): void {
    this.#contentReaders.add(node);
    for (const element of elements) see(element);
  }

  restyleAll(): void {
    this.root.mark(ALL_RULES);
  }

  /** Starts afresh, as when the canvas has moved in the page. */
  start(): void {
    const left = [...this.#watchers];
    this.#watchers.clear();
    this.#forgetAncestors();
    this.#ancestors = flatAncestors(this.root.element);
    this.#leave = addClient(this, this.#ancestors);
    for (const ancestor of this.#ancestors) {
      see(ancestor);
      this.#indexOf(ancestor.getRootNode() as StyleRoot);
      watchInlineStyles(ancestor, ancestor === this.root.element);
    }
    for (const [root, watcher] of left) if (!this.#watchers.has(root)) watcher.leave(this);
    this.restyleAll();
  }

  stop(): void {
    this.#forgetAncestors();
    for (const watcher of this.#watchers.values()) watcher.leave(this);
    this.#watchers.clear();
    this.#rechecks.clear();
    this.#contentReaders.clear();
  }

  /** Reads every stylesheet again, and restyles everything. */
  restyle(): void {
    for (const watcher of this.#watchers.values()) watcher.refresh(true);
    this.restyleAll();
  }

  /** A sheet added in an unwatched place says so only in a later task; this sees it at once. */
  checkSheets(): void {
    for (const [root, watcher] of this.#watchers) if (root.isConnected) watcher.refresh();
  }

  /** From now on, a change to one of these attributes has its element drawn again. */
  watchAttributes(names: readonly string[]): void {
    for (const name of names) extensionAttributes.add(name);
    followRules();
  }

  /** An element has gained or lost a `:state()`. */
  stateChanged({ element }: SceneNode, state: string): void {
    featureChanged(element, `:state(${state.toLowerCase()})`);
    if (state !== 'hover' && state !== 'active') featureChanged(element, FORM_STATE);
    if (this.opaque && element !== this.root.element) nodeOf(element)!.mark(ALL_RULES);
  }

  /** An element in the scene has started or ceased to be hovered or pressed. */
  pointed(element: Element, state: string, on: boolean): void {
    RuleIndex.pointed = true;
    const selected = pointerStateChanged(element, state);
    if (!nodeOf(element)) element.toggleAttribute(wrapperAttribute(state), on && selected);
  }

  resized(): void {
    if (this.opaque) this.restyleAll();
    this.#suspected = true;
  }

  /**
   * Marks the nodes that changes in the page have concerned. Returns whether the page's CSS around
   * the canvas may have changed.
   */
  poll(thorough: boolean): boolean {
    pollPage();
    if (thorough) this.checkSheets();
    const suspected = this.#suspected || thorough;
    this.#suspected = false;
    const { root } = this;
    if (suspected && !(root.dirty & ALL_RULES)) {
      // An ancestor may have become a container.
      const changed =
        (this.matcher.sized && this.#containerTypes() !== this.#knownContainerTypes) ||
        this.matcher.match(root) !== root.matches ||
        this.sentinel.hasChanged(root.matches);
      if (changed) this.restyleAll();
    }
    const restyling = !!(root.dirty & ALL_RULES);
    if (restyling) this.#rechecks.clear();
    this.#recheckAll();
    return suspected || restyling;
  }

  /** Call after a cascade. Returns whether it has met rules that call for another. */
  catchUp(): boolean {
    refreshForNewKeys();
    let restyle = false;
    for (const { index } of this.matcher.reachable ? this.#watchers.values() : []) {
      if (this.matcher.noteCrossing(index.crossing)) restyle = true;
    }
    if (restyle) this.restyleAll();
    return this.#recheckAll() || restyle;
  }

  /** Call after the cascade, which may have met new rules, roots and variables. */
  follow(restyledAll: boolean): void {
    followRules();
    if (this.sentinel.follow(this.matcher.references) || restyledAll) {
      this.sentinel.remember(this.root.matches);
    }
    if (this.matcher.sized && (restyledAll || !this.#containers))
      this.#knownContainerTypes = this.#containerTypes();
    if (!this.#containers && (this.matcher.sized || this.opaque)) {
      const { ResizeObserver } = windowOf(this.root.element);
      this.#containers = new ResizeObserver((entries) => this.#onResize(entries));
      for (const ancestor of this.#ancestors) this.#containers.observe(ancestor);
    }
    if (this.#watchers.size > 2 * this.#rootsKept) this.#dropRemovedRoots();
  }

  #recheckAll(): boolean {
    if (!this.#rechecks.size) return false;
    const { revision } = this.root.scene!;
    this.#rechecks.forEach((rules, scope) => this.#rematch(scope, rules));
    this.#rechecks.clear();
    return this.root.scene!.revision !== revision;
  }

  /** Marking every candidate would have each one settled, and their parent painted as a whole. */
  #rematch(scope: SceneNode, rules: Set<Rule>): void {
    if (scope.scene !== this.root.scene) return;
    const anyElement = [...rules].some(({ keys }) => !keys.length);
    const keys = anyElement ? [] : [...new Set([...rules].flatMap((rule) => rule.keys))];
    // An element can have lost its key in the same frame as the rule went.
    const concerns = ({ element, matches }: SceneNode): boolean =>
      hasKey(element, keys) || matches.sources.some((source) => rules.has(source as Rule));
    forEachNode(scope, (node) => {
      const { parent, isPart, matches } = node;
      if (!parent || isPart) return;
      if (this.#contentReaders.has(node)) node.mark(ALL_RULES);
      else if (matches.volatile || (concerns(node) && this.matcher.match(node) !== matches)) {
        node.mark(RULES);
      }
    });
  }

  #indexOf(root: StyleRoot): RuleIndex {
    let watcher = this.#watchers.get(root);
    if (!watcher) {
      this.#watchers.set(root, (watcher = RootWatcher.join(root, this)));
      // A host around the canvas can slot its own children into the scene.
      const { host } = root as Partial<ShadowRoot>;
      if (host) watchInlineStyles(this.#ancestors.includes(host) ? host : root, true);
    }
    return watcher.index;
  }

  #dropRemovedRoots(): void {
    for (const [root, watcher] of this.#watchers) {
      if (root.isConnected) continue;
      watcher.leave(this);
      this.#watchers.delete(root);
    }
    this.#rootsKept = this.#watchers.size;
  }

  #forgetAncestors(): void {
    this.#leave?.();
    this.#leave = undefined;
    this.#ancestors = [];
    this.#containers?.disconnect();
    this.#containers = undefined;
  }

  #containerTypes(): string {
    return this.#ancestors.map((ancestor) => getComputedStyle(ancestor).container).join();
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    if (entries.every(({ target }) => getComputedStyle(target).containerType === 'normal')) return;
    this.restyleAll();
    this.#host.flush();
  }
}
