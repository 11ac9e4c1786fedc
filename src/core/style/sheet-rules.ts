import type { Source } from '../values/matches.ts';
import { splitList } from '../values/syntax.ts';
import { referencesIn, sourceOf } from './declarations.ts';
import { maybeSeen } from './element-keys.ts';
import { withoutPointerStates, withPointerStates } from './pointer-rules.ts';
import { type Dependency, type Features, featuresOf } from './selector-features.ts';

/** One selector of a style rule that declares something a scene can use. */
export interface Rule extends Source, Features {
  /** What `matches()` takes; `null` where that cannot tell, as inside `@scope`. */
  readonly selector: string | null;
  /** Media queries that must all hold. */
  readonly media: readonly string[];
  /** Where it is written, if it asks for `:hover` or `:active`. */
  readonly pointerRule: CSSRule | undefined;
}

/** What the at-rules and style rules around a rule add to it. */
interface Context {
  readonly selector: string;
  readonly media: readonly string[];
  readonly references: readonly string[];
  /** The selectors of the `@scope` rules around it. */
  readonly scopes: readonly string[];
  readonly conditional: boolean;
  readonly sized: boolean;
}

const TOP: Context = {
  selector: '',
  media: [],
  references: [],
  scopes: [],
  conditional: false,
  sized: false,
};

/** By top-level rule, so that a sheet which grows by `insertRule` is not read again as a whole. */
let scanned = new WeakMap<CSSRule, Rule[]>();

/** The custom properties that `@keyframes` set, by their name. */
export const keyframeVariables = new Map<string, string[]>();

/** For edits inside a rule, which leave no trace on the outside. */
export function forgetScannedRules(): void {
  scanned = new WeakMap();
}

/** The rules of a sheet, leaving out its imports. It throws if the sheet is from another origin. */
export function rulesOfSheet(sheet: CSSStyleSheet): Rule[] {
  return Array.from(sheet.cssRules).flatMap((rule) => {
    if (!scanned.has(rule)) scanned.set(rule, scan(rule, TOP));
    return scanned.get(rule)!;
  });
}

/** `false` means that it matches nothing in or around any scene, so its changes are of no concern. */
export function isLive({ keys, required }: Rule): boolean {
  return required.every(maybeSeen) && (!keys.length || keys.some(maybeSeen));
}

function scan(rule: CSSRule, outer: Context): Rule[] {
  const context = enter(rule, outer);
  if (!context) return [];
  const { style, cssRules = [] } = rule as Partial<CSSStyleRule>;
  const own = context.selector && style ? rulesOf(rule, style, context) : [];
  return own.concat(...Array.from(cssRules, (inner) => scan(inner, context)));
}

/** `undefined` if nothing in the rule can apply. Classes are told by name, as each window has its own. */
function enter(rule: CSSRule, outer: Context): Context | undefined {
  const { conditionText = '' } = rule as Partial<CSSConditionRule>;
  switch (rule.constructor.name) {
    case 'CSSStyleRule': {
      const written = withoutPointerStates((rule as CSSStyleRule).selectorText);
      const nest = (token: string): string =>
        token === '&' ? `:is(${outer.selector || ':root'})` : token;
      return { ...outer, selector: written.replace(/\\.|"(?:\\.|[^"\\])*"|&/gs, nest) };
    }
    case 'CSSMediaRule':
      return { ...outer, media: [...outer.media, conditionText] };
    case 'CSSSupportsRule':
      return CSS.supports(conditionText) ? outer : undefined;
    case 'CSSContainerRule': {
      const references = [...outer.references, ...referencesIn(conditionText)];
      return { ...outer, references, conditional: true, sized: true };
    }
    case 'CSSScopeRule': {
      const { start, end } = rule as CSSScopeRule;
      const scopes = [...outer.scopes, outer.selector || '*', start ?? '*', end ?? '*'];
      return { ...outer, selector: '*', scopes, conditional: true };
    }
    case 'CSSKeyframesRule':
      noteKeyframes(rule as CSSKeyframesRule);
      return;
    case 'CSSLayerBlockRule':
      return outer;
    default:
      return 'cssRules' in rule ? { ...outer, conditional: true } : outer;
  }
}

function noteKeyframes({ name, cssRules }: CSSKeyframesRule): void {
  const declared = Array.from(cssRules).flatMap((frame) => [...(frame as CSSKeyframeRule).style]);
  keyframeVariables.set(
    name,
    declared.filter((property) => property.startsWith('--')),
  );
}

function rulesOf(rule: CSSRule, style: CSSStyleDeclaration, context: Context): Rule[] {
  const { media, scopes, conditional, sized } = context;
  const source = sourceOf(style, !conditional);
  if (!source) return [];
  const references = [...source.references, ...context.references];
  const ofScopes = scopes
    .flatMap(splitList)
    .flatMap((scope) => featuresOf(`${scope} *`)!.dependencies);
  const ofAttributes = Array.from(
    style.cssText.matchAll(/\battr\(\s*([\w-]+)/g),
    ([, name]): Dependency => ({ feature: `[${name}`, reach: 'self', keys: [] }),
  );
  return splitList(context.selector).flatMap((written): Rule | [] => {
    const features = featuresOf(written);
    if (!features) return [];
    const selector = withPointerStates(written);
    return {
      ...source,
      ...features,
      dependencies: [...features.dependencies, ...ofScopes, ...ofAttributes],
      selector: scopes.length ? null : selector,
      pointerRule: selector === written ? undefined : rule,
      blanket: !features.keys.length,
      volatile: conditional || source.individual,
      media,
      references,
      sized,
    };
  });
}
