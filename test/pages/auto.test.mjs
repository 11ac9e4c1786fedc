// dist/nc-auto.js, which loads each family when the page first needs it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { everyFamily } from '../support/families.js';
import { colorAt, complaintsOf, hover, serve, TAGS, usePages } from './support.mjs';

const RED = '255,0,0,255';
const RECT = '<nc-rect width="20" height="20" fill="red"></nc-rect>';
const SCRIPT = '<!doctype html><script type="module" src="/dist/nc-auto.js"></script>';
const ROW = `<nc-row padding="40">${RECT}</nc-row>`;

const scriptsOf = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => new URL(name).pathname)
      .filter((path) => path.endsWith('.js')),
  );
const familiesOf = async (page) =>
  (await scriptsOf(page)).flatMap((path) => /auto\/(\w+)\.js/.exec(path)?.[1] ?? []).sort();

describe('nc-auto.js', () => {
  const open = usePages();
  const openPage = async (test, html, files) =>
    open(await serve(test, { '/': SCRIPT + html, ...files }));

  it('draws one rect with at most 90 kB in 4 requests', async (test) => {
    const page = await openPage(test, `<nc-canvas>${RECT}</nc-canvas>`);
    assert.equal(await colorAt(page, 4, 4), RED);
    const scripts = await scriptsOf(page);
    const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`.${path}`)).length, 0);
    test.diagnostic(`${bytes} bytes in ${scripts.length} requests`);
    assert.ok(bytes <= 90_000 && scripts.length <= 4, `${bytes} bytes in ${scripts}`);
  });

  it('loads a family for a tag, before updateComplete, and draws nothing out of place meanwhile', async (test) => {
    const watch = `<script>
      window.early = [];
      addEventListener('nc-frame', ({ target }) => early.push(target.hitTest(4, 4)?.localName));
    </script>`;
    const page = await openPage(test, `${watch}<nc-canvas>${ROW}</nc-canvas>`);
    assert.equal(await colorAt(page, 44, 44), RED);
    assert.deepEqual(await familiesOf(page), ['controls']);
    assert.ok(!(await page.evaluate(() => window.early)).includes('nc-rect'));
  });

  it('knows the family of every tag', async (test) => {
    const page = await openPage(test, '<nc-canvas></nc-canvas>');
    const undefinedTags = await page.locator('nc-canvas').evaluate(
      async (canvas, tags) => {
        // Some of them say that they are out of place here.
        canvas.addEventListener('nc-error', (event) => event.preventDefault());
        canvas.append(...tags.map((tag) => document.createElement(tag)));
        await canvas.updateComplete;
        return tags.filter((tag) => !customElements.get(tag));
      },
      TAGS.filter((tag) => tag !== 'nc-canvas'),
    );
    assert.deepEqual(undefinedTags, []);
    complaintsOf(page);
  });

  it('loads one for an attribute', async (test) => {
    const page = await openPage(
      test,
      `<nc-canvas>${RECT.replace('fill', 'drag fill')}</nc-canvas>`,
    );
    await colorAt(page, 0, 0);
    const { x, y } = await hover(page, 'nc-rect');
    await page.mouse.down();
    await page.mouse.move(x + 50, y);
    await page.mouse.up();
    assert.equal(await colorAt(page, 60, 4), RED);
    assert.deepEqual(await familiesOf(page), ['motion']);
  });

  // Each runs in the page, and the row has to be drawn when `updateComplete` settles.
  const LATER = {
    'a tag that is added later': (canvas, row) => (canvas.innerHTML = row),
    'a tag deep in what is added': (canvas, row) =>
      (canvas.innerHTML = `<nc-group><div>${row}</div></nc-group>`),
    'a tag in a shadow root that is added': (canvas, row) => {
      canvas.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).innerHTML =
        row;
    },
    'a tag that a component renders when it is defined': async (canvas, row) => {
      canvas.innerHTML = '<late-part></late-part>';
      await canvas.updateComplete;
      customElements.define(
        'late-part',
        class extends HTMLElement {
          async connectedCallback() {
            const root = this.attachShadow({ mode: 'open' });
            await null;
            root.innerHTML = row;
          }
        },
      );
      await customElements.whenDefined('late-part');
    },
    'a property that was set before its element was added': (canvas) => {
      const rect = Object.assign(document.createElement('nc-rect'), {
        width: 20,
        height: 20,
        fill: 'red',
      });
      canvas.append(Object.assign(rect, { anchor: 'top-left', anchorMargin: 40 }));
    },
  };
  for (const [name, change] of Object.entries(LATER)) {
    it(`loads one for ${name}`, async (test) => {
      const page = await openPage(test, '<nc-canvas></nc-canvas>');
      await colorAt(page, 0, 0);
      const hit = await page.evaluate(`(async () => {
        const canvas = document.querySelector('nc-canvas');
        await (${change})(canvas, ${JSON.stringify(ROW)});
        await canvas.updateComplete;
        return canvas.hitTest(44, 44)?.localName;
      })()`);
      assert.equal(hit, 'nc-rect');
    });
  }

  it('loads one for a canvas in a closed shadow root, at first and later', async (test) => {
    const page = await openPage(test, '<div></div>');
    const hits = await page.evaluate(async (row) => {
      const root = document.querySelector('div').attachShadow({ mode: 'closed' });
      root.innerHTML = `<nc-canvas>${row}</nc-canvas>`;
      const canvas = root.firstChild;
      await canvas.updateComplete;
      canvas.insertAdjacentHTML('beforeend', '<nc-star x="200" y="60"></nc-star>');
      await canvas.updateComplete;
      return [canvas.hitTest(44, 44)?.localName, canvas.hitTest(200, 60)?.localName];
    }, ROW);
    assert.deepEqual(hits, ['nc-rect', 'nc-star']);
  });

  it('draws every family just as the file with everything does', async (test) => {
    const files = {};
    const content = everyFamily((text, type) => {
      const name = `/${Object.keys(files).length}.${/svg|json/.exec(type) ?? 'fnt'}`;
      files[name] = text;
      return name;
    });
    const canvas = `<nc-canvas width="640" height="440">${content}<nc-draw></nc-draw></nc-canvas>`;
    const url = await serve(test, {
      ...files,
      '/': SCRIPT + canvas,
      '/whole': SCRIPT.replace('nc-auto', 'nc-elements') + canvas,
    });
    const pictures = [];
    for (const page of [await open(url), await open(`${url}whole`)]) {
      pictures.push(await page.locator('nc-canvas').evaluate((element) => element.toText()));
      assert.equal(await page.locator(':not(:defined)').count(), 0);
    }
    assert.match(pictures[0], /Typed/);
    assert.equal(pictures[0], pictures[1]);
  });

  it('shares its core with the entries beside it', async (test) => {
    const page = await openPage(test, `<nc-canvas>${RECT}</nc-canvas>`);
    const outcome = await page.locator('nc-rect').evaluate(async (rect) => {
      const [{ tween }, { NcShape }] = await Promise.all([
        import('/dist/auto/motion.js'),
        import('/dist/auto/extension.js'),
      ]);
      await tween(rect, { x: 50 }, { duration: 0.05 });
      return [rect instanceof NcShape, rect.x];
    });
    assert.deepEqual(outcome, [true, 50]);
  });

  it('reports a family that fails to load, draws the rest, and tries again', async (test) => {
    const page = await openPage(test, `<nc-canvas>${RECT}</nc-canvas>`);
    await page.route('**/auto/shapes.js', (route) => route.abort(), { times: 1 });
    await page
      .locator('nc-canvas')
      .evaluate((canvas) =>
        canvas.insertAdjacentHTML('beforeend', '<nc-star x="99" y="60" fill="red"></nc-star>'),
      );
    assert.equal(await colorAt(page, 4, 4), RED);
    await page.evaluate(() => customElements.whenDefined('nc-star').then(() => {}));
    assert.equal(await colorAt(page, 99, 60), RED);
    assert.match(complaintsOf(page).join(), /<nc-star> could not load 'nc-elements\/shapes'/);
  });
});
