import type { Size } from '../math/box.ts';
import { ALL_RULES, GEOMETRY, RULES, STYLE, TRANSFORM } from '../scene/dirty.ts';
import { parseOrFault } from '../scene/faults.ts';
import type { SceneNode } from '../scene/node.ts';
import { CHILD_STYLE, protocolsOf } from '../scene/protocols.ts';
import { expandFont } from '../values/css-values.ts';
import { type CssValues, Matches } from '../values/matches.ts';
import {
  type Declarations,
  kebabCase,
  NOT_INHERITED,
  sameStyle,
  type Style,
  THEMED,
  type ThemedName,
} from '../values/style.ts';
import { substituteVariables } from '../values/syntax.ts';
import { isReferable } from './css-properties.ts';
import type { CssReader, SiblingValues } from './css-reader.ts';
import { followCssTransform } from './css-transform.ts';
import { FONT_ATTRIBUTES, resolveExpressions } from './expressions.ts';

/** What a node had before CSS changed it. */
export interface Restyle {
  readonly node: SceneNode;
  readonly css: CssValues | undefined;
  readonly style: Style;
}

export interface CascadeHost {
  readonly reader: CssReader;
  /** The scene's logical size. */
  view(): Size;
  /** CSS may have changed a node that some rule concerns. */
  restyled(before: Restyle): void;
}

/** What the children of one node have in common. */
interface Siblings {
  readonly css: SiblingValues;
  /** They mostly differ in a few values, so those with the same ones share a style. */
  readonly styles: Map<string, Style>;
  /** What their parent has been given, it has from CSS. */
  readonly byCss: boolean;
  /** What one of them inherits in place of its parent's values. */
  readonly given?: (child: SceneNode) => Partial<Style> | undefined;
}

/**
 * Gives each dirty node its style: its attributes, then the CSS on it, then its parent's style.
 * Nodes whose style comes out different are marked to be rebuilt.
 */
export function cascade(root: SceneNode, host: CascadeHost): void {
  const { reader } = host;

  function visit(node: SceneNode, inherited: number, siblings: Siblings): void {
    const dirty = node.dirty | inherited;
    const { matches, css, style } = node;
    let passedOn = dirty & ALL_RULES;
    if (dirty & (RULES | ALL_RULES)) passedOn |= readRules(node, !!passedOn, siblings);
    if (dirty & (STYLE | RULES | ALL_RULES) && adopt(node, resolve(node, siblings))) {
      passedOn |= STYLE;
    }
    const byCss = siblings.byCss || node.css?.key !== css?.key;
    const styled = matches !== Matches.none || node.matches !== Matches.none;
    if (styled && (byCss || dirty & (RULES | ALL_RULES))) host.restyled({ node, css, style });

    if (!node.children || !(passedOn || node.children.changes & ~TRANSFORM)) return;
    const given = protocolsOf(node)[CHILD_STYLE]?.bind(node.element);
    const children: Siblings = { css: new Map(), styles: new Map(), byCss, given };
    for (const child of passedOn ? node.children.list : node.children.changed) {
      if (child.parent === node) visit(child, passedOn, children);
    }
  }

  /** Returns the bits that its children are to be visited with. */
  function readRules(node: SceneNode, valuesChanged: boolean, siblings: Siblings): number {
    const { matches: before, css } = node;
    const matches = (node.matches = reader.matcher.match(node));
    if (!valuesChanged && matches === before && !matches.volatile) return 0;
    if (matches !== Matches.none || before !== Matches.none) {
      node.css = reader.read(node, siblings.css);
      if (node.parent && (matches !== before || node.css?.key !== css?.key || valuesChanged)) {
        followCssTransform(node, host.view);
      }
    }
    node.notify('rulesChanged');
    return node.children && reachesDescendants(before, matches) ? ALL_RULES : 0;
  }

  function resolve(node: SceneNode, siblings: Siblings): Style {
    const fromParent = node.parent?.style ?? reader.theme(node);
    const given =
      siblings.given && node.attempt('could not be styled', () => siblings.given!(node));
    const inherited = given ? { ...fromParent, ...given } : fromParent;
    if (node.expressions) {
      const ofFont = (name: string): boolean => FONT_ATTRIBUTES.includes(name);
      resolveExpressions(
        node,
        reader,
        (node.parent ? inherited : combine(node, inherited, null)).fontSize,
        ofFont,
      );
      const { fontSize } = combine(node, inherited, withoutVariables(node, reader));
      resolveExpressions(node, reader, fontSize, (name) => !ofFont(name));
    }
    const own = withoutVariables(node, reader);
    if (given) return combine(node, inherited, own);
    const key = `${node.css?.key ?? ''}|${keyOf(own)}`;
    let style = siblings.styles.get(key);
    if (!style) siblings.styles.set(key, (style = combine(node, inherited, own)));
    return style;
  }

  reader.pass(() => visit(root, 0, { css: new Map(), styles: new Map(), byCss: false }));
}

/** Whether a source that has come, gone or changed sets something that other rules can refer to. */
function reachesDescendants(before: Matches, after: Matches): boolean {
  return [...before.sources, ...after.sources].some(
    (source) =>
      (source.volatile || before.sources.includes(source) !== after.sources.includes(source)) &&
      [...source.properties.keys()].some(isReferable),
  );
}

function combine(node: SceneNode, inherited: Style, own: Declarations | null): Style {
  const style = { ...inherited, ...NOT_INHERITED };
  declare(style, node.css?.declarations);
  declare(style, own);
  return style;
}

function adopt(node: SceneNode, style: Style): boolean {
  // A node that has yet to be built gains nothing from the comparison.
  if (!(node.dirty & GEOMETRY && !node.children) && sameStyle(node.style, style)) return false;
  node.style = style;
  node.mark(GEOMETRY);
  return true;
}

function keyOf(values: Declarations | null | undefined): string {
  let key = '';
  for (const name in values) key += `${name}:${values[name as keyof Declarations]};`;
  return key;
}

function declare(style: Style, values: Declarations | null | undefined): void {
  if (!values) return;
  const { font, ...longhands } = values;
  Object.assign(style, font && expandFont(font), longhands);
}

/** The node's attributes with each `var()` replaced, leaving out those that end up invalid. */
function withoutVariables(node: SceneNode, reader: CssReader): Declarations | null {
  let values: Record<string, unknown> | null = node.attributes;
  for (const name in node.attributes) {
    const value = values![name];
    if (typeof value !== 'string' || !/\bvar\(/i.test(value)) continue;
    const attribute = kebabCase(name);
    let text = substituteVariables(value, (variable) => reader.variable(node, variable));
    if (name === 'font') text = reader.inPixels(text, node.parent?.style.fontSize);
    const unset = /\bvar\(/i.test(text);
    if (unset) node.fault(attribute, `has ${attribute}="${value}", but that variable is not set`);
    const type = THEMED[name as ThemedName];
    values = {
      ...values,
      [name]: unset ? undefined : parseOrFault<unknown>(node, attribute, type, text),
    };
    if (values[name] === undefined) delete values[name];
  }
  return values;
}
