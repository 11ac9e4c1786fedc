import type { SceneNode } from '../scene/node.ts';
import { protocolsOf, SHOWS_HTML } from '../scene/protocols.ts';
import type { Matches } from '../values/matches.ts';

const judged = new WeakSet<Matches>();
let warned = false;

/** Says once that `background` paints nothing in a canvas. Resets that reach every element are no mistake. */
export function warnOfBackground(node: SceneNode, matches: Matches): void {
  if (warned || judged.has(matches) || protocolsOf(node)[SHOWS_HTML]) return;
  judged.add(matches);
  warned = matches.sources.some(
    ({ properties, blanket }) => !blanket && properties.has('background-color'),
  );
  if (!warned) return;
  console.warn(
    `<${node.element.localName}> has a CSS background, which is not drawn. ` +
      'Write fill for a shape, --nc-background for a layout, and --nc-surface or --nc-accent for a control.',
    node.element,
  );
}
