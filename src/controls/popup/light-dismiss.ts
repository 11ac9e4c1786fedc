import { flatAncestors, stageOfNode, windowOf } from '../../core/extension.ts';
import { holdsFocus } from '../tabbables.ts';
import type { Popup } from './popup.ts';

/**
 * Calls `dismiss` for Escape, and for a press or the focus outside a popup, its `invoker` and the popups above
 * it, until the signal aborts.
 */
export function dismissLightly(
  popup: Popup,
  invoker: () => Element | null | undefined,
  dismiss: () => void,
  signal: AbortSignal,
): void {
  const view = windowOf(popup.node.element);
  const options = { capture: true, signal };
  const own = (): Element[] =>
    [popup, ...popup.above].map(({ node }): Element => node.element).concat(invoker() ?? []);

  function onPress(event: PointerEvent): void {
    // The canvas has yet to hand the event to the shape that is there.
    const stage = stageOfNode(popup.node);
    const picked = stage?.pick(stage.fromClient(event.clientX, event.clientY));
    const path = [...event.composedPath(), ...flatAncestors(picked?.element ?? null)];
    if (!own().some((element) => path.includes(element))) dismiss();
  }

  function onFocus(event: FocusEvent): void {
    // A press on nothing focusable gives the focus to whatever focusable thing is around it.
    const around = flatAncestors(popup.node.element).some(
      (up) => up.matches(':focus') && !up.shadowRoot?.activeElement,
    );
    if (event.target === view || around) return;
    if (!own().some(holdsFocus)) dismiss();
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented || !popup.hasEscape)
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
    dismiss();
  }

  view.addEventListener('pointerdown', onPress, options);
  view.addEventListener('keydown', onKey, options);
  // Focus that moves within a shadow root is not heard outside it.
  for (const root of new Set(flatAncestors(popup.node.element).map((up) => up.getRootNode())))
    root.addEventListener('focusin', onFocus as EventListener, options);
}
