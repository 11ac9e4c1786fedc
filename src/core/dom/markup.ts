import { nodeOf } from '../scene/node.ts';
import { LIVE_ATTRIBUTES, type Protocols, UNSAVED, VERBATIM } from '../scene/protocols.ts';
import { flatChildNodes, shadowRootOf } from './flat-tree.ts';
import { isHtml, isTag, isText } from './realm.ts';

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

/**
 * Writes the flat tree as HTML: components and slots give way to what they render.
 *
 * @example
 * const saved = toMarkup(element);
 */
export function toMarkup(
  node: Node,
  verbatim?: boolean,
  rewrite = (name: string, value: string): string => value,
): string {
  if (isText(node)) return escape(node.data);
  if (!isHtml(node) || LEFT_OUT.test(node.localName)) return '';
  const protocols = node as Protocols;
  if (protocols[UNSAVED]) return '';
  verbatim ||= protocols[VERBATIM];
  const kept = verbatim || nodeOf(node);
  const children = kept ? node.childNodes : flatChildNodes(node);
  const content = Array.from(children, (child) => toMarkup(child, verbatim, rewrite)).join('');
  if (!kept && (isTag(node, 'slot') || shadowRootOf(node))) return content;

  const attributes = [
    ...((!verbatim && protocols[LIVE_ATTRIBUTES]?.()) || authoredAttributes(node)),
  ]
    .map(([name, value]) => (value ? ` ${name}="${escape(rewrite(name, value))}"` : ` ${name}`))
    .join('');
  const tag = node.localName;
  return `<${tag}${attributes}>${VOID.test(tag) ? '' : `${content}</${tag}>`}`;
}

export function authoredAttributes(element: Element): Map<string, string> {
  return new Map(Array.from(element.attributes, ({ name, value }) => [name, value]));
}
