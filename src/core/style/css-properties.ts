import { type Declarations, kebabCase, THEMED, type ThemedName } from '../values/style.ts';
import { text, type ValueType } from '../values/values.ts';

export interface CssProperty {
  readonly field: keyof Declarations;
  readonly type: ValueType<unknown>;
  /** What the page passes down is not meant for shapes, so only a rule on the element itself counts. */
  readonly ownRuleOnly?: boolean;
}

function themed(field: ThemedName, prefix = '', ownRuleOnly = false): [string, CssProperty] {
  return [prefix + kebabCase(field), { field, type: THEMED[field], ownRuleOnly }];
}

/** The CSS properties that the cascade reads, by name. Later ones win over earlier ones. */
export const CSS_PROPERTIES: ReadonlyMap<string, CssProperty> = new Map([
  ['color', { field: 'color', type: text }],
  ['direction', { field: 'direction', type: text }],
  ['display', { field: 'display', type: text }],
  themed('cursor', '', true),
  themed('pointerEvents', '', true),
  themed('fontFamily'),
  themed('fontSize'),
  themed('fontWeight'),
  themed('fontStyle'),
  ...(Object.keys(THEMED) as ThemedName[]).map((field) => themed(field, '--nc-')),
]);

/** Any custom property can matter, since `var()` can name it. */
export function affectsScene(property: string): boolean {
  return property.startsWith('--') || CSS_PROPERTIES.has(property);
}
