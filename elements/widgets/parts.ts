import { stageOf } from '../extension.ts';

/** An element of a widget's template, after any render that is due. */
export function partOf<T extends HTMLElement = HTMLElement>(
  widget: Element,
  selector: string,
): T | null {
  stageOf(widget)?.updateBoxes();
  return widget.shadowRoot!.querySelector<T>(selector);
}
