import type { Source } from '../values/matches.ts';
import { sceneProperty } from './css-properties.ts';

/** A key of `Source.properties`: the line height is a factor, which its computed value does not show. */
export const UNITLESS_LINE_HEIGHT = 'unitless-line-height';

const REFERENCE = /(?:var|style)\(\s*(--[^\s,):]+)|\d((?:[dls]?v|cq)(?:[whib]|min|max))\b/g;

/** What a block of declarations can give an element; `undefined` if that is nothing in a scene. */
export function sourceOf(style: CSSStyleDeclaration, certain = true): Source | undefined {
  const properties = new Map<string, boolean>();
  for (const declared of style) {
    const name = sceneProperty(declared);
    // The browser would inherit past any attribute, which the scene's own cascade does not.
    if (name) properties.set(name, certain && style.getPropertyValue(declared) !== 'inherit');
  }
  if (!properties.size) return;
  if (Number(style.lineHeight)) properties.set(UNITLESS_LINE_HEIGHT, true);
  const { cssText } = style;
  const individual = /\b(?:attr|sibling-index|random)\(/.test(cssText);
  return { properties, references: referencesIn(cssText), individual };
}

/** The custom properties that CSS text names, and the units in it that follow a window or container. */
export function referencesIn(text: string): string[] {
  return Array.from(text.matchAll(REFERENCE), ([, variable, unit = variable]) => unit);
}
