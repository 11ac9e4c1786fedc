import { LIVE_ATTRIBUTES, type Protocols } from '../scene/protocols.ts';

const treeOf = (root: Element): (Element & Protocols)[] => [root, ...root.querySelectorAll('*')];

/**
 * A deep copy whose attributes include the values that were set as properties. Text that matches `kept` stays.
 *
 * @example
 * element.after(liveCopy(element));
 */
export function liveCopy(source: Element, kept?: RegExp): Element {
  const root = source.cloneNode(true) as Element;
  const copies = treeOf(root);
  treeOf(source).forEach((original, i) => {
    const copy = copies[i];
    // Text that no property can hold, such as `x="50%"`, is missing from both, and so stays.
    const [live, authored] = [original[LIVE_ATTRIBUTES]?.(), copy[LIVE_ATTRIBUTES]?.()];
    if (!live || !authored) return;
    for (const name of new Set([...live.keys(), ...authored.keys()])) {
      const text = live.get(name);
      if (text === authored.get(name) || (kept && copy.getAttribute(name)?.match(kept))) continue;
      if (text === undefined) copy.removeAttribute(name);
      else copy.setAttribute(name, text);
    }
  });
  return root;
}
