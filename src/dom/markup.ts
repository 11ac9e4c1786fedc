import { nodeOf } from '../scene/node.ts';
import { flatChildNodes, shadowRootOf } from './flat-tree.ts';

/** Gives the attributes to write for one of the kit's elements. */
export type LiveAttributes = (element: Element) => Iterable<[name: string, value: string]>;

/** Their content is not markup, so escaping could not keep it text. None of them draws. */
const LEFT_OUT =
  /^(?:script|style|template|link|meta|base|iframe|object|embed|no\w+|xmp|plaintext)$/;
const VOID = /^(?:br|wbr|hr|img|input)$/;

const escape = (text: string): string => text.replace(/[&<>"\r]/g, (char) => ESCAPES[char]);
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** Writes the flat tree as HTML: components and slots give way to what they render. */
export function toMarkup(node: Node, liveAttributes: LiveAttributes): string {
  if (node instanceof Text) return escape(node.data);
  if (!(node instanceof HTMLElement) || LEFT_OUT.test(node.localName)) return '';
  const ours = nodeOf(node);
  const children = ours ? node.childNodes : flatChildNodes(node);
  const content = Array.from(children, (child) => toMarkup(child, liveAttributes)).join('');
  if (!ours && (node instanceof HTMLSlotElement || shadowRootOf(node))) return content;

  const attributes = Array.from(ours ? liveAttributes(node) : authoredAttributes(node))
    .map(([name, value]) => (value ? ` ${name}="${escape(value)}"` : ` ${name}`))
    .join('');
  const tag = node.localName;
  return `<${tag}${attributes}>${VOID.test(tag) ? '' : `${content}</${tag}>`}`;
}

export function authoredAttributes(element: Element): Map<string, string> {
  return new Map(Array.from(element.attributes, ({ name, value }) => [name, value]));
}
