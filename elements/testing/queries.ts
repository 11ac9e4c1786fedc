import { closestNode, isShown, nodeOf, stageOf } from '../../src/core/extension.ts';
import type { NcCanvas } from '../core/canvas.ts';
import { ownerOf, replaceGetter } from './provide.ts';

// Testing Library does not look into shadow roots, where each control keeps its native `<button>` or
// `<input>`. So the selectors that it and `user-event` look for controls with do, and no others.

const ROLE = /^\*\[role~=/;
const ATTRIBUTE = /^\[(?:aria-label|placeholder)\]$/;
const FIELDS = /^input,textarea,select$/;
const FOCUSABLE = /^input\b.*\[contenteditable="true"\].*\[tabindex\]/;

type Query = (this: ParentNode, selector: string) => NodeListOf<Element>;

export function exposeControls(): void {
  // `user.clear()` and `toHaveFocus()` compare this with what the queries have found.
  replaceGetter(document, 'activeElement', (_, active: Element | null) => {
    while (nodeOf(active) && active!.shadowRoot?.activeElement)
      active = active!.shadowRoot.activeElement;
    return active;
  });

  for (const owner of [document.documentElement, document].map((node) =>
    ownerOf(node, 'querySelectorAll'),
  )) {
    const native = owner.querySelectorAll as Query;
    const query = function (this: ParentNode, selector: string): Iterable<Element> {
      if (![ROLE, ATTRIBUTE, FIELDS, FOCUSABLE].some((known) => known.test(selector)))
        return native.call(this, selector);
      const elements = [...native.call(this, '*')];
      const hosts = new Set([this as Element, ...elements].filter((element) => nodeOf(element)));
      if (!hosts.size) return native.call(this, selector);
      // A query right after a render then finds what the next frame would show.
      for (const stage of new Set([...hosts].map(stageOf)))
        (stage?.element as NcCanvas | undefined)?.flush();
      const matched = new Set(native.call(this, selector));
      return [this as Element, ...native.call(this, '*')].flatMap((element) => {
        const own = matched.has(element) ? [element] : [];
        if (!ATTRIBUTE.test(selector) && !isShown(closestNode(element) ?? null)) return [];
        // `getByLabelText` finds a host by this attribute, with no selector.
        if (
          !hosts.has(element) ||
          (selector === '[aria-label]' && element.hasAttribute('aria-labelledby'))
        )
          return own;
        const inner = [...(element.shadowRoot?.querySelectorAll(selector) ?? [])];
        // A native control has its host's label and placeholder, and stands in for it.
        const isReplaced =
          inner.length && (ATTRIBUTE.test(selector) || 'formResetCallback' in element);
        return isReplaced ? inner : [...own, ...inner];
      });
    };
    Object.assign(owner, { querySelectorAll: query });
  }
}
