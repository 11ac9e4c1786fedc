import { closestNode, flatAncestors } from '../dom/flat-tree.ts';
import { ALL_RULES, GEOMETRY, RULES } from '../scene/dirty.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import { CSS_PROPERTIES } from './css-properties.ts';
import type { CssReader } from './css-reader.ts';
import { RuleIndex, type StyleRoot } from './rule-index.ts';

const ATTRIBUTES = ['class', 'style', 'id', 'dir', 'part', 'hidden', 'media', 'disabled', 'href'];
const MEDIA = ['(forced-colors: active)', '(prefers-color-scheme: dark)'];
const INTERACTIONS = 'pointerover pointerout pointerdown pointerup focusin focusout input toggle';

/** Notices whatever can change the CSS on a scene, and marks the nodes to be restyled. */
export class StyleWatcher {
  readonly #root: SceneNode;
  readonly #reader: CssReader;
  readonly #sentinel: HTMLElement;
  readonly #wake: () => void;
  readonly #attributes = new MutationObserver((records) => this.#onAttributes(records));
  readonly #sheets = new MutationObserver(() => this.suspect());
  /** The attributes that extensions read, which no element observes for them. */
  readonly #extensionAttributes = new Set<string>();
  #listeners = new AbortController();
  #ancestors = new Set<Element>();
  /** How many roots and variables are being watched; `-1` when the rules have changed. */
  #watching = -1;
  #inheritedNames: string[] = [];
  #inheritedValues = '';
  #suspected = false;

  /** `sentinel` is a rendered element that inherits from the canvas. */
  constructor(root: SceneNode, reader: CssReader, sentinel: HTMLElement, wake: () => void) {
    this.#root = root;
    this.#reader = reader;
    this.#sentinel = sentinel;
    this.#wake = wake;
  }

  /** A stylesheet or an inherited value may have changed. The next `poll` finds out. */
  readonly suspect = (): void => {
    this.#suspected = true;
    this.#wake();
  };

