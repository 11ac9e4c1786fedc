import type { PathPrimitive } from '../../primitives/primitives.ts';
import type { SceneNode } from '../../scene/node.ts';
import { CSS_PROPERTIES } from '../../style/css-properties.ts';
import { NOT_INHERITED, type Style } from '../../values/style.ts';

// The browser knows nothing of what a shape inherits from attributes, or of its default paint. An
// animation that starts or ends with no declared value has to be told what is drawn then.

/** The colours that each node was last seen to paint itself with, when nothing gave it any. */
const defaultPaints = new WeakMap<SceneNode, { fill?: string; stroke?: string }>();

/** Call before an animation first changes what a node draws. `style` is the one it was drawn with. */
export function noteDefaultPaints(node: SceneNode, style: Style): void {
  let first: SceneNode | undefined = node;
  // A group's paint is its children's.
  while (first && !first.primitives.length) first = first.children?.list[0];
  const { fill, stroke } = (first?.primitives[0] ?? {}) as Partial<PathPrimitive>;
  const paints = defaultPaints.get(node) ?? {};
  if (!style.fill && typeof fill === 'string') paints.fill = fill;
  if (!style.stroke && typeof stroke?.paint === 'string') paints.stroke = stroke.paint;
  defaultPaints.set(node, paints);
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
    return defaultPaints.get(node)?.fill ?? (node.presence === 'text' ? style.text : style.accent);
  }
  if (field === 'stroke' && !value) return defaultPaints.get(node)?.stroke ?? 'none';
  if (typeof value === 'string') return value;
  const unit = field !== 'lineHeight' && type!.parse('1px') !== undefined ? 'px' : '';
  return (
    [value ?? 0]
      .flat()
      .map((number) => number + unit)
      .join(' ') || 'none'
  );
}
