import { closestNode, flatChildNodes, isHtml } from '../core/extension.ts';

/** What Tab stops at inside an element, in the order of the flat tree. */
export function tabbablesIn(element: Element): HTMLElement[] {
  return [...flatChildNodes(element)].flatMap((child) => {
    if (!isHtml(child) || child.inert) return [];
    const stops =
      child.tabIndex >= 0 &&
      !child.shadowRoot?.delegatesFocus &&
      !child.matches(':disabled, a:not([href])') &&
      child.checkVisibility() &&
      closestNode(child)?.style.visibility !== 'hidden';
    return stops ? [child, ...tabbablesIn(child)] : tabbablesIn(child);
  });
}

/** What has the focus, inside any open shadow roots. */
export function focusedIn(document: Document): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return (focused as HTMLElement | null) ?? undefined;
}
