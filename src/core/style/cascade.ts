import { ALL_RULES, GEOMETRY, RULES, STYLE, TRANSFORM } from '../scene/dirty.ts';
import { parseOrFault } from '../scene/faults.ts';
import type { SceneNode } from '../scene/node.ts';
import { expandFont } from '../values/css-values.ts';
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
import type { CssReader } from './css-reader.ts';

/**
 * Gives each dirty node its style: its attributes, then the CSS on it, then its parent's style.
 * Nodes whose style comes out different are marked to be rebuilt.
 */
export function cascade(root: SceneNode, reader: CssReader): void {
  function visit(node: SceneNode, inherited: number, shared: Map<string, Style>): void {
    const dirty = node.dirty | inherited;
    let passedOn = dirty & ALL_RULES;
    if (dirty & (RULES | ALL_RULES)) {
      const hadRules = node.matches;
      reader.read(node);
      // Any custom property on it can reach a descendant through `var()`.
      if (hadRules || node.matches) passedOn |= ALL_RULES;
      node.notify('rulesChanged');
    }
    if (dirty & (STYLE | RULES | ALL_RULES) && adopt(node, resolve(node, shared))) {
      passedOn |= STYLE;
    }
    if (!node.children || !(passedOn || node.children.changes & ~TRANSFORM)) return;
    const sharedByChildren = new Map<string, Style>();
    for (const child of passedOn ? node.children.list : node.children.changed) {
      if (child.parent === node) visit(child, passedOn, sharedByChildren);
    }
  }

  /** Siblings mostly differ in a few values, so those with the same ones share a style. */
  function resolve(node: SceneNode, shared: Map<string, Style>): Style {
    const own = withoutVariables(node, reader);
    const key = `${keyOf(node.css)}|${keyOf(own)}`;
    let style = shared.get(key);
    if (!style) {
      style = { ...(node.parent?.style ?? reader.theme()), ...NOT_INHERITED };
      declare(style, node.css);
      declare(style, own);
      shared.set(key, style);
    }
    return style;
  }

  visit(root, 0, new Map());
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
    const text = substituteVariables(value, (variable) => reader.variable(node, variable));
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
