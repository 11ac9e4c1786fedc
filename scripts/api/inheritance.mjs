// The manifest in the repository lists an attribute, event, state or custom property only on the class
// that declares it. Tools such as Storybook read a tag's own entry and follow no `superclass`, so the
// package's copy repeats them on every tag.

const INHERITED = ['attributes', 'events', 'cssProperties', 'cssStates'];

/** A copy of a manifest, and its classes with each one after its superclass. */
function copyOf(manifest) {
  const copy = JSON.parse(JSON.stringify(manifest));
  const classes = copy.modules.flatMap(({ path, declarations }) =>
    declarations.filter(({ kind }) => kind === 'class').map((doc) => ({ doc, path })),
  );
  for (const one of classes)
    one.parent = classes.find(({ doc }) => doc.name === one.doc.superclass?.name);
  const depthOf = (one) => (one ? depthOf(one.parent) + 1 : 0);
  return { copy, classes: classes.sort((a, b) => depthOf(a) - depthOf(b)) };
}

const factsOf = (item) => JSON.stringify({ ...item, inheritedFrom: undefined });
const namesake = (list = [], { name }) => list.find((item) => item.name === name);

export function withoutInherited(manifest) {
  const { copy, classes } = copyOf(manifest);
  const descendsFrom = (one, base) => !!one && (one === base || descendsFrom(one.parent, base));
  for (const key of INHERITED) {
    // What parsers take and what values start as is known only for tags, so a base gets it from one.
    for (const base of classes.filter(({ doc }) => !doc.tagName && doc[key])) {
      const tag = classes.find((one) => one.doc.tagName && descendsFrom(one, base))?.doc;
      base.doc[key] = base.doc[key].map((item) => {
        const known = namesake(tag?.[key], item);
        return known?.description === item.description
          ? { ...known, inheritedFrom: item.inheritedFrom }
          : item;
      });
    }
    for (const { doc, parent } of classes.toReversed()) {
      const isRepeat = (item) =>
        (item.inheritedFrom || key.startsWith('css')) &&
        factsOf(item) === factsOf(namesake(parent?.doc[key], item));
      const own = doc[key]?.filter((item) => !isRepeat(item));
      doc[key] = own?.length ? own : undefined;
    }
  }
  return copy;
}

export function withInherited(manifest) {
  const { copy, classes } = copyOf(manifest);
  for (const { doc, parent } of classes.filter((one) => one.parent)) {
    const inheritedFrom = { name: parent.doc.name, module: parent.path };
    for (const key of INHERITED.filter((name) => parent.doc[name])) {
      const inherited = parent.doc[key]
        .filter((item) => !namesake(doc[key], item))
        .map((item) =>
          key.startsWith('css')
            ? item
            : { ...item, inheritedFrom: item.inheritedFrom ?? inheritedFrom },
        );
      doc[key] = [...(doc[key] ?? []), ...inherited];
    }
  }
  return copy;
}
