// Asking the browser for a control's labels searches its whole document, which for thousands of controls
// at once is quadratic. So they share one search, for as long as nothing changes.

interface LabelIndex {
  readonly byId: Map<string, Element[]>;
  readonly changes: MutationObserver;
}

const indexes = new WeakMap<Node, LabelIndex>();

/** The `<label>`s of a control, and then its `<nc-label>`s. */
export function labelsOf(control: Element & { readonly labels: NodeList }): Node[] {
  const named = (control.id && indexOf(control.getRootNode()).byId.get(control.id)) || [];
  const having = (tag: string): Element[] => named.filter(({ localName }) => localName === tag);
  return [...(control.closest('label') ? control.labels : having('label')), ...having('nc-label')];
}

function indexOf(root: Node): LabelIndex {
  const known = indexes.get(root);
  if (known && !known.changes.takeRecords().length) return known;
  const byId = new Map<string, Element[]>();
  for (const label of (root as ParentNode).querySelectorAll('label[for], nc-label[for]')) {
    const id = label.getAttribute('for')!;
    byId.set(id, [...(byId.get(id) ?? []), label]);
  }
  const index = { byId, changes: known?.changes ?? watchBriefly(root) };
  indexes.set(root, index);
  return index;
}

/** The index goes with the current task, so that the page is not observed for longer. */
function watchBriefly(root: Node): MutationObserver {
  const forget = (): void => {
    changes.disconnect();
    if (indexes.get(root)?.changes === changes) indexes.delete(root);
  };
  const changes = new MutationObserver(forget);
  changes.observe(root, { childList: true, subtree: true, attributeFilter: ['for'] });
  queueMicrotask(forget);
  return changes;
}
