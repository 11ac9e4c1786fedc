import { isElement, isText, nodeOf, resolveWebLink } from '../core/extension.ts';

/** HTML that only formats text. */
const FORMATTING = /^(?:a|b|br|code|del|em|i|ins|mark|s|small|span|strong|sub|sup|u)$/;
/** These hold HTML of any kind, or change what other elements do. */
const REFUSED = /^nc-(?:html|canvas|definition|content)$/;
const GENERAL = /^(?:id|class|dir|lang|href|role|tabindex|aria-[a-z]+)$/;
const LINKS = /^(?:href|formaction)$/;

export interface Pasted {
  readonly elements: Element[];
  /** The tags and attributes that were not taken. */
  readonly leftOut: Set<string>;
}

/** Builds the kit's elements afresh from markup that anyone may have written. Nothing in the result can run. */
export function readPasted(markup: string, document: Document): Pasted {
  const leftOut = new Set<string>();
  const registry = document.defaultView!.customElements;

  function copy(source: Node): Node | Node[] {
    if (isText(source)) return document.createTextNode(source.data);
    if (!isElement(source)) return [];
    const tag = source.localName;
    const Class = tag.startsWith('nc-') && !REFUSED.test(tag) ? registry.get(tag) : undefined;
    if (!Class && !FORMATTING.test(tag)) return (leftOut.add(`<${tag}>`), []);
    const known =
      (Class as { observedAttributes?: string[] } | undefined)?.observedAttributes ?? [];
    const element = document.createElement(tag);
    for (const { name, value } of source.attributes) {
      const isKnown = (known.includes(name) || GENERAL.test(name)) && !name.startsWith('on');
      if (isKnown && (!LINKS.test(name) || resolveWebLink(value, document.baseURI)))
        element.setAttribute(name, value);
      else leftOut.add(name);
    }
    element.append(...[...source.childNodes].flatMap(copy));
    return element;
  }

  // A parser's document runs nothing and fetches nothing.
  const { body } = new DOMParser().parseFromString(`<body>${markup}`, 'text/html');
  const elements = [...body.children]
    .flatMap(copy)
    .filter((node): node is Element => !!nodeOf(node));
  return { elements, leftOut };
}
