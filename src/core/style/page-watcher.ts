import { windowOf } from '../dom/realm.ts';
import { seenCount } from './element-keys.ts';
import { INTERACTIONS, onInteraction } from './interactions.ts';
import { type Client, featureChangedSomewhere, rulesOn, trackRule } from './invalidation.ts';
import {
  extensionAttributes,
  onInlineStyle,
  onMutation,
  ownValuesChanged,
  STYLING_ATTRIBUTES,
} from './mutations.ts';
import { RuleIndex, type StyleRoot } from './rule-index.ts';
import { CHILD_LIST } from './selector-features.ts';
import { forgetScannedRules, isLive, type Rule } from './sheet-rules.ts';

// All canvases share these observers, and one watcher for each document or shadow root.

const THEME_MEDIA = ['(forced-colors: active)', '(prefers-color-scheme: dark)'];
const SHEET_ATTRIBUTES = ['media', 'disabled', 'href', 'rel'];

const watchers = new Map<StyleRoot, RootWatcher>();
/** The attributes that selectors have named. */
const selected = new Set(['class', 'id', ...STYLING_ATTRIBUTES]);
/** The nodes under which every inline style is observed. */
let observedDeeply = new WeakSet<Node>();
let observers: Record<'selectors' | 'inline' | 'sheets', MutationObserver> | undefined;
let options: MutationObserverInit = {};
/** What `options` were last worked out from. */
let optionsBasis = '';
let ruleChanges = 0;
let keysAtRefresh = 0;

const HANDLERS = {
  selectors(records: MutationRecord[]) {
    records.forEach(onMutation);
    refreshForNewKeys();
  },
  inline: (records: MutationRecord[]) => records.forEach(onInlineStyle),
  sheets(records: MutationRecord[]) {
    const roots = new Set(records.map(({ target }) => target.getRootNode() as StyleRoot));
    for (const root of roots) watchers.get(root)?.refresh();
  },
};

function observer(kind: keyof typeof HANDLERS): MutationObserver {
  observers ??= {
    selectors: new MutationObserver(HANDLERS.selectors),
    inline: new MutationObserver(HANDLERS.inline),
    sheets: new MutationObserver(HANDLERS.sheets),
  };
  return observers[kind];
}

/** Takes in changes that the observers have seen but not yet delivered. */
export function pollPage(): void {
  for (const kind of ['sheets', 'selectors', 'inline'] as const) {
    const records = observer(kind).takeRecords();
    if (records.length) HANDLERS[kind](records);
  }
}

/** CSS-in-JS libraries insert the rule for a new class through the CSSOM, which nothing can observe. */
export function refreshForNewKeys(): void {
  if (keysAtRefresh === seenCount()) return;
  keysAtRefresh = seenCount();
  for (const watcher of watchers.values()) watcher.refresh();
}

/** Inline styles are observed only in and around scenes, since pages write their own all the time. */
export function watchInlineStyles(node: Node, subtree: boolean): void {
  if (observedDeeply.has(node)) return;
  if (subtree) observedDeeply.add(node);
  observer('inline').observe(node, { attributeFilter: ['style'], subtree });
}

/** Observes whatever the rules have come to look at. Call it after matching elements. */
export function followRules(): void {
  const basis = [ruleChanges, seenCount(), extensionAttributes.size].join();
  if (basis === optionsBasis) return;
  optionsBasis = basis;
  const opaque = [...watchers.values()].some(({ index }) => index.opaque);
  const next = {
    subtree: true,
    attributes: true,
    attributeOldValue: true,
    attributeFilter: opaque ? undefined : [...selected, ...extensionAttributes],
    // This costs a record for every element that the page adds.
    childList: rulesOn(CHILD_LIST).length > 0,
  };
  if (JSON.stringify(next) === JSON.stringify(options)) return;
  options = next;
  for (const root of watchers.keys()) observer('selectors').observe(root, options);
}

/** Keeps the index of one root up to date, and tells the canvases under it what has changed. */
export class RootWatcher {
  readonly index: RuleIndex;
  readonly #root: StyleRoot;
  readonly #clients = new Set<Client>();
  readonly #listeners = new AbortController();
  /** Held, since a list that nothing refers to can lose its listeners. */
  readonly #media: MediaQueryList[] = [];
  #watched = '';

