// The manifest as the generators want it: a flat list of tags, and what they share.

export const kebabCase = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();
export const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** From each folder of `elements/` to its entry and its title, in the order of the manual. */
export const FAMILIES = {
  core: { entry: 'core', title: 'Core' },
  controls: { entry: 'controls', title: 'Layout and controls' },
  motion: { entry: 'motion', title: 'Motion' },
  editor: { entry: 'editor', title: 'Diagrams' },
  svg: { entry: 'svg', title: 'SVG' },
  game: { entry: 'game', title: 'Games' },
  shapes: { entry: 'shapes', title: 'Shape catalogue' },
  solid: { entry: '3d', title: '3D' },
  draw: { entry: 'draw', title: 'Immediate mode and instances' },
  rich: { entry: 'rich', title: 'Rich text, tables and calendars' },
  widgets: { entry: 'widgets', title: 'Menus, trees and other widgets' },
};

/** The transformer is registered by the motion entry. */
const familyOf = (path) =>
  path === 'elements/editor/transformer.ts' ? 'motion' : path.split('/')[1];

export function classesOf({ modules }) {
  return modules.flatMap(({ path, declarations }) =>
    declarations
      .filter(({ kind }) => kind === 'class')
      .map((doc) => ({
        attributes: [],
        events: [],
        members: [],
        cssProperties: [],
        cssStates: [],
        cssParts: [],
        ...JSON.parse(JSON.stringify(doc)),
        family: familyOf(path),
      })),
  );
}

/** The classes that have a tag, by tag. Each has its `lineage`, itself first. */
export function tagsOf(manifest) {
  const classes = new Map(classesOf(manifest).map((doc) => [doc.name, doc]));
  const lineage = (doc) => (doc ? [doc, ...lineage(classes.get(doc.superclass?.name))] : []);
  return [...classes.values()]
    .filter(({ tagName }) => tagName)
    .map((doc) => ({ ...doc, lineage: lineage(doc) }))
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
}

/** Whether every drawn element has this attribute or event, from the same declaration. */
export const isCommon = ({ inheritedFrom }) =>
  ['NcAttributes', 'NcSharedAttributes', 'NcElement'].includes(inheritedFrom?.name);

/** It has nothing but what is common. */
export const plainestOf = (tags) => tags.find(({ tagName }) => tagName === 'nc-group');

/** The kit's own events by name. They bubble, so any element can hear any of them. */
export function ownEventsOf(tags) {
  const events = new Map();
  for (const event of tags.flatMap((tag) => tag.events)) {
    const known = events.get(event.name)?.type.text ?? event.type.text;
    if (!event.name.startsWith('nc-')) continue;
    if (known !== event.type.text)
      throw new Error(`${event.name} is both ${known} and ${event.type.text}.`);
    if (!events.has(event.name)) events.set(event.name, event);
  }
  return [...events.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A tag's public properties and methods, other than those of its attributes. */
export function membersOf({ lineage, attributes }) {
  const members = new Map();
  for (const { name: owner, members: own } of lineage.toReversed()) {
    for (const member of own) {
      if (member.static || member.privacy || /Callback$/.test(member.name)) continue;
      if (member.description) members.set(member.name, { ...member, owner });
    }
  }
  for (const { fieldName, name } of attributes) members.delete(fieldName ?? name);
  return [...members.values()];
}

/** An attribute's description, with what it takes and its default. */
export function explain({ description, accepts, default: initial }) {
  const sentences = [
    description.replace(/\s+/g, ' '),
    accepts && `Takes ${accepts}.`,
    initial && !/^(?:undefined|unset)$/.test(initial) && `Default: \`${initial}\`.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
