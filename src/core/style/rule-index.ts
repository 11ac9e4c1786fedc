import type { Matches } from '../values/style.ts';
import { split, splitList } from '../values/syntax.ts';
import { affectsScene } from './css-properties.ts';

export type StyleRoot = Document | ShadowRoot;

interface Rule {
  /** `null` where `matches()` cannot tell, as inside `@scope`. */
  readonly selector: string | null;
  readonly properties: string[];
  readonly certain: boolean;
}

interface Scope {
  readonly selector: string;
  readonly certain: boolean;
  readonly scoped: boolean;
}

const indexes = new WeakMap<StyleRoot, RuleIndex>();

/**
 * Tells from a root's stylesheets which elements CSS has anything to say about, and what could
 * change that. The values still come from the browser; this only spares asking for most shapes.
 */
export class RuleIndex {
  /** Some sheet cannot be read (it is cross-origin), so any element may be styled. */
  opaque = false;
  /** Some rule looks at siblings or descendants. */
  relational = false;
  /** Some rule looks at the state of the page's own elements, as `:hover` does. */
  interactive = false;
  /** Some rule styles an element by the `:state()` of another. */
  sharesState = false;
  /** Some rule depends on the size of a container. */
  sized = false;
  /** Some sheet imports another. */
  imports = false;
  readonly attributes = new Set<string>();
  readonly variables = new Set<string>();
  readonly media = new Map<string, MediaQueryList>();
  readonly owners: Node[] = [];
  readonly #buckets = new Map<string, Rule[]>();
  readonly #fingerprint: () => unknown[];
  readonly #scanned: unknown[];

  /** The root's current index, shared by all canvases and rebuilt when its sheets change. */
  static of(root: StyleRoot): RuleIndex {
    let index = indexes.get(root);
    if (!index || index.#outdated()) indexes.set(root, (index = new RuleIndex(root)));
    return index;
  }

  /** For edits inside a sheet, which leave no trace on the outside. */
  static forget(root: StyleRoot): void {
    indexes.delete(root);
  }

  private constructor(root: StyleRoot) {
    const sheets = (): CSSStyleSheet[] => [...root.styleSheets, ...root.adoptedStyleSheets];
    for (const sheet of sheets()) this.#scanSheet(sheet);
    this.#fingerprint = () => [
      ...sheets().flatMap((sheet) => [sheet, sheet.disabled, sheet.media.mediaText]),
      ...Array.from(this.media.keys(), (query) => matchMedia(query).matches),
    ];
    this.#scanned = this.#fingerprint();
  }

  match(element: Element): Matches | undefined {
    if (!this.#buckets.size) return;
    let matches = this.#matchBucket('*', element);
    matches = this.#matchBucket(element.localName, element, matches);
    if (element.id) matches = this.#matchBucket(`#${element.id}`, element, matches);
    if (element.className) {
      for (const name of element.className.split(/\s+/)) {
        matches = this.#matchBucket(`.${name}`, element, matches);
      }
    }
    return matches;
  }

  #matchBucket(key: string, element: Element, matches?: Matches): Matches | undefined {
    for (const { selector, properties, certain } of this.#buckets.get(key.toLowerCase()) ?? []) {
      if (selector && !element.matches(selector)) continue;
      matches ??= new Map();
      for (const name of properties) matches.set(name, certain || !!matches.get(name));
    }
    return matches;
  }

  #outdated(): boolean {
    const now = this.#fingerprint();
    return now.length !== this.#scanned.length || now.some((part, i) => part !== this.#scanned[i]);
  }

  #mediaApplies({ mediaText }: MediaList): boolean {
    if (!mediaText) return true;
    if (!this.media.has(mediaText)) this.media.set(mediaText, matchMedia(mediaText));
    return matchMedia(mediaText).matches;
  }

  #scanSheet(sheet: CSSStyleSheet): void {
    if (sheet.ownerNode) this.owners.push(sheet.ownerNode);
    if (sheet.disabled || !this.#mediaApplies(sheet.media)) return;
    try {
      this.#scanRules(sheet.cssRules, { selector: '', certain: true, scoped: false });
    } catch {
      this.opaque = this.sharesState = true;
    }
  }

  #scanRules(rules: CSSRuleList, outer: Scope): void {
    for (const rule of rules) {
      let scope = outer;
      if (rule instanceof CSSImportRule) {
        this.imports = true;
        if (rule.styleSheet && this.#mediaApplies(rule.media)) this.#scanSheet(rule.styleSheet);
      } else if (rule instanceof CSSStyleRule) {
        const selector = rule.selectorText.replaceAll('&', () => `:is(${outer.selector})`);
        scope = { ...outer, selector };
      } else if (rule instanceof CSSMediaRule) {
        if (!this.#mediaApplies(rule.media)) continue;
      } else if (rule instanceof CSSSupportsRule) {
        if (!CSS.supports(rule.conditionText)) continue;
      } else if (rule instanceof CSSKeyframesRule) {
        continue;
      } else if ('cssRules' in rule && !(rule instanceof CSSLayerBlockRule)) {
        const scoped = outer.scoped || 'start' in rule;
        scope = { selector: outer.selector || '*', certain: false, scoped };
        this.sized ||= !scoped;
      }
      if (scope.selector && 'style' in rule) this.#add(rule.style as CSSStyleDeclaration, scope);
      if ('cssRules' in rule) this.#scanRules(rule.cssRules as CSSRuleList, scope);
    }
  }

  #add(style: CSSStyleDeclaration, { selector: list, certain, scoped }: Scope): void {
    const properties = [...style].filter(affectsScene);
    if (!properties.length) return;
    const { cssText } = style;
    // Frameworks have thousands of rules; following every sibling and `:hover` in them would never rest.
    const meantForScene = list.includes('nc-') || cssText.includes('--nc-');
    if (meantForScene) {
      for (const [, name] of cssText.matchAll(/var\(\s*(--[^\s,)]+)/g)) this.variables.add(name);
    }
    for (const selector of splitList(list)) {
      const compounds = split(selector, /[\s>+~]/);
      const subject = compounds.pop() ?? '';
      if (/::|\|(?!=)/.test(subject)) continue;
      // An escape by code point can end in a space, which `split` takes for a combinator.
      const key = /\\[\da-f]/i.test(selector) ? '*' : bucketKey(subject);
      if (!this.#buckets.has(key)) this.#buckets.set(key, []);
      this.#buckets.get(key)!.push({ selector: scoped ? null : selector, properties, certain });
      for (const [, name] of selector.matchAll(/\[([\w-]+)/g)) this.attributes.add(name);
      this.sharesState ||= /:state\(.*[\s>+~]|:has\(.*:state\(/.test(selector);
      if (!meantForScene) continue;
      this.relational ||= /[+~]|:(?:has|nth|first|last|only|empty)/.test(selector);
      this.interactive ||= /:(?:hover|active|focus|checked|target|open|.*valid)/.test(selector);
    }
  }
}

/** An id, class or tag that the selector's subject must have, or `*`. */
function bucketKey(subject: string): string {
  const plain = /^(?:[\w.#-]|\\.)*(?=$|[:[])/.exec(subject)?.[0] ?? '';
  const key = /[.#](?:[\w-]|\\.)+/.exec(plain)?.[0] ?? plain;
  return key.replaceAll('\\', '').toLowerCase() || '*';
}
