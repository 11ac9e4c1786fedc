/**
 * Fires one of the kit's own events, which bubble and are composed. Returns `false` if cancelled.
 *
 * @example
 * if (fire(element, 'my-close', { reason: 'escape' }, true)) element.remove();
 */
export function fire<T>(
  target: EventTarget,
  type: string,
  detail?: T,
  cancelable = false,
): boolean {
  const init = { detail, cancelable, bubbles: true, composed: true };
  return target.dispatchEvent(new CustomEvent(type, init));
}
