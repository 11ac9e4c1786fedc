import { evaluate, parseQuantity, type Size } from '../core/extension.ts';
import {
  ALIASES,
  GEOMETRY_PROPERTIES,
  INITIAL_STYLE,
  mayFetch,
  NOT_INHERITED,
  PROPERTIES,
  type Property,
  type Style,
} from './properties.ts';
import { type Source, SVG_NAMESPACE, walk } from './source.ts';
import { declaredAs, readSheet, type RuleSummary, sanitize } from './stylesheets.ts';

/** An element of the file, or a copy of one that `use` has made, in its place in the cascade. */
export interface Item {
  readonly source: Source;
  readonly parent: Item | undefined;
  /** Stands in for it in the browser. */
  readonly element: SVGElement;
  readonly children: Item[];
  /** The properties that its attributes, its `style` or a rule may set. */
  readonly declared: Set<string>;
  /** Those that only an attribute sets, to a value that the browser need not be asked about. */
  readonly literals: Map<string, string>;
  style?: Style;
}

/** The elements that run nothing and load nothing, as long as they have no `href`. */
const INERT =
  /^(?:svg|g|defs|symbol|switch|a|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|(?:linear|radial)Gradient|stop|pattern|clipPath|mask|marker|filter|fe(?!Image)[A-Z]\w*|image)$/;
