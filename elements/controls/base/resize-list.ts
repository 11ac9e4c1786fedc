/** Makes `parent` hold just `count` children, and returns them. */
export function resizeList<T extends HTMLElement>(
  parent: Element,
  count: number,
  make: () => T,
): T[] {
  while (parent.children.length > count) parent.lastElementChild!.remove();
  while (parent.children.length < count) parent.append(make());
  return [...parent.children] as T[];
}
