import { hostStyleOf } from '../../../src/dom/host-style.ts';
import { PAINT } from '../../../src/scene/dirty.ts';
import { nodeOf } from '../../../src/scene/node.ts';

/** Hides an element from the scene and the page, without touching the author's attributes. */
export function conceal(element: HTMLElement, concealed: boolean): void {
  const node = nodeOf(element)!;
  const style = hostStyleOf(element);
  if (!!style.display !== concealed)
    style.setProperty('display', concealed ? 'none' : '', 'important');
  const hidden = concealed || element.hasAttribute('hidden');
  if (node.hidden === hidden) return;
  node.hidden = hidden;
  node.mark(PAINT);
}
