import { create, createSheet } from '../../../src/dom/elements.ts';
import { Slots } from '../../../src/dom/slots.ts';
import { hostStyleOf } from '../../../src/input/modality.ts';
import type { Rect } from '../../../src/math/box.ts';
import { PAINT } from '../../../src/scene/dirty.ts';
import { nodeOf } from '../../../src/scene/node.ts';

// A disabled element cuts short the path of events inside it, so they must not start there.
const CSS = `
:host(:disabled) { pointer-events: none }
.native {
  all: unset; position: absolute; box-sizing: border-box; opacity: 0; cursor: inherit;
  left: var(--x, 0); top: var(--y, 0); width: var(--width, 100%); height: var(--height, 100%);
  overflow: hidden; user-select: text; -webkit-user-select: text;
}
.native[hidden] { display: none }
textarea.native { white-space: pre-wrap; overflow-wrap: break-word; overflow-y: auto; scrollbar-width: none }
.native::-webkit-search-cancel-button { display: none }
.native::-webkit-slider-container { pointer-events: none }`;

let sheet: CSSStyleSheet | undefined;

export function adoptControlStyles(host: Element): void {
  const { root } = Slots.of(host);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, (sheet ??= createSheet(CSS))];
}

/** An unseen native control. It fills its element's box unless it is placed. */
export function createNative<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(create(tag), { className: 'native' }, properties);
}

export function placeNative(native: HTMLElement, rect: Rect): void {
  for (const side of ['x', 'y', 'width', 'height'] as const) {
    native.style.setProperty(`--${side}`, `${rect[side]}px`);
  }
}

/** Makes `parent` hold just `count` children, and returns them. */
export function resizeList<T extends HTMLElement>(
  parent: Element,
  count: number,
  make: () => T,
): T[] {
  while (parent.children.length > count) parent.lastElementChild!.remove();
  while (parent.children.length < count) parent.append(make());
  return [...parent.children] as T[];
}

/** Hides an element from the scene and the page, without touching the author's attributes. */
export function conceal(element: HTMLElement, concealed: boolean): void {
  const node = nodeOf(element)!;
  const style = hostStyleOf(element);
  if (!!style.display !== concealed)
    style.setProperty('display', concealed ? 'none' : '', 'important');
  const hidden = concealed || element.hasAttribute('hidden');
  if (node.hidden === hidden) return;
  node.hidden = hidden;
  node.mark(PAINT);
}

export function fire(element: Element, type: 'input' | 'change'): void {
  element.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** The step through a list that a key asks for, in reading order: -1, 1 or 0. */
export function arrowStep(
  { key, altKey, ctrlKey, metaKey }: KeyboardEvent,
  direction: string,
): number {
  if (altKey || ctrlKey || metaKey) return 0;
  const forwards = direction === 'rtl' ? -1 : 1;
  return { ArrowRight: forwards, ArrowLeft: -forwards, ArrowDown: 1, ArrowUp: -1 }[key] ?? 0;
}

export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;
