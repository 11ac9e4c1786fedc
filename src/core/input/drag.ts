export interface DragHandlers {
  /** Returns whether this press starts a drag. */
  start(event: PointerEvent): boolean;
  /** Called for the press, for each move, and for the release. */
  move(event: PointerEvent): void;
  /** Called exactly once for each drag, however it ends. */
  end?(): void;
}

/**
 * Follows a press on an element until its release, outside the canvas too. Returns a controller
 * that ends the drag when the element leaves the page.
 *
 * @example
 * element.addController(trackDrag(element, { start: () => true, move: (to) => console.log(to.localX) }));
 */
export function trackDrag(
  element: HTMLElement,
  handlers: DragHandlers,
): { hostDisconnected(): void } {
  let pointer: number | undefined;
  /** The last press was ours. After a tap, its `mousedown` comes when the drag has ended. */
  let taken = false;
  const end = (event?: PointerEvent): void => {
    if (pointer === undefined || (event && event.pointerId !== pointer)) return;
    pointer = undefined;
    handlers.end?.();
  };
  element.addEventListener('pointerdown', (event) => {
    if (pointer !== undefined) return;
    taken = !event.button && event.target === element && handlers.start(event);
    if (!taken) return;
    pointer = event.pointerId;
    element.setPointerCapture(pointer);
    handlers.move(event);
  });
  for (const type of ['pointermove', 'pointerup'] as const) {
    element.addEventListener(type, (event) => {
      if (event.pointerId === pointer) handlers.move(event);
    });
  }
  // The browser's own reply to the press would move a native control a second time.
  element.addEventListener('mousedown', (event) => {
    if (taken) event.preventDefault();
  });
  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    element.addEventListener(type, end);
  }
  return { hostDisconnected: () => end() };
}
