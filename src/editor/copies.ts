/** The attributes by which a connector names an element. */
const REFERENCES = ['from', 'to'];

/** An id that nothing under a root has, and that is not among some others. */
export function freeId(root: ParentNode, stem: string, taken?: ReadonlySet<string>): string {
  for (let n = 1; ; n++) {
    const id = `${stem}-${n}`;
    if (!taken?.has(id) && !root.querySelector(`#${CSS.escape(id)}`)) return id;
  }
}

/** Takes the originals' ids from copies. What another of the copies names gets a new one. */
export function renameCopies(copies: readonly Element[], root: ParentNode): void {
  const all = copies.flatMap((copy) => [copy, ...copy.querySelectorAll('*')]);
  const named = new Map(all.filter(({ id }) => id).map((one) => [`#${CSS.escape(one.id)}`, one]));
  const stems = new Map([...named.values()].map((one) => [one, one.id.replace(/-\d+$/, '')]));
  const taken = new Set<string>();
  for (const element of all) element.removeAttribute('id');
  const rename = (selector: string): string => {
    const target = named.get(selector);
    if (!target) return selector;
    taken.add((target.id ||= freeId(root, stems.get(target)!, taken)));
    return `#${CSS.escape(target.id)}`;
  };
  for (const element of all) {
    for (const name of REFERENCES) {
      const selector = element.getAttribute(name);
      if (selector)
        element.setAttribute(name, selector.replace(/#(?:\\.\s?|[^\s.:[>+~,)#])+/g, rename));
    }
  }
}