  /** The watcher of a root, which runs until its last client leaves. */
  static join(root: StyleRoot, client: Client): RootWatcher {
    const watcher = watchers.get(root) ?? new RootWatcher(root);
    watchers.set(root, watcher);
    watcher.refresh();
    watcher.#clients.add(client);
    return watcher;
  }

  private constructor(root: StyleRoot) {
    this.#root = root;
    this.index = new RuleIndex(root, {
      ruleToggled: (rule, on) => this.#ruleToggled(rule, on),
      mediaUsed: (query) => this.#onMedia(query, () => this.refresh()),
    });
    if (options.subtree) observer('selectors').observe(root, options);
    this.#listen(root, INTERACTIONS, onInteraction);
    this.#listen(root, ['load'], ({ target }) => {
      if ((target as Partial<LinkStyle>).sheet) this.refresh();
    });
    this.#listen(root, ['transitionend', 'animationend'], ({ target }) =>
      ownValuesChanged(target as Element),
    );
    if (root.nodeType !== Node.DOCUMENT_NODE) return;
    for (const query of THEME_MEDIA) this.#onMedia(query, () => this.#restyleAll());
    this.#listen(windowOf(root), ['hashchange'], () => featureChangedSomewhere(':target'));
    this.#listen(windowOf(root), ['resize'], () => this.index.opaque && this.#restyleAll());
  }

  leave(client: Client): void {
    this.#clients.delete(client);
    if (this.#clients.size) return;
    watchers.delete(this.#root);
    this.#listeners.abort();
    this.index.clear();
    ruleChanges++;
    if (watchers.size) return;
    for (const one of Object.values(observers ?? {})) one.disconnect();
    observedDeeply = new WeakSet();
  }

  /** Takes in sheets that have come, gone or grown, and media queries that have flipped. */
  refresh(readAgain = false): void {
    if (readAgain) forgetScannedRules();
    if (this.index.refresh(readAgain)) this.#restyleAll();
    // A sheet that does not apply changes no index, and yet has to be watched.
    const state = `${this.index.version} ${this.#root.styleSheets.length}`;
    if (state === this.#watched) return;
    this.#watched = state;
    ruleChanges++;
    for (const client of this.#clients) client.restyleContent();
    this.#watchSheets();
    followRules();
  }

  #ruleToggled(rule: Rule, on: boolean): void {
    trackRule(rule, on);
    for (const { feature } of rule.dependencies)
      if (feature[0] === '[') selected.add(feature.slice(1));
    if (!isLive(rule)) return;
    for (const client of this.#clients) {
      client.suspect();
      client.recheck(client.root, rule);
    }
  }

  #restyleAll(): void {
    for (const client of this.#clients) client.restyleAll();
  }

  /**
   * Watching all of the root's tree would cost a record for every shape added. A sheet that arrives
   * elsewhere announces itself with `load`; one that leaves has to be seen leaving.
   */
  #watchSheets(): void {
    const { owners } = this.index;
    const holders = new Set<Node>([this.#root, (this.#root as Document).head ?? this.#root]);
    for (const owner of owners) {
      for (let up = owner.parentNode; up && !holders.has(up); up = up.parentNode) holders.add(up);
    }
    const sheets = observer('sheets');
    for (const holder of holders) sheets.observe(holder, { childList: true });
    const edits = { childList: true, characterData: true, subtree: true };
    for (const owner of owners)
      sheets.observe(owner, { ...edits, attributeFilter: SHEET_ATTRIBUTES });
  }

  #onMedia(query: string, listener: () => void): void {
    const list = windowOf(this.#root).matchMedia(query);
    this.#media.push(list);
    this.#listen(list, ['change'], listener);
  }

  #listen(target: EventTarget, types: string[], listener: (event: Event) => void): void {
    const listening = { capture: true, passive: true, signal: this.#listeners.signal };
    for (const type of types) target.addEventListener(type, listener, listening);
  }
}
