/** Chromium forgets a press when an element's `textContent` is set before the release. */
export function keepClicks(element: HTMLElement, click: () => void): void {
  let pressedWith: Node | null | undefined;
  element.addEventListener('pointerdown', ({ button, pointerType, target }) => {
    pressedWith =
      button || pointerType === 'touch' || target !== element ? undefined : element.firstChild;
  });
  element.addEventListener('click', () => (pressedWith = undefined));
  element.addEventListener('pointerleave', () => (pressedWith = undefined));
  element.addEventListener('pointerup', () => {
    if (pressedWith === undefined || pressedWith === element.firstChild) return;
    setTimeout(() => pressedWith !== undefined && click());
  });
}
