import { closestNode, flatAncestors, flatChildNodes, isHtml } from '../core/extension.ts';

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
export function focusedIn(root: DocumentOrShadowRoot): HTMLElement | undefined {
  let focused = root.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return (focused as HTMLElement | null) ?? undefined;
}

/**
 * As `:focus-within`, which does not see into the top layer, and so into a popup.
 *
 * @example
 * if (!holdsFocus(this)) this.open = false;
 */
export function holdsFocus(element: Element): boolean {
  const roots = new Set(flatAncestors(element).map((up) => up.getRootNode() as Document));
  return [...roots].some((root) => flatAncestors(focusedIn(root) ?? null).includes(element));
}
