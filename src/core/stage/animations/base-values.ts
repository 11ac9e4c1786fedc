import type { PathPrimitive } from '../../primitives/primitives.ts';
import type { SceneNode } from '../../scene/node.ts';
import { CSS_PROPERTIES } from '../../style/css-properties.ts';
import { NOT_INHERITED, type Style } from '../../values/style.ts';

// The browser knows nothing of what a shape inherits from attributes, or of its default paint. An
// animation that starts or ends with no declared value has to be told what is drawn then.

/** The colour that each node was last seen to fill itself with, when nothing gave it one. */
const defaultFills = new WeakMap<SceneNode, string>();

/** Call before an animation first changes what a node draws. `style` is the one it was drawn with. */
export function noteDefaultFill(node: SceneNode, style: Style): void {
  const fill = (node.primitives[0] as Partial<PathPrimitive> | undefined)?.fill;
  if (!style.fill && typeof fill === 'string') defaultFills.set(node, fill);
}

/** What a node is drawn with where no rule gives it a property; `undefined` if the browser knows. */
export function baseValue(node: SceneNode, name: string): string | undefined {
  const { field, initial } = CSS_PROPERTIES.get(name) ?? {};
  if (!field || initial || name === 'display') return;
  for (const [other, text] of name.startsWith('--') ? (node.css?.texts ?? []) : []) {
    if (other !== name && CSS_PROPERTIES.get(other)?.field === field) return text;
  }
  return valueIn({ ...node.parent!.style, ...NOT_INHERITED }, node, name);
}

/** A value of a style, as CSS text for a property. */
export function valueIn(style: Style, node: SceneNode, name: string): string | undefined {
  const { field, type } = CSS_PROPERTIES.get(name)!;
  const value = style[field as keyof Style];
  if (field === 'fill' && !value) {
    return defaultFills.get(node) ?? (node.presence === 'text' ? style.text : style.accent);
  }
  if (field === 'stroke' && !value) return 'none';
  if (typeof value === 'string') return value;
  const unit = field !== 'lineHeight' && type!.parse('1px') !== undefined ? 'px' : '';
  return (
    [value ?? 0]
      .flat()
      .map((number) => number + unit)
      .join(' ') || 'none'
  );
}
