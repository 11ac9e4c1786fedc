import { trueOrFalse } from '../../../src/controls/components/store.ts';
import {
  kebabCase,
  parseOrFault,
  readVariable,
  type SceneNode,
  size,
  type Style,
  substituteVariables,
  THEMED,
  type ValueType,
} from '../../../src/core/extension.ts';
import type { TextStyle } from '../../../src/rich/attributed-text.ts';
import type { Look, Run } from '../../../src/rich/paragraph.ts';
import { mix, muted } from '../../controls/skins/common.ts';
import { safeUrl } from '../../core/link.ts';

const FROM_THEME =
  'fontFamily fontSize fontWeight lineHeight letterSpacing fill stroke strokeWidth background opacity';
const TYPES: Record<string, ValueType<unknown>> = {
  ...Object.fromEntries(
    Object.entries(THEMED).filter(([name]) => FROM_THEME.split(' ').includes(name)),
  ),
  padding: size,
  italic: trueOrFalse,
  underline: trueOrFalse,
  strikethrough: trueOrFalse,
};

const HEADING_SIZES = [2, 1.5, 1.25, 1, 0.875, 0.85];

/** The tokens that Markdown uses, until the page's CSS says otherwise. */
function builtIn(token: string, style: Style): TextStyle | undefined {
  const code = { fontFamily: 'ui-monospace, monospace', fontSize: '0.875em' };
  const heading = HEADING_SIZES[Number(/^h(\d)$/.exec(token)?.[1]) - 1];
  if (heading) return { fontSize: `${heading}em`, fontWeight: 700, lineHeight: 1.25 };
  return new Map<string, TextStyle>([
    ['link', { fill: style.accent, underline: true }],
    ['code', { ...code, background: mix(style.text, 9), padding: 4 }],
    ['pre', { ...code, background: mix(style.text, 6) }],
    ['quote', { fill: muted(style) }],
    ['th', { fontWeight: 600 }],
  ]).get(token);
}

/** Works out how text styles look on one element, under one theme. */
export class Looks {
  readonly base: Style;
  readonly #node: SceneNode;
  readonly #variables = new Map<string, string>();
  readonly #known = new Map<string, Look>();

  constructor(node: SceneNode, base: Style) {
    this.#node = node;
    this.base = base;
  }

  /** Whether a custom property that it has used has another value now. */
  get outdated(): boolean {
    return [...this.#variables].some(([name, value]) => readVariable(this.#node, name) !== value);
  }

  /** `outer` is the style of the block, whose background is not its text's. */
  of(outer?: TextStyle, { href: given, ...inner }: TextStyle = {}): Pick<Run, 'look' | 'href'> {
    const href = given ? parseOrFault(this.#node, 'href', safeUrl, given) : undefined;
    return { look: this.#lookOf(outer, inner, Boolean(href)), href };
  }

  #lookOf(outer: TextStyle | undefined, inner: TextStyle, isLink: boolean): Look {
    const key = JSON.stringify([outer, inner, isLink]);
    let look = this.#known.get(key);
    if (look) return look;
    look = { ...this.base, opacity: 1, background: '', padding: 0 };
    this.#apply(look, outer);
    Object.assign(look, { surface: look.background, background: '', padding: 0 });
    if (isLink) this.#apply(look, { token: 'link' });
    this.#apply(look, inner);
    // Animation makes endless styles.
    if (this.#known.size > 1000) this.#known.clear();
    this.#known.set(key, look);
    return look;
  }

  #apply(look: Look, style: TextStyle = {}): void {
    const defaults = builtIn(style.token ?? '', this.base);
    const values: Record<string, unknown> = {};
    for (const name in TYPES) {
      let value: unknown = defaults?.[name as keyof TextStyle];
      for (const kind of ['token', 'variant', 'state'] as const) {
        if (style[kind])
          value = this.#variable(`--nc-${kind}-${style[kind]}-${kebabCase(name)}`) || value;
      }
      value = style[name as keyof TextStyle] ?? value;
      if (typeof value === 'string') {
        value = substituteVariables(value, this.#variable).replace(
          /^([\d.]+)em$/,
          (_, n: number) => `${n * look.fontSize}px`,
        );
      }
      if (value !== undefined)
        value = parseOrFault(this.#node, kebabCase(name), TYPES[name], value);
      if (value !== undefined) values[name] = value;
    }
    Object.assign(look, values);
    if ('italic' in values) look.fontStyle = values.italic ? 'italic' : 'normal';
  }

  readonly #variable = (name: string): string => {
    if (!this.#variables.has(name)) this.#variables.set(name, readVariable(this.#node, name));
    return this.#variables.get(name)!;
  };
}
