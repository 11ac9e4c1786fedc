import type { Rect } from '../core/extension.ts';

/** An unseen element that stands for something drawn, for screen readers, selection and tools. */
export interface StandIn<Subject = unknown> {
  readonly tag?: string;
  /** An element is kept for as long as its key is. Unset, its index serves. */
  readonly key?: unknown;
  readonly attributes?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly css?: string;
  readonly content?: string | readonly StandIn<Subject>[];
  /** What it stands for. */
  readonly subject?: Subject;
}

const shown = new WeakMap<EventTarget, StandIn>();

/** What the first element of a path that stands for anything stands for. */
export function subjectOf<Subject>(path: readonly (EventTarget | null)[]): Subject | undefined {
  return path.map((target) => shown.get(target!)?.subject).find(Boolean) as Subject | undefined;
}

/** Places a stand-in, counting from the side at which lines start. */
export function cssAt({ x, y, width, height }: Rect): string {
  return `position:absolute;inset-inline-start:${x}px;top:${y}px;width:${width}px;height:${height}px;`;
}

/** Makes a parent's children match, and touches only those that differ. */
export function showStandIns(parent: Element, standIns: readonly StandIn[]): void {
  const spare = new Map<unknown, Element[]>();
  [...parent.children].forEach((child, i) => {
    const key = shown.get(child)?.key ?? i;
    if (!spare.get(key)?.push(child)) spare.set(key, [child]);
  });
  const elements = standIns.map((standIn, i) => {
    const { tag = 'div', key = i } = standIn;
    const kept = spare.get(key);
    const element = kept?.[0]?.localName === tag ? kept.shift() : document.createElement(tag);
    return update(element as HTMLElement, standIn);
  });
  for (const unused of spare.values()) for (const element of unused) element.remove();
  let next = parent.firstChild;
  for (const element of elements) {
    if (element === next) next = next.nextSibling;
    else parent.insertBefore(element, next);
  }
}

function update(element: HTMLElement, standIn: StandIn): HTMLElement {
  const before = shown.get(element) ?? {};
  if (standIn === before) return element;
  const { attributes, css = '', content } = standIn;
  shown.set(element, standIn);
  for (const name in { ...before.attributes, ...attributes }) {
    const value = attributes?.[name];
    if (value === before.attributes?.[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  if (css !== (before.css ?? '')) element.style.cssText = css;
  if (content === before.content) return element;
  if (typeof content !== 'object') element.textContent = content ?? '';
  else if (typeof before.content === 'string') element.textContent = '';
  if (typeof content === 'object') showStandIns(element, content);
  return element;
}
