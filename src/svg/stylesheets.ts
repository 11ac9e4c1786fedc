import { GEOMETRY_PROPERTIES, mayFetch, PROPERTIES } from './properties.ts';

/** Names something of the stylesheet or the element at hand that is left out. */
export type Skip = (reason: string) => void;

/** The selector of a rule, and the properties that it sets. */
export type RuleSummary = readonly [selector: string, properties: readonly string[]];

export const declaredAs = (property: string): string => `--svg-${property}`;

/** Takes out all that an import does not read, or that could fetch. Returns the properties that are left. */
export function sanitize(style: CSSStyleDeclaration, skip: Skip): string[] {
  // In WebKit `transform-origin` is a shorthand, for one property on each axis.
  const names = new Set([...style].map((name) => name.replace(/^(transform-origin)-.$/, '$1')));
  return [...names].filter((name) => {
    const value = style.getPropertyValue(name);
    const isRead = PROPERTIES.has(name) || GEOMETRY_PROPERTIES.has(name) || name.startsWith('--');
    const isSafe = isRead && !mayFetch(value);
    if (isRead && !isSafe) skip(`its ${name} refers to another file`);
    if (name === 'animation-name' && value !== 'none') skip('animation is not imported');
    if (isSafe && !GEOMETRY_PROPERTIES.has(name)) return true;
    if (isSafe) style.setProperty(declaredAs(name), value, style.getPropertyPriority(name));
    style.removeProperty(name);
    return isSafe;
  });
}

/** A constructed sheet, which a strict CSP allows, and which loads nothing while it is made safe. */
export function readSheet(text: string, skip: Skip): [CSSStyleSheet, RuleSummary[]] {
  const sheet = new CSSStyleSheet();
  const own = text.replace(/@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;]*;?/gi, () => {
    skip('its @import refers to another file');
    return '';
  });
  sheet.replaceSync(own);
  const summaries: RuleSummary[] = [];

  function clean(holder: CSSStyleSheet | CSSGroupingRule, isNested: boolean): void {
    for (let i = holder.cssRules.length - 1; i >= 0; i--) {
      const rule = holder.cssRules[i];
      const isStyle = rule instanceof CSSStyleRule;
      if (isStyle || (isNested && 'style' in rule)) {
        // A nested selector means nothing by itself, so its properties are read everywhere.
        const selector = isStyle && !isNested ? rule.selectorText : '*';
        // The file's root is not the page's.
        if (isStyle && /:root\b/.test(selector))
          rule.selectorText = selector.replace(/:root\b/g, 'svg:not(svg *)');
        const properties = sanitize(rule.style as CSSStyleDeclaration, skip);
        summaries.push([isStyle && !isNested ? rule.selectorText : '*', properties]);
        if (isStyle && rule.cssRules) clean(rule, true);
      } else if (rule instanceof CSSGroupingRule) {
        clean(rule, isNested);
      } else if (!(rule instanceof CSSNamespaceRule)) {
        if (rule instanceof CSSFontFaceRule) skip('its @font-face is not loaded');
        holder.deleteRule(i);
      }
    }
  }

  clean(sheet, false);
  return [sheet, summaries];
}
