import { isHostSheet } from '../dom/elements.ts';
import { windowOf } from '../dom/realm.ts';
import type { Matches } from '../values/matches.ts';
import { sameItems } from '../values/same-items.ts';
import { acceptPointerStates } from './pointer-rules.ts';
import { isLive, type Rule, rulesOfSheet } from './sheet-rules.ts';

export type StyleRoot = Document | ShadowRoot;

interface Sheet {
  /** Its number of rules when it was read; -1 if it cannot be read. */
  readonly length: number;
  /** `replaceSync` can leave the number as it was. */
  readonly first: CSSRule | undefined;
  readonly rules: readonly Rule[];
  readonly imports: readonly CSSImportRule[];
}

export interface IndexHost {
  /** A rule has started or ceased to apply in the root. */
  ruleToggled(rule: Rule, on: boolean): void;
  /** The index has come to depend on a media query. */
  mediaUsed(query: string): void;
}

const UNIVERSAL = '*';

/**
 * Tells from a root's stylesheets which elements CSS has anything to say about. The values still
 * come from the browser; this only spares asking for most shapes.
 */
export class RuleIndex {
  /** A pointer has been in a scene. Until then no sheet needs editing for `:hover`. */
  static pointed = false;

  /** Some sheet cannot be read (it is cross-origin), so any element may be styled. */
  opaque = false;
  /** Goes up whenever the sheets that apply have changed. */
  version = 0;
  /** The rules for elements of other roots, which cannot be matched. */
  crossing: readonly Rule[] = [];
  /** Those whose media queries hold. */
  #rules: ReadonlySet<Rule> = new Set();
  readonly #root: StyleRoot;
  readonly #host: IndexHost;
  readonly #buckets = new Map<string, Set<Rule>>();
  #attributeKeys: string[] = [];
  #sheets = new Map<CSSStyleSheet, Sheet>();
  /** Reading `matches` can cost a list its next `change` event, so nothing listens to these. */
  readonly #media = new Map<string, { list: MediaQueryList; holds: boolean }>();

  constructor(root: StyleRoot, host: IndexHost) {
    this.#root = root;
    this.#host = host;
  }

  /** The `<style>` and `<link>` elements of the root, those of disabled sheets too. */
  get owners(): Node[] {
    return Array.from(this.#root.styleSheets).flatMap(({ ownerNode }) => ownerNode ?? []);
  }

  /** Adds the rules that match an element with these keys. */
  match(element: Element, keys: readonly string[], matches: Matches): Matches {
    if (!this.#buckets.size) return matches;
    matches = this.#matchBucket(UNIVERSAL, element, matches);
    for (const key of keys) matches = this.#matchBucket(key, element, matches);
    if (!element.hasAttributes()) return matches;
    for (const key of this.#attributeKeys) {
      if (element.hasAttribute(key.slice(1))) matches = this.#matchBucket(key, element, matches);
    }
    return matches;
  }

  /**
   * Takes in what has changed in the sheets, and tells the host of each rule concerned. Returns
   * whether there is more to it than that, so that any value may have changed.
   */
  refresh(readAgain = false): boolean {
    let changed = false;
    for (const media of this.#media.values()) {
      changed ||= media.holds !== media.list.matches;
      media.holds = media.list.matches;
    }
    const before = [...this.#sheets];
    if (readAgain) this.#sheets.clear();
    const sheets = new Map<CSSStyleSheet, Sheet>();
    for (const sheet of [...this.#root.styleSheets, ...(this.#root.adoptedStyleSheets ?? [])]) {
      if (!isHostSheet(sheet)) this.#gather(sheet, sheets);
    }
    this.#sheets = sheets;
    const after = [...sheets];
    if (!changed && sameItems(before.flat(), after.flat())) return false;

    this.version++;
    const wasOpaque = this.opaque;
    this.opaque = after.some(([, { length }]) => length < 0);
    const rules = after.flatMap(([, sheet]) => sheet.rules);
    this.#apply(new Set(rules.filter(({ media }) => media.every(this.#holds))));
    const kept = before.map(([sheet]) => sheet).filter((sheet) => sheets.has(sheet));
    const reordered = !sameItems(
      kept,
      [...sheets.keys()].filter((sheet) => kept.includes(sheet)),
    );
    return reordered || wasOpaque || this.opaque;
  }

  /** Tells the host that no rule applies any more. */
  clear(): void {
    this.#apply(new Set());
    this.#sheets.clear();
    this.#media.clear();
  }

  #matchBucket(key: string, element: Element, matches: Matches): Matches {
    for (const rule of this.#buckets.get(key) ?? []) {
      if (!isLive(rule)) continue;
      if (rule.pointerRule && RuleIndex.pointed) acceptPointerStates(rule.pointerRule);
      if (!rule.selector || element.matches(rule.selector)) matches = matches.with(rule);
    }
    return matches;
  }

  readonly #holds = (query: string): boolean => {
    if (!query) return true;
    if (!this.#media.has(query)) {
      const list = windowOf(this.#root).matchMedia(query);
      this.#media.set(query, { list, holds: list.matches });
      this.#host.mediaUsed(query);
    }
    return this.#media.get(query)!.holds;
  };

  /** Adds a sheet that applies, after those that it imports. */
  #gather(sheet: CSSStyleSheet, sheets: Map<CSSStyleSheet, Sheet>): void {
    if (sheet.disabled || !this.#holds(sheet.media.mediaText)) return;
    const known = this.#sheets.get(sheet);
    const length = lengthOf(sheet);
    const same = known?.length === length && (length < 0 || known.first === sheet.cssRules[0]);
    const read = same ? known : readSheet(sheet, length);
    for (const { styleSheet, media } of read.imports) {
      if (styleSheet && this.#holds(media.mediaText)) this.#gather(styleSheet, sheets);
    }
    sheets.set(sheet, read);
  }

  #apply(rules: ReadonlySet<Rule>): void {
    const before = this.#rules;
    this.#rules = rules;
    this.crossing = [...rules].filter((rule) => rule.crossesRoots);
    for (const rule of before) if (!rules.has(rule)) this.#toggle(rule, false);
    for (const rule of rules) if (!before.has(rule)) this.#toggle(rule, true);
    this.#attributeKeys = [...this.#buckets.keys()].filter((key) => key[0] === '[');
  }

  #toggle(rule: Rule, on: boolean): void {
    const keys = rule.crossesRoots ? [] : rule.keys.length ? rule.keys : [UNIVERSAL];
    for (const key of keys) {
      const bucket = this.#buckets.get(key) ?? new Set();
      if (on) bucket.add(rule);
      else bucket.delete(rule);
      if (bucket.size) this.#buckets.set(key, bucket);
      else this.#buckets.delete(key);
    }
    this.#host.ruleToggled(rule, on);
  }
}

function lengthOf(sheet: CSSStyleSheet): number {
  try {
    return sheet.cssRules.length;
  } catch {
    return -1;
  }
}

function readSheet(sheet: CSSStyleSheet, length: number): Sheet {
  if (length < 0) return { length, first: undefined, rules: [], imports: [] };
  const imports = Array.from(sheet.cssRules).filter((rule) => 'styleSheet' in rule);
  return {
    length,
    first: sheet.cssRules[0],
    rules: rulesOfSheet(sheet),
    imports: imports as CSSImportRule[],
  };
}
