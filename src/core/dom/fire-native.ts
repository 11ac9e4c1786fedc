/**
 * Fires an event as a native control does: only `input` leaves a shadow root.
 *
 * @example
 * fireNative(element, 'change');
 */
export function fireNative(element: Element, type: 'input' | 'change'): void {
  element.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}
