import { createHostStyle, type HostStyle } from './elements.ts';
import { Slots } from './slots.ts';

const all = new WeakMap<Element, Record<string, HostStyle>>();

/**
 * Styles an element's real box, apart from what places it. An empty value takes the style away.
 *
 * @example
 * styleHost(element, 'touch-action', 'none');
 */
export function styleHost(element: Element, property: string, value: string): void {
  const styles = all.get(element) ?? {};
  all.set(element, styles);
  (styles[property] ??= createHostStyle(Slots.of(element).root))(`${property}:${value}`);
}
