import { type Declarations, kebabCase, THEMED, type ThemedName } from '../values/style.ts';
import { text, type ValueType } from '../values/values.ts';

export interface CssProperty {
  /** Where its value goes in a style. */
  readonly field?: keyof Declarations;
  readonly type?: ValueType<unknown>;
  /**
   * Whose value counts. `page`: any, what the canvas inherits too. `scene`: one given to the canvas
   * or inside it. `rule`: only one from a rule that surely matches the element itself.
   */
  readonly from: 'page' | 'scene' | 'rule';
  /** For a property that CSS does not inherit, its computed value when nothing sets it. */
  readonly initial?: string;
  /** From the browser's computed text to what the type takes. */
  readonly convert?: (computed: string) => string;
}

type Entry = [string, CssProperty];

function entry(name: string, field: ThemedName, from: CssProperty['from'], more = {}): Entry {
  return [name, { field, type: THEMED[field], from, ...more }];
}

const alike = (from: CssProperty['from'], ...fields: ThemedName[]): Entry[] =>
  fields.map((field) => entry(kebabCase(field), field, from));

/** `transform` and the like, which make a matrix and no part of a style. */
export const TRANSFORMS = ['translate', 'rotate', 'scale', 'transform'];

/** The CSS properties that the cascade reads, by name. Later ones win over earlier ones. */
export const CSS_PROPERTIES: ReadonlyMap<string, CssProperty> = new Map<string, CssProperty>([
  ['color', { field: 'color', type: text, from: 'page' }],
  ['direction', { field: 'direction', type: text, from: 'page' }],
  ['display', { field: 'display', type: text, from: 'page' }],
  ...alike('page', 'fontFamily', 'fontSize', 'fontWeight', 'fontStyle'),
  ...alike('rule', 'cursor', 'pointerEvents'),
  ...alike('scene', 'fill', 'fillOpacity', 'fillRule', 'stroke', 'strokeOpacity', 'strokeWidth'),
  entry('stroke-dasharray', 'strokeDash', 'scene'),
  entry('stroke-dashoffset', 'strokeDashOffset', 'scene'),
  entry('stroke-linecap', 'strokeCap', 'scene'),
  entry('stroke-linejoin', 'strokeJoin', 'scene'),
  ...alike('scene', 'strokeMiterlimit', 'paintOrder'),
  entry('visibility', 'visibility', 'scene', {
    convert: (value: string) => (value === 'collapse' ? 'hidden' : value),
  }),
  ...alike('scene', 'letterSpacing', 'lineHeight', 'textTransform'),
  entry('font-variant-caps', 'fontVariant', 'scene', {
    convert: (value: string) => (value.endsWith('small-caps') ? 'small-caps' : 'normal'),
  }),
  entry('text-decoration', 'textDecoration', 'scene', {
    initial: 'none',
    convert: (value: string) => (value.startsWith('none') ? 'none' : value),
  }),
  entry('opacity', 'opacity', 'scene', { initial: '1' }),
  entry('filter', 'filter', 'scene', { initial: 'none' }),
  entry('mix-blend-mode', 'blend', 'scene', { initial: 'normal' }),
  ...TRANSFORMS.map((name): Entry => [name, { from: 'scene', initial: 'none' }]),
  ['transition-duration', { from: 'scene', initial: '0s' }],
  ['animation-name', { from: 'scene', initial: 'none' }],
  ...(Object.keys(THEMED) as ThemedName[]).map((field) =>
    entry(`--nc-${kebabCase(field)}`, field, 'page'),
  ),
]);

/** `fill`, `stroke` and their like. They also count where a rule gives them to the canvas itself. */
export const NATIVE_PAINTS = [...CSS_PROPERTIES.keys()].filter((name) =>
  /^(?:fill|stroke)/.test(name),
);

/** These are read only beside another property, or only change what others come to. */
const INDIRECT =
  /^(?:--|background-color$|transform-(?:origin|box)$|color-scheme$|container-|animation-|transition-property$)/;

/** The name under which the cascade knows a declared property; `undefined` if it cannot matter. */
export function sceneProperty(name: string): string | undefined {
  if (name.startsWith('text-decoration')) return 'text-decoration';
  // In WebKit it is a shorthand, for one property on each axis.
  if (name.startsWith('transform-origin')) return 'transform-origin';
  return CSS_PROPERTIES.has(name) || INDIRECT.test(name) ? name : undefined;
}

/** Whether the values of descendants can be given in terms of it: by `var()`, `em` or `currentColor`. */
export function isReferable(name: string): boolean {
  return /^(?:--|color|font-|container-|\*)/.test(name);
}
