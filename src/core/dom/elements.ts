import type { CSSResultOrNative } from '@lit/reactive-element/css-tag.js';
import { shared } from '../version.ts';
import { type View, windowOf } from './realm.ts';

/**
 * Makes an element of the kit's own shadow DOM, without the parsing that Trusted Types guard.
 *
 * @example
 * create('div', 'box', create('input')).outerHTML; // '<div id="box"><input></div>'
 */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  id = '',
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (id) element.id = id;
  if (children.length) element.append(...children);
  return element;
}

/** Gives a sheet for a window. A constructed sheet works only in the document that it was made for. */
type SheetSource = (view: View) => CSSStyleSheet;

const sourcesByRoot = shared('sheets', () => new WeakMap<ShadowRoot, SheetSource[]>());
const copiesByDocument = new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

function makeSheet(view: View, text: string): CSSStyleSheet {
  const sheet = new view.CSSStyleSheet();
  if (text) sheet.replaceSync(text);
  return sheet;
}

function sheetOf(style: CSSResultOrNative, view: View): CSSStyleSheet {
  const own = 'styleSheet' in style ? style.styleSheet : style;
  if (own && view === window) return own;
  const copies = copiesByDocument.get(view.document) ?? new WeakMap();
  copiesByDocument.set(view.document, copies);
  if (!copies.has(style)) {
    const rules = 'styleSheet' in style ? [style] : [...style.cssRules];
    copies.set(style, makeSheet(view, rules.map(({ cssText }) => cssText).join('')));
  }
  return copies.get(style)!;
}

function adopt(root: ShadowRoot, sources: SheetSource[]): void {
  restoreStyles(root);
  sourcesByRoot.set(root, [...(sourcesByRoot.get(root) ?? []), ...sources]);
  // jsdom has none.
  (root.adoptedStyleSheets ??= []).push(...sources.map((source) => source(windowOf(root))));
}

/**
 * Adds styles to a shadow root. They are constructed sheets, which a strict CSP allows.
 *
 * @example
 * const sheet = new CSSStyleSheet();
 * sheet.replaceSync('input { all: unset }');
 * adoptStyles(Slots.of(element).root, sheet);
 */
export function adoptStyles(root: ShadowRoot, ...styles: CSSResultOrNative[]): void {
  adopt(
    root,
    styles.map((style) => (view) => sheetOf(style, view)),
  );
}

/**
 * Takes away all that `adoptStyles` has added.
 *
 * @example
 * clearStyles(element.shadowRoot);
 */
export function clearStyles(root: ShadowRoot): void {
  sourcesByRoot.delete(root);
  root.adoptedStyleSheets = [];
}

/** The browser drops a root's constructed sheets when it moves to another document. */
export function restoreStyles(root: ShadowRoot | null): void {
  const view = root?.ownerDocument.defaultView;
  const sources = view && sourcesByRoot.get(root);
  if (sources && !root.adoptedStyleSheets.length)
    root.adoptedStyleSheets = sources.map((source) => source(view));
}

/** Replaces the declarations that were given last. */
export type HostStyle = (declarations: string) => void;

const hostSheets = new WeakSet<CSSStyleSheet>();

/** Whether a sheet is one with which the kit styles a host. Those change all the time. */
export const isHostSheet = (sheet: CSSStyleSheet): boolean => hostSheets.has(sheet);

/** Styles a shadow host without giving it a `style` attribute. */
export function createHostStyle(root: ShadowRoot): HostStyle {
  let text = '';
  let sheet: CSSStyleSheet;
  adopt(root, [
    (view) => {
      hostSheets.add((sheet = makeSheet(view, text)));
      return sheet;
    },
  ]);
  // WebKit does not notice an edit to a rule of an adopted sheet.
  return (declarations) => sheet.replaceSync((text = `:host{${declarations}}`));
}

/** What elements extend. In Node there is none, and a stand-in lets the modules load. */
export const BaseElement = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;
