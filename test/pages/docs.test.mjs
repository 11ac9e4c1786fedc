// The manual's code is right, and its links lead somewhere. manual.test.mjs runs its live examples.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { examplesIn, partsOf } from './docs-fixtures.mjs';
import { serve, usePages } from './support.mjs';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

const imports = {
  'nc-elements': '/dist/nc-elements.js',
  'nc-elements/draw': '/dist/nc-elements.js',
  'nc-elements/widgets': '/dist/auto/widgets.js',
};
const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8">
  <script type="importmap">${JSON.stringify({ imports })}</script>
  <script type="module" src="/dist/nc-elements.js"></script>`;

describe('the manual', () => {
  const open = usePages();

  it('has scripts outside its live examples that run', async (test) => {
    const scripts = PAGES.flatMap(partsOf).filter(({ lang }) => lang === 'js');
    assert.notDeepEqual(scripts, []);
    const modules = Object.fromEntries(scripts.map(({ text }, i) => [`/script-${i}.js`, text]));
    const page = await open(await serve(test, { ...modules, '/': HEAD }));
    for (const url of Object.keys(modules))
      await page.evaluate(async (module) => void (await import(module)), url);
  });

  it('uses only attributes that their tags have', async (test) => {
    const page = await open(await serve(test, { '/': HEAD }));
    const unknown = await page.evaluate(
      async (html) => {
        await import('nc-elements/widgets');
        const { content } = Object.assign(document.createElement('template'), { innerHTML: html });
        return [...content.querySelectorAll('*')].flatMap((element) => {
          const known = customElements.get(element.localName)?.observedAttributes;
          // A name is also how <nc-states> knows its children.
          const general =
            /^(?:id|class|style|lang|autofocus|name|aria-.*|x-(?:data|init|model)|onclick|slot|bob)$/;
          return element
            .getAttributeNames()
            .filter((name) => known && !known.includes(name) && !general.test(name))
            .map((name) => `${element.localName} ${name}`);
        });
      },
      PAGES.flatMap((path) => examplesIn(path, 'html')).join(''),
    );
    assert.deepEqual(unknown, []);
  });

  it('links only to files and headings that exist, and the contents to every page', () => {
    const anchorsOf = (path) =>
      [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = PAGES.flatMap((path) =>
      [
        ...readFileSync(path, 'utf8')
          .replace(/(`+)[^]*?\1/g, '')
          .matchAll(/\]\(([^):#]*)(?:#([^)]*))?\)/g),
      ]
        .filter(([, file, anchor]) => {
          const target = file ? join(dirname(path), file) : path;
          return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
        })
        .map(([link]) => `${path} ${link}`),
    );
    assert.deepEqual(broken, []);
    const contents = readFileSync('docs/README.md', 'utf8');
    const unlisted = readdirSync('docs').filter(
      (name) => /^[^R].*\.md$/.test(name) && !contents.includes(`](${name})`),
    );
    assert.deepEqual(unlisted, []);
  });
});
