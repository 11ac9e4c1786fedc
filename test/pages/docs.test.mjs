// The manual's examples run, and its links lead somewhere.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { examplesIn, FILES, LIBRARIES, declareVariables } from './docs-fixtures.mjs';
import { blankCanvases, serve, usePages } from './support.mjs';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

const imports = Object.fromEntries([
  ...['', '/controls', '/draw', '/editor', '/game', '/rich', '/svg'].map((entry) => [
    `nc-elements${entry}`,
    '/nc-elements.js',
  ]),
  ...['extension', 'widget', 'widgets'].map((entry) => [
    `nc-elements/${entry}`,
    `/dist/auto/${entry}.js`,
  ]),
  ...LIBRARIES.map((name) => [name, `/${name}.js`]),
]);
const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8">
  <script type="importmap">${JSON.stringify({ imports })}</script>
  <script type="module" src="/nc-elements.js"></script>`;

const inCanvas = (html) =>
  html.includes('<nc-canvas') ? html : `<nc-canvas width="480" height="300">${html}</nc-canvas>`;

describe('the manual', () => {
  const open = usePages();

  for (const path of PAGES) {
    const markup = examplesIn(path, 'html').map(inCanvas);
    const scripts = examplesIn(path, 'js');
    const styles = examplesIn(path, 'css').map((css) => `<style>${css}</style>`);
    if (!markup.length && !scripts.length && !styles.length) continue;

    // A page's examples build on one another, so they share a document. A fault would be logged.
    it(`has examples in ${path} that run`, async (test) => {
      const modules = Object.fromEntries(scripts.map((script, i) => [`/example-${i}.js`, script]));
      const html = [HEAD, ...styles, ...markup].join('\n');
      const page = await open(await serve(test, { ...FILES, ...modules, '/': html }));
      // The examples' own tags are not defined yet. They have tests of their own.
      const blank = (await blankCanvases(page, 2)).filter((canvas) => !canvas.includes('<my-'));
      assert.deepEqual(blank, []);
      await page.evaluate(declareVariables);
      for (const url of Object.keys(modules)) {
        // Sound waits for a gesture.
        await page.mouse.click(1200, 1);
        await page.evaluate(async (module) => {
          await import(module);
          for (const canvas of document.querySelectorAll('nc-canvas')) await canvas.updateComplete;
        }, url);
      }
      assert.equal(await page.locator(':not(:defined)').count(), 0);
    });
  }

  it('uses only attributes that their tags have', async (test) => {
    const page = await open(await serve(test, { ...FILES, '/': HEAD }));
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
