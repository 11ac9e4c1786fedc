import {
  isElement,
  quote,
  restrict,
  type SceneNode,
  text,
  type ValueType,
} from '../../src/core/extension.ts';

export function isSelector(selector: string): boolean {
  try {
    return !document.createDocumentFragment().querySelector(selector);
  } catch {
    return false;
  }
}

const selector = restrict(text, 'a selector or an element', isSelector);

/** Names another element. One that is given as an element is written by its `id`. */
export const reference: ValueType<string | Element> = {
  expected: selector.expected,
  parse: (value) => (isElement(value) ? value : selector.parse(value)),
  format: (value) =>
    typeof value === 'string' ? value : value.id ? `#${CSS.escape(value.id)}` : null,
};

/** A reference, as a message shows it. */
export const describeReference = (value: string | Element): string =>
  typeof value === 'string' ? `"${quote(value)}"` : `<${value.localName}>`;

/** Looks in the node's own canvas first, so that copies of a scene keep to themselves. */
export function resolveReference(
  node: SceneNode,
  value: string | Element | undefined,
): Element | undefined {
  if (typeof value !== 'string') return value;
  const root = node.element.getRootNode() as ParentNode;
  return node.scene?.root.element.querySelector(value) ?? root.querySelector(value) ?? undefined;
}
