/** The tags and classes of every element that has been in a scene, or around one. */
const seen = new Set<string>();

/** The keys by which rules find an element, apart from its attributes: its tag, id and classes. */
function keysOfElement(element: Element): string[] {
  const keys = [element.localName.toLowerCase()];
  if (!element.hasAttributes()) return keys;
  const id = element.getAttribute('id');
  if (id) keys.push(`#${id.toLowerCase()}`);
  return keys.concat(classKeys(element.getAttribute('class')));
}

export function classKeys(className: string | null): string[] {
  return (
    className
      ?.toLowerCase()
      .match(/\S+/g)
      ?.map((name) => `.${name}`) ?? []
  );
}

/** Whether an element has one of the keys. No keys stand for any element. */
export function hasKey(element: Element, keys: readonly string[]): boolean {
  if (!keys.length) return true;
  const own = keysOfElement(element);
  return keys.some((key) =>
    key[0] === '[' ? element.hasAttribute(key.slice(1)) : own.includes(key),
  );
}

/** Notes that an element is in a scene or around one. Returns its keys. */
export function see(element: Element): string[] {
  const keys = keysOfElement(element);
  // Ids have no bound in number.
  for (const key of keys) if (key[0] !== '#') seen.add(key);
  return keys;
}

/** `false` means that no element in or around any scene has the key. */
export function maybeSeen(key: string): boolean {
  return key[0] === '#' || key[0] === '[' || seen.has(key);
}

/** Goes up whenever `maybeSeen` comes to hold for another key. */
export function seenCount(): number {
  return seen.size;
}
