// The manifest is complete, and what is made from it works in the editors' own engines.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import css from 'vscode-css-languageservice';
import html from 'vscode-html-languageservice';
import { ownEventsOf, tagsOf } from '../../scripts/api/catalogue.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const tags = tagsOf(readJson('dist/custom-elements.json'));

/** Those of each tag's items that fail a test, by name. */
const failing = (key, test) => [
  ...new Set(tags.flatMap((tag) => tag[key].filter((item) => !test(item)).map(({ name }) => name))),
];

const source = ['elements', 'src']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith('.ts') && !path.endsWith('globals.ts'))
  .map((path) => readFileSync(path, 'utf8'))
  .join('');
const namesIn = (pattern) => [...new Set([...source.matchAll(pattern)].map(([, name]) => name))];

describe('the manifest', () => {
  it('describes every attribute, event, state and custom property', () => {
    for (const key of ['attributes', 'events', 'cssStates', 'cssProperties']) {
      assert.deepEqual(
        failing(key, ({ description }) => description),
        [],
        key,
      );
    }
    assert.deepEqual(
      failing('events', ({ type }) => type?.text),
      [],
    );
  });

  it('gives every length, angle and time its unit, and every value its default', () => {
    const isMeasure = ({ suffixes = [] }) => suffixes.some((suffix) => suffix !== '%');
    assert.deepEqual(
      failing('attributes', (one) => one.unit || !isMeasure(one)),
      [],
    );
    for (const key of ['attributes', 'cssProperties']) {
      assert.deepEqual(
        failing(key, (one) => one.default || one.name.includes('token')),
        [],
        key,
      );
    }
  });

  it('has the events and states that the source has', () => {
    const isTag = (name) => tags.some(({ tagName }) => tagName === name);
    const events = ownEventsOf(tags).map(({ name }) => name);
    // The kit's private states, and identifiers in its CSS.
    const unpublished = ['nc-boxless', 'nc-covered', 'nc-none', 'nc-unset'];
    const quoted = namesIn(/'(nc-[a-z]+)'/g).filter((name) => !unpublished.includes(name));
    assert.deepEqual(
      quoted.filter((name) => !isTag(name) && !events.includes(name)),
      [],
    );
    assert.deepEqual(
      events.filter((name) => !quoted.includes(name)),
      [],
    );
    const states = tags.flatMap(({ cssStates }) => cssStates.map(({ name }) => name));
    assert.deepEqual(
      namesIn(/setState\([^')]*'(\w+)'/g).filter((name) => !states.includes(name)),
      [],
    );
  });
});

describe('editor data', () => {
  const at = (text, language) => [
    html.TextDocument.create('test', language, 1, text),
    { line: 0, character: text.length },
  ];
  const labels = ({ items }) => items.map(({ label }) => label);

  it('completes tags, attributes and keywords in VS Code’s HTML service', () => {
    const provider = html.newHTMLDataProvider('nc', readJson('dist/vscode.html-data.json'));
    const service = html.getLanguageService({
      customDataProviders: [provider],
      useDefaultDataProvider: false,
    });
    const complete = (text) => {
      const [document, position] = at(text, 'html');
      return service.doComplete(document, position, service.parseHTMLDocument(document));
    };
    assert.deepEqual(
      labels(complete('<nc-')).filter((name) => name.startsWith('nc-')),
      tags.map(({ tagName }) => tagName),
    );
    assert.deepEqual(labels(complete('<nc-button variant="')), [
      'default',
      'primary',
      'danger',
      'text',
    ]);
    const radius = complete('<nc-circle ').items.find(({ label }) => label === 'radius');
    assert.match(radius.documentation.value, /in px.*Default: `0`/);
  });

  it('completes custom properties and states in its CSS service', () => {
    const provider = css.newCSSDataProvider(readJson('dist/vscode.css-data.json'));
    const service = css.getCSSLanguageService({ customDataProviders: [provider] });
    const complete = (text) => {
      const [document, position] = at(text, 'css');
      return labels(service.doComplete(document, position, service.parseStylesheet(document)));
    };
    assert.ok(complete('nc-rect { ').includes('--nc-fill'));
    assert.ok(complete('nc-rect:').includes(':state(hover)'));
  });

  it('has every tag and attribute in the web-types that package.json names', () => {
    const { elements } = readJson(readJson('package.json')['web-types']).contributions.html;
    const outline = (list, key) =>
      list.map((tag) => [tag[key], tag.attributes.map(({ name }) => name)]);
    assert.deepEqual(outline(elements, 'name'), outline(tags, 'tagName'));
  });
});
