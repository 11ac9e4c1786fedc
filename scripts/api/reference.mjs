// The element reference: a Markdown page for each family, and one for what all elements share.
import { FAMILIES, isCommon, membersOf, plainestOf } from './catalogue.mjs';
import { BANNER } from './types.mjs';

const code = (text) => `\`${text}\``;
const oneLine = (text) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

function table(headings, rows) {
  if (!rows.length) return [];
  const lines = [headings, headings.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map(oneLine).join(' | ')} |`).join('\n');
}

const shownDefault = (value) => (/^(?:undefined|unset|'')$/.test(value) ? 'unset' : code(value));

function signature({ name, kind, parameters = [] }) {
  const list = parameters.map((one) => one.name + (one.optional || one.default ? '?' : ''));
  return kind === 'method' ? `${name}(${list.join(', ').replace(/\{.*\}/s, 'options')})` : name;
}

function tables({ attributes, members, events, cssStates, cssProperties, cssParts }) {
  const named = (list, wrap) => list.map((item) => [code(wrap(item)), item.description]);
  return [
    table(
      ['Attribute', 'Takes', 'Default', 'Meaning'],
      attributes.map((one) => [
        code(one.name),
        one.accepts ?? code(one.type.text),
        shownDefault(one.default),
        one.description,
      ]),
    ),
    table(['Member', 'Meaning'], named(members, signature)),
    table(
      ['Event', 'Type', 'When'],
      events.map(({ name, type, description }) => [code(name), code(type.text), description]),
    ),
    table(
      ['Selector', 'Meaning'],
      [
        ...named(cssStates, ({ name }) => `:state(${name})`),
        ...named(cssParts, ({ name }) => `::part(${name})`),
      ],
    ),
    table(
      ['Custom property', 'Default', 'Meaning'],
      cssProperties.map((one) => [code(one.name), shownDefault(one.default), one.description]),
    ),
  ].flat();
}

/** By file name. */
export function referencePages(tags) {
  const plainest = plainestOf(tags);
  const common = { ...plainest, members: membersOf(plainest) };
  const isDrawn = ({ attributes }) => attributes.some(isCommon);
  const page = (title, ...parts) => [`<!-- ${BANNER} -->`, `# ${title}`, ...parts].join('\n\n');
  const sameAs = (a) => (b) => ['name', 'description', 'default'].every((key) => a[key] === b[key]);

  const section = (tag) => {
    const all = { ...tag, members: membersOf(tag) };
    const keys = ['attributes', 'members', 'events', 'cssStates', 'cssProperties', 'cssParts'];
    const isOwn = (key) => (item) => !isDrawn(tag) || !common[key].some(sameAs(item));
    const own = Object.fromEntries(keys.map((key) => [key, all[key].filter(isOwn(key))]));
    const shares = isDrawn(tag) ? ', with [all that is common](README.md#common)' : '';
    return [
      `## ${tag.tagName}`,
      tag.description,
      `Class ${code(tag.name)}${shares}.`,
      ...tables(own),
    ];
  };

  const pages = {};
  const index = Object.entries(FAMILIES).map(([folder, { entry, title }]) => {
    const own = tags.filter(({ family }) => family === folder);
    const intro = `Registered by ${code(`import 'nc-elements/${entry}'`)}.`;
    pages[`${entry}.md`] = page(title, intro, ...own.flatMap(section));
    const links = own.map(({ tagName }) => `[${tagName}](${entry}.md#${tagName})`);
    return `- **[${title}](${entry}.md):** ${links.join(', ')}`;
  });
  pages['README.md'] = page(
    'Element reference',
    index.join('\n'),
    'Each attribute has a property in camelCase. It takes the native value or the text, and `null` or `undefined` resets it.',
    '## Common',
    'Every element that is drawn has these, and gets [pointer events](../events.md).',
    ...tables(common),
  );
  return pages;
}
