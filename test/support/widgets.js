// For tests of popups and widgets.
import { mouse, press, touch } from './input.js';

export async function keys(...names) {
  for (const name of names) await press(name);
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

export function hoverOn(element) {
  const { x, y } = centreOf(element);
  return mouse.move(x, y);
}

export async function tapOn(element) {
  await touch('touchStart', centreOf(element));
  await touch('touchEnd');
}

/** An element of a widget's template. */
export const partOf = (widget, selector) => widget.shadowRoot.querySelector(selector);

export const focusedId = () => document.activeElement.id;
