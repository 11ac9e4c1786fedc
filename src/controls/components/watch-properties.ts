import { nodeOf } from '../../core/extension.ts';

/**
 * Calls back when a property is set on an element inside `root`, which is in no scene. Returns a
 * function that ends that.
 */
export function watchProperties(root: Element, callback: () => void): () => void {
  const nodes = [root, ...root.querySelectorAll('*')].flatMap((element) => nodeOf(element) ?? []);
  const stops = nodes.map((node) => node.observe({ propertyChanged: callback }));
  return () => stops.forEach((stop) => stop());
}
