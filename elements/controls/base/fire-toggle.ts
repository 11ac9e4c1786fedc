/** Tells that an element has opened or closed, as a native popover does. */
export function fireToggle(element: Element, open: boolean): void {
  const [oldState, newState] = open ? ['closed', 'open'] : ['open', 'closed'];
  element.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
}