const TEXT_ATTRIBUTES = /^(?:d?[xy]|rotate|textLength|lengthAdjust|startOffset)$/;
const PLAIN_PAINT = /^(?:#[\da-f]{6}|none)$/i;
/** No file has this colour by chance, so what comes out as it was `currentColor`. */
const CURRENT_COLOR = 'rgba(1, 2, 3, 0.996)';
const PX_PER_UNIT = { '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 4 / 3, pc: 16 };

/**
 * Has the browser work out a file's cascade, lengths and text, on inert stand-ins in a closed shadow
 * root. Those are in the page only within one task, and are never painted.
 */
export class Sandbox {
  readonly root: Item;
  /** What `vw` and its like refer to. */
  view: Size = { width: 0, height: 0 };
  readonly #holder = document.createElement('div');
  readonly #ruler = document.createElement('div');
  readonly #sources = new Map<string, Source>();
  readonly #items = new Map<Source, Item>();
  readonly #rules: RuleSummary[] = [];
  readonly #skip: (source: Source, reason: string) => void;
  readonly #selectsByAttribute: boolean;

  constructor(root: Source, skip: (source: Source, reason: string) => void) {
    this.#skip = skip;
    const sheets = [new CSSStyleSheet()];
    const unset = [...GEOMETRY_PROPERTIES].map((name) => `${declaredAs(name)}:initial`).join(';');
    sheets[0].replaceSync(`@layer { * { ${unset} } text { text-rendering: geometricPrecision } }`);
    walk(root, (source) => {
      const { tag, attributes, children, foreign } = source;
      const id = attributes.get('id');
      if (id && !this.#sources.has(id)) this.#sources.set(id, source);
      if (tag !== 'style' || foreign || (attributes.get('type') || 'text/css') !== 'text/css')
        return;
      const text = children.filter((child) => typeof child === 'string').join('');
      const [sheet, rules] = readSheet(text, (reason) => skip(source, reason));
      sheet.media.mediaText = attributes.get('media') ?? '';
      sheets.push(sheet);
      for (const rule of rules) this.#rules.push(rule);
    });
    this.#selectsByAttribute = this.#rules.some(([selector]) => selector.includes('['));

    // The holder is in a root of its own, where neither the page's rules nor `:host` can show it.
    const box = document.createElement('div');
    const host = box.appendChild(document.createElement('div'));
    box.style.cssText = `all:initial;position:fixed;contain:strict;color:${CURRENT_COLOR};forced-color-adjust:none`;
    this.#holder.attachShadow({ mode: 'closed' }).append(box, this.#ruler);
    this.#holder.style.setProperty('display', 'contents', 'important');
    const shadow = host.attachShadow({ mode: 'closed' });
    shadow.adoptedStyleSheets = sheets;
    this.root = this.#build(root, undefined, root.tag, true);
    shadow.append(this.root.element);
    this.#match(this.root);
    document.documentElement.append(this.#holder);
  }

  close(): void {
    this.#holder.remove();
  }

  /** The element that `#id` or `url(#id)` refers to. */
  sourceAt(reference: string | undefined): Source | undefined {
    const id = /^\s*(?:url\(\s*["']?)?#([^"')]+)/.exec(reference ?? '')?.[1].trim();
    return id === undefined
      ? undefined
      : (this.#sources.get(id) ?? this.#sources.get(unescape(id)));
  }

  /** The same in its own place, if it has one of some tags. */
  itemAt(reference: string | undefined, ...tags: string[]): Item | undefined {
    const source = this.sourceAt(reference);
    return source && tags.includes(source.tag) ? this.#items.get(source) : undefined;
  }

  /** A copy of an element that inherits from a `use`. */
  copy(source: Source, use: Item): Item {
    const item = this.#build(source, use, source.tag === 'symbol' ? 'svg' : source.tag, false);
    use.element.replaceChildren(item.element);
    this.#match(item);
    return item;
  }

  /** Only what an element declares is read from the browser, which is a tenth of the work. */
  styleOf(item: Item): Style {
    if (item.style) return item.style;
    const { parent, declared, literals, element } = item;
    const style: Record<Property, string> = {
      ...(parent ? this.styleOf(parent) : INITIAL_STYLE),
      ...NOT_INHERITED,
    };
    let computed: CSSStyleDeclaration | undefined;
    // An inherited `currentColor` takes the element's own colour.
    for (const name of declared.has('color') ? [...declared, 'fill', 'stroke'] : declared) {
      if (!(name in style)) continue;
      const value =
        literals.get(name) ??
        (computed ??= getComputedStyle(element))
          .getPropertyValue(name)
          .replaceAll(CURRENT_COLOR, 'currentColor');
      if (value) style[name as Property] = value;
    }
    return (item.style = style);
  }

  /** The text of an attribute, or of the CSS property that overrides it. */
  valueOf(item: Item, name: string): string | undefined {
    return this.cssValueOf(item, name) ?? item.source.attributes.get(name);
  }

  cssValueOf({ declared, element }: Item, name: string): string | undefined {
    if (!declared.has(name)) return;
    return getComputedStyle(element).getPropertyValue(declaredAs(name)).trim() || undefined;
  }

  /** A length in px, where 100% is `whole`; `undefined` if the text is none. */
  toPixels(text: string | undefined, whole: number, { element }: Item): number | undefined {
    if (!text) return;
    let px = text.trim() ? Number(text) : NaN;
    if (Number.isFinite(px)) return px;
    const [vw, vh] = [this.view.width / 100, this.view.height / 100];
    const [vmin, vmax] = [Math.min(vw, vh), Math.max(vw, vh)];
    const units = { ...PX_PER_UNIT, '%': whole / 100, vw, vh, vmin, vmax };
    if (/rem\s*$/.test(text))
      return parseFloat(text) * parseFloat(getComputedStyle(this.root.element).fontSize) || 0;
    px = parseQuantity(text.trim(), units);
    if (Number.isNaN(px) && CSS.supports('x', text) && /\d/.test(text)) {
      const { style } = this.#ruler;
      const { fontFamily, fontSize } = getComputedStyle(element);
      Object.assign(style, { display: 'none', fontFamily, fontSize, marginLeft: text });
      px = evaluate(getComputedStyle(this.#ruler).marginLeft, units);
    }
    return Number.isFinite(px) ? px : undefined;
  }

  #build(source: Source, parent: Item | undefined, tag: string, isOriginal: boolean): Item {
    // A `use` would not style children of its own. Anything else that is not inert is an empty box.
    const standIn = INERT.test(tag) ? tag : tag === 'use' ? 'g' : 'desc';
    const element = document.createElementNS(SVG_NAMESPACE, standIn) as SVGElement;
    const item: Item = {
      source,
      parent,
      element,
      children: [],
      declared: new Set(),
      literals: new Map(),
    };
    if (isOriginal) this.#items.set(source, item);
    for (const [name, value] of source.attributes) this.#copyAttribute(item, name, value);
    if (!INERT.test(tag) && tag !== 'use') return item;
    for (const child of source.children) {
      if (typeof child === 'string' || child.foreign) continue;
      const inner = this.#build(child, item, child.tag, isOriginal);
      item.children.push(inner);
      element.append(inner.element);
    }
    return item;
  }

  #copyAttribute(item: Item, name: string, value: string): void {
    const { source, element, declared, literals } = item;
    const property = ALIASES.get(name) ?? name;
    if (PROPERTIES.has(property)) {
      if (mayFetch(value)) return this.#skip(source, `its ${name} refers to another file`);
      element.setAttribute(name, value);
      if (/^(?:fill|stroke)$/.test(name) && PLAIN_PAINT.test(value) && !declared.has(name))
        literals.set(name, value.toLowerCase());
      declared.add(property);
    } else if (name === 'style') {
      element.style.cssText = value;
      const skip = (reason: string): void => this.#skip(source, reason);
      declare(item, sanitize(element.style, skip));
    } else if (/^on/i.test(name)) {
      this.#skip(source, `its ${name} handler is never kept`);
    } else if (
      name === 'class' ||
      name === 'id' ||
      (/^t(?:ext|span)/.test(source.tag) && TEXT_ATTRIBUTES.test(name)) ||
      (this.#selectsByAttribute &&
        /^(?!href$|cursor$|mask)[a-z][\w-]*$/i.test(name) &&
        !mayFetch(value))
    ) {
      element.setAttribute(name, value);
    }
  }

  /** Notes which properties the rules set on an element and on all inside it. */
  #match(top: Item): void {
    if (!this.#rules.length) return;
    const items = new Map<Element, Item>();
    const index = (item: Item): void => {
      items.set(item.element, item);
      item.children.forEach(index);
    };
    index(top);
    for (const [selector, properties] of this.#rules) {
      // A selector with a namespace prefix works only in its sheet.
      const usable = selector.includes('|') ? '*' : selector;
      const matches = [...top.element.querySelectorAll(usable)];
      if (top.element.matches(usable)) matches.push(top.element);
      for (const match of matches) declare(items.get(match)!, properties);
    }
  }
}

/** Notes properties that CSS may set, and so take from their attributes. */
function declare({ declared, literals }: Item, names: readonly string[]): void {
  for (const name of names) {
    declared.add(name);
    literals.delete(name);
  }
}

/** A URL may have its id percent-encoded. */
function unescape(id: string): string {
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}
