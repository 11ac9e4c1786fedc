import { isElement, isText } from '../core/extension.ts';
import { MAX_DEPTH } from './limits.ts';
import { ALIASES, INITIAL_STYLE, NOT_INHERITED, PROPERTIES } from './properties.ts';
import { type Source, SVG_NAMESPACE } from './source.ts';

type Values = ReadonlyMap<string, string>;

const ATTRIBUTE_OF = new Map(Array.from(ALIASES, ([attribute, property]) => [property, attribute]));
const UNSET: Values = new Map(Object.entries(NOT_INHERITED));

/**
 * Copies an element of a page as a file of its own. What the page's CSS gives it goes into `style`
 * attributes, and what it refers to elsewhere in the page goes into `<defs>`.
 */
export function snapshot(element: SVGElement): Source {
  const ids = new Set<string>();
  const wanted = new Set<string>();

  function copy(from: Element, around: Values, depth: number): Source {
    if (depth > MAX_DEPTH)
      throw new RangeError(`<${from.localName}> is nested over ${MAX_DEPTH} deep`);
    const attributes = new Map<string, string>();
    for (const { prefix, localName, name, value } of from.attributes) {
      if (localName === 'href' && (!prefix || !attributes.has('href')))
        attributes.set('href', value);
      else if (/^(?:xml:space|(?!xmlns$)[a-z][\w-]*)$/i.test(name)) attributes.set(name, value);
    }
    const values = computedValues(from);
    const declarations = declarationsOf(from, values, around, from === element);
    if (declarations) attributes.set('style', `${attributes.get('style') ?? ''};${declarations}`);
    ids.add(from.id);
    for (const [name, value] of attributes) {
      const references = name === 'href' ? /^#(.+)/g : /url\(\s*["']?#([^"')]+)/g;
      for (const [, id] of value.matchAll(references)) wanted.add(id);
    }
    const children = [...(from.localName === 'foreignObject' ? [] : from.childNodes)].flatMap(
      (child): Source['children'] => {
        if (isElement(child))
          return child.namespaceURI === SVG_NAMESPACE ? [copy(child, values, depth + 1)] : [];
        return isText(child) || child.nodeType === Node.CDATA_SECTION_NODE
          ? [child.nodeValue!]
          : [];
      },
    );
    return { tag: from.localName, foreign: false, attributes, children };
  }

  const around = (from: Element): Values => computedValues(from.parentElement);
  // The colour around it is left to the scene, where `currentColor` can then follow it.
  const outside = new Map(Object.entries(INITIAL_STYLE)).set(
    'color',
    around(element).get('color') ?? '',
  );
  const top = copy(element, outside, 0);
  const holder = (tag: string, children: Source[]): Source => ({
    tag,
    foreign: false,
    attributes: new Map(),
    children,
  });
  const root = top.tag === 'svg' ? top : holder('svg', [top]);
  for (const id of wanted) {
    const target =
      !ids.has(id) && (element.getRootNode() as Partial<Document>).getElementById?.(id);
    if (target && target.namespaceURI === SVG_NAMESPACE)
      root.children.push(holder('defs', [copy(target, around(target), 0)]));
  }
  return root;
}

/** An element that is in no page has none. */
function computedValues(element: Element | null): Values {
  const values = new Map<string, string>();
  const style =
    element?.isConnected && element.ownerDocument.defaultView?.getComputedStyle(element);
  for (const name of style ? PROPERTIES : []) {
    const value = (style as CSSStyleDeclaration).getPropertyValue(name);
    if (value) values.set(name, value);
  }
  return values;
}

/** What it only inherits is left out, so that a copy which `use` makes of it can inherit something else. */
function declarationsOf(element: Element, values: Values, around: Values, isTop: boolean): string {
  let text = '';
  for (const [name, value] of values) {
    // An `<svg>` is often hidden where it stands, and the browser's own rules clip it.
    if (isTop && (name === 'display' || name === 'overflow-x')) continue;
    const own =
      (element as SVGElement).style.getPropertyValue(name) ||
      element.getAttribute(ATTRIBUTE_OF.get(name) ?? name);
    if (own?.toLowerCase() === 'currentcolor' && value === values.get('color')) continue;
    const usual = name === 'overflow-x' ? 'visible' : (UNSET.get(name) ?? around.get(name));
    const opens = name === 'overflow-x' && /^(?:svg|symbol|marker)$/.test(element.localName);
    if (own || opens || value !== usual) text += `${name}:${value};`;
  }
  return text;
}