  /** Reads every stylesheet again, and restyles everything. */
  restyle(): void {
    for (const root of this.#reader.indexes.keys()) RuleIndex.forget(root);
    this.reset();
  }

  /** From now on, a change to one of these attributes has its element drawn again. */
  watchAttributes(names: readonly string[]): void {
    for (const name of names) this.#extensionAttributes.add(name);
    this.#watching = -1;
  }

  /** An element gained or lost a `:state()`. */
  stateChanged(node: SceneNode): void {
    if (!this.#some((rules) => rules.sharesState)) node.mark(RULES);
    else (this.#some((rules) => rules.relational) ? this.#root : node).mark(ALL_RULES);
  }

  /** Elements came or went. */
  treeChanged(): void {
    if (this.#some((rules) => rules.relational)) this.#root.mark(ALL_RULES);
  }

  resized(): void {
    if (this.#some((rules) => rules.sized || rules.opaque)) this.#root.mark(ALL_RULES);
    this.#suspected = true;
  }

  /**
   * Takes in changes that observers have seen but not yet delivered. Returns whether the page's
   * CSS around the canvas may have changed.
   */
  poll(thorough: boolean): boolean {
    this.#onAttributes(this.#attributes.takeRecords());
    const suspected = this.#sheets.takeRecords().length > 0 || this.#suspected || thorough;
    this.#suspected = false;
    if (suspected) this.checkSheets();
    if (this.#root.dirty & ALL_RULES) return true;
    if (suspected && this.#readInherited() !== this.#inheritedValues) this.#root.mark(ALL_RULES);
    return suspected;
  }

  /** A sheet added in an unwatched place says so only in a later task; this sees it at once. */
  checkSheets(): void {
    for (const [root, index] of this.#reader.indexes) {
      if (!root.isConnected || RuleIndex.of(root) !== index) return this.reset();
    }
  }

  /** Call after the cascade, which may have met new roots or variables. */
  follow(restyledAll: boolean): void {
    const { indexes, variables } = this.#reader;
    const grew = this.#watching !== indexes.size + variables.size;
    if (grew) this.#start();
    if (grew || restyledAll) this.#inheritedValues = this.#readInherited();
  }

  stop(): void {
    this.#disconnect();
    this.reset();
  }

  /** Starts afresh, as when the canvas has moved in the page. */
  reset(): void {
    this.#reader.indexes.clear();
    this.#watching = -1;
    this.#root.mark(ALL_RULES);
  }

  #disconnect(): void {
    this.#attributes.disconnect();
    this.#sheets.disconnect();
    this.#listeners.abort();
    this.#ancestors.clear();
  }

  #some(test: (rules: RuleIndex) => boolean): boolean {
    return [...this.#reader.indexes.values()].some(test);
  }

  #start(): void {
    const { indexes, variables } = this.#reader;
    this.#disconnect();
    this.#listeners = new AbortController();
    this.#ancestors = new Set(flatAncestors(this.#root.element));
    for (const ancestor of this.#ancestors) {
      const root = ancestor.getRootNode() as StyleRoot;
      if (!indexes.has(root)) indexes.set(root, RuleIndex.of(root));
    }
    const names = new Set([...CSS_PROPERTIES.keys(), ...variables]);
    const attributes = new Set([...ATTRIBUTES, ...this.#extensionAttributes]);
    for (const index of indexes.values()) {
      for (const name of index.variables) names.add(name);
      for (const name of index.attributes) attributes.add(name);
    }
    const attributeFilter = this.#some((rules) => rules.opaque) ? undefined : [...attributes];
    for (const [root, index] of indexes) {
      this.#attributes.observe(root, { subtree: true, attributes: true, attributeFilter });
      this.#watchSheets(root, index);
    }
    for (const query of MEDIA) this.#listen(matchMedia(query), 'change', this.#restyleAll);

    // Whatever makes an inherited value change, it starts a transition on the sentinel.
    names.delete('display');
    this.#inheritedNames = [...names];
    this.#sentinel.style.transitionProperty = [...names, 'background-color'].join();
    this.#listen(this.#sentinel, 'transitionrun transitionend', this.suspect);
    this.#watching = indexes.size + variables.size;
  }

  #watchSheets(root: StyleRoot, index: RuleIndex): void {
    // Watching all of the root's tree would cost a record for every shape added. A sheet that
    // arrives elsewhere announces itself with `load`; one that leaves has to be seen leaving.
    const holders = new Set<Node>([root, document.head]);
    for (const owner of index.owners) {
      for (let up = owner.parentNode; up; up = up.parentNode) holders.add(up);
    }
    for (const holder of holders) this.#sheets.observe(holder, { childList: true });
    for (const owner of index.owners) {
      this.#sheets.observe(owner, { childList: true, characterData: true, subtree: true });
    }
    this.#listen(root, 'load', ({ target }) => {
      const { sheet } = target as Partial<LinkStyle>;
      // By now its `@import`s have come, which changes nothing that a fingerprint could show.
      if (sheet && index.imports) RuleIndex.forget(root);
      if (sheet) this.suspect();
    });
    this.#listen(root, 'transitionend animationend', ({ target }) =>
      this.#changed(target as Element, true),
    );
    for (const query of index.media.values()) this.#listen(query, 'change', this.suspect);
    if (index.interactive) this.#listen(root, INTERACTIONS, this.#restyleAll);
    if (index.opaque) this.#listen(window, 'resize', this.#restyleAll);
  }

  readonly #restyleAll = (): void => this.#root.mark(ALL_RULES);

  #listen(target: EventTarget, types: string, listener: (event: Event) => void): void {
    const options = { capture: true, passive: true, signal: this.#listeners.signal };
    for (const type of types.split(' ')) target.addEventListener(type, listener, options);
  }

  #onAttributes(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      if (this.#extensionAttributes.has(attributeName!)) nodeOf(target)?.mark(GEOMETRY);
      this.#changed(target as Element, attributeName === 'style');
    }
  }

  /** `inline` is a change to the element's own values, which alters no rule's matches. */
  #changed(element: Element, inline: boolean): void {
    const isAncestor = this.#ancestors.has(element);
    if (!inline && (isAncestor || this.#some((rules) => rules.relational))) this.#restyleAll();
    // Pages animate inline styles, and those can reach the scene only by inheritance.
    if (isAncestor || 'sheet' in element) return this.suspect();
    const node = closestNode(element);
    if (node?.scene !== this.#root.scene) return;
    node.mark(ALL_RULES);
    // A wrapper may have been hidden or shown.
    if (node.element !== element) node.scene!.restructure(node);
  }

  #readInherited(): string {
    const computed = getComputedStyle(this.#root.element);
    // The sentinel's background and outline are the system colour `Canvas`, which tells the colour
    // scheme. Only the background transitions, so the outline is never caught halfway.
    const page = getComputedStyle(this.#sentinel).outlineColor;
    return this.#inheritedNames.map((name) => computed.getPropertyValue(name)).join() + page;
  }
}
