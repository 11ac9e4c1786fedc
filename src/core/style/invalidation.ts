import { closestNode } from '../dom/flat-tree.ts';
import { RULES } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { hasKey } from './element-keys.ts';
import { acceptPointerStates } from './pointer-rules.ts';
import { CHILD_LIST, type Dependency, type Reach } from './selector-features.ts';
import { isLive, type Rule } from './sheet-rules.ts';

// Leads from a change in the page to the nodes that it can concern, for all canvases at once.

/** One canvas, as changes in the page reach it. */
export interface Client {
  readonly root: SceneNode;
  /** Some sheet that it is under cannot be read. */
  readonly opaque: boolean;
  /** The rule may have started or ceased to match this node, or nodes inside it. */
  recheck(scope: SceneNode, rule: Rule): void;
  /** What the canvas inherits, or the rules on it, may have changed. */
  suspect(): void;
  /** Any rule may have changed for the HTML that nodes read, in some element or anywhere. */
  restyleContent(within?: Element): void;
  restyleAll(): void;
}

const clients = new Map<Scene, Client>();
/** The canvases that each element is, or is around. */
const enclosed = new WeakMap<Element, Set<Client>>();
/** By feature, the rules that look at it, and in how many roots each applies. */
const dependents = new Map<string, Map<Rule, number>>();

const awaitedTags = new Set<string>();

/** Returns a function that takes the client off again. */
export function addClient(client: Client, ancestors: readonly Element[]): () => void {
  const scene = client.root.scene!;
  clients.set(scene, client);
  for (const element of ancestors) {
    enclosed.set(element, (enclosed.get(element) ?? new Set()).add(client));
  }
  return () => {
    clients.delete(scene);
    for (const element of ancestors) enclosed.get(element)!.delete(client);
  };
}

export function clientsInside(element: Element): ReadonlySet<Client> | undefined {
  return enclosed.get(element);
}

export function clientOf(node: SceneNode | undefined): Client | undefined {
  return node?.scene ? clients.get(node.scene) : undefined;
}

/** Counts a rule in, or out of, those that changes are checked against. */
export function trackRule(rule: Rule, on: boolean): void {
  for (const feature of new Set(rule.dependencies.map((one) => one.feature))) {
    const rules = dependents.get(feature) ?? new Map<Rule, number>();
    const count = (rules.get(rule) ?? 0) + (on ? 1 : -1);
    if (count) rules.set(rule, count);
    else rules.delete(rule);
    if (rules.size) dependents.set(feature, rules);
    else dependents.delete(feature);
  }
}

/** The live rules that look at a feature. */
export function rulesOn(feature: string): Rule[] {
  const rules = dependents.get(feature);
  return rules ? [...rules.keys()].filter(isLive) : [];
}

/** Marks what can change with a feature of an element. Returns whether any rule looks at it. */
export function featureChanged(element: Element, feature: string): boolean {
  return forEachDependent(element, feature, (rule, reach) => invalidate(element, reach, rule));
}

/** The same, for the `:hover` or `:active` of an element in a scene, which only the kit knows of. */
export function pointerStateChanged(element: Element, state: string): boolean {
  return forEachDependent(element, `:${state}`, (rule, reach) => {
    if (rule.pointerRule) acceptPointerStates(rule.pointerRule);
    invalidate(element, reach, rule);
  });
}

/** For a change whose element is not known. */
export function featureChangedSomewhere(feature: string): void {
  rulesOn(feature).forEach(recheckEverywhere);
}

/** A rule such as `:not(:defined)` ceases to match a wrapper with no mutation to tell of it. */
export function restyleOnDefinition(wrapper: Element): void {
  const tag = wrapper.localName;
  if (awaitedTags.has(tag) || wrapper.matches(':defined')) return;
  awaitedTags.add(tag);
  const restyle = (): void => clients.forEach((client) => client.restyleAll());
  // A built-in tag with `is` has no name to wait for.
  customElements.whenDefined(tag).then(restyle, () => {});
}

function forEachDependent(
  element: Element,
  feature: string,
  visit: (rule: Rule, reach: Reach) => void,
): boolean {
  let found = false;
  for (const rule of rulesOn(feature)) {
    for (const dependency of rule.dependencies) {
      if (dependency.feature !== feature || !concerns(dependency, element)) continue;
      found = true;
      visit(rule, dependency.reach);
    }
  }
  return found;
}

function concerns({ feature, keys }: Dependency, element: Element): boolean {
  if (feature !== CHILD_LIST || !keys.length) return hasKey(element, keys);
  for (const parent of [element, element.shadowRoot]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
      if (hasKey(child, keys)) return true;
    }
  }
  return false;
}

function invalidate(element: Element, reach: Reach, rule: Rule): void {
  if (reach === 'anywhere') return recheckEverywhere(rule);
  const scope = (reach === 'siblings' && parentOf(element)) || element;
  for (const client of enclosed.get(scope) ?? []) {
    client.suspect();
    if (reach !== 'self') client.recheck(client.root, rule);
  }
  const node = closestNode(scope);
  if (!node || (!node.parent && node.element === scope)) return;
  if (reach === 'self' && node.element === scope) node.mark(RULES);
  else clientOf(node)?.recheck(node, rule);
}

function recheckEverywhere(rule: Rule): void {
  for (const client of clients.values()) {
    client.suspect();
    client.recheck(client.root, rule);
  }
}

function parentOf({ parentElement, parentNode }: Element): Element | undefined {
  return parentElement ?? (parentNode as Partial<ShadowRoot> | null)?.host;
}
