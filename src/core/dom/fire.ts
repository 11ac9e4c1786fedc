/** Fires one of the kit's own events, which bubble and are composed. Returns `false` if cancelled. */
export function fire<T>(
  target: EventTarget,
  type: string,
  detail?: T,
  cancelable = false,
): boolean {
  const init = { detail, cancelable, bubbles: true, composed: true };
  return target.dispatchEvent(new CustomEvent(type, init));
}
