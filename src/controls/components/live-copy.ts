import { LIVE_ATTRIBUTES, nodeOf, type Protocols } from '../../core/extension.ts';
import { FIELD } from './template.ts';

const treeOf = (root: Element): (Element & Protocols)[] => [root, ...root.querySelectorAll('*')];

/** A deep copy whose attributes include the values that were set as properties. */
export function liveCopy(source: Element): Element {
  const root = source.cloneNode(true) as Element;
  const copies = treeOf(root);
  treeOf(source).forEach((original, i) => {
    const copy = copies[i];
    // Text that no property can hold, such as `x="50%"`, is missing from both, and so stays.
    const [live, authored] = [original[LIVE_ATTRIBUTES]?.(), copy[LIVE_ATTRIBUTES]?.()];
    if (!live || !authored) return;
    for (const name of new Set([...live.keys(), ...authored.keys()])) {
      const text = live.get(name);
      if (text === authored.get(name) || copy.getAttribute(name)?.match(FIELD)) continue;
      if (text === undefined) copy.removeAttribute(name);
      else copy.setAttribute(name, text);
    }
  });
  return root;
}

/**
 * Calls back when a property is set on an element inside `root`, which is in no scene. Returns a
 * function that ends that.
 */
export function watchProperties(root: Element, callback: () => void): () => void {
  const nodes = treeOf(root).flatMap((element) => nodeOf(element) ?? []);
  const stops = nodes.map((node) => node.observe({ propertyChanged: callback }));
  return () => stops.forEach((stop) => stop());
}
