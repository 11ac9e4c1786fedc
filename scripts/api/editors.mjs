// Completion and hover text for editors: VS Code's custom data, and JetBrains' web-types.
import { explain } from './catalogue.mjs';

const isFlag = ({ type }) => type.text === 'boolean';
const markdown = (value) => ({ kind: 'markdown', value });

/** One of each name. Those with a `*` stand for a pattern, and cannot be completed. */
function allOf(tags, key) {
  const items = tags.flatMap((tag) => tag[key]).filter(({ name }) => !name.includes('*'));
  return [...new Map(items.toReversed().map((item) => [item.name, item])).values()].toReversed();
}

function vscodeHtml(tags) {
  const attribute = (doc) => ({
    name: doc.name,
    description: markdown(explain(doc)),
    ...(isFlag(doc) ? { valueSet: 'v' } : { values: doc.keywords?.map((name) => ({ name })) }),
  });
  return {
    version: 1.1,
    tags: tags.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description: markdown(description),
      attributes: attributes.map(attribute),
    })),
  };
}

function vscodeCss(tags) {
  const entry = (name, doc) => ({ name, description: markdown(explain(doc)) });
  return {
    version: 1.1,
    properties: allOf(tags, 'cssProperties').map((doc) => entry(doc.name, doc)),
    pseudoClasses: allOf(tags, 'cssStates').map((doc) => entry(`:state(${doc.name})`, doc)),
    pseudoElements: allOf(tags, 'cssParts').map((doc) => entry(`::part(${doc.name})`, doc)),
  };
}

function webTypes(tags, { name, version }) {
  const described = (doc) => ({ name: doc.name, description: explain(doc) });
  const attribute = (doc) => ({
    ...described(doc),
    value: isFlag(doc) ? { kind: 'no-value' } : { type: doc.type.text },
  });
  const property = (doc) => ({
    ...described(doc),
    name: doc.fieldName ?? doc.name,
    type: doc.type.text,
  });
  const elements = tags.map((tag) => ({
    name: tag.tagName,
    description: tag.description,
    attributes: tag.attributes.map(attribute),
    js: { properties: tag.attributes.map(property), events: tag.events.map(described) },
  }));
  return {
    $schema: 'https://json.schemastore.org/web-types',
    name,
    version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: {
      html: { elements },
      css: { properties: allOf(tags, 'cssProperties').map(described) },
    },
  };
}

/** By file name. */
export function editorData(tags, packageJson) {
  return {
    'vscode.html-data.json': JSON.stringify(vscodeHtml(tags)),
    'vscode.css-data.json': JSON.stringify(vscodeCss(tags)),
    'web-types.json': JSON.stringify(webTypes(tags, packageJson)),
  };
}
