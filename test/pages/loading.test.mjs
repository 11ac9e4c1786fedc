// The kit beside other copies of itself, without some of its families, and on a network that fails.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { buildCommit, FIRST_RELEASE, hasCommit } from '../../scripts/release.mjs';
import { colorAt, complaintsOf, IMPORT_MAP, serve, usePages } from './support.mjs';

const RED = '255,0,0,255';
const RECT = '<nc-rect width="20" height="20" fill="red"></nc-rect>';
const CORE = `${IMPORT_MAP}<script type="module" src="/dist/core.js"></script>`;
const WITH_BUTTON = `<nc-canvas>${RECT}<nc-button y="40" onclick="this.textContent = 2">1</nc-button></nc-canvas>`;

const open = usePages();
const openPage = async (test, html, files, headers) =>
  open(await serve(test, { '/': `<!doctype html>${html}`, ...files }, headers));

async function assertButtonWorks(page) {
  await page.getByRole('button', { name: '1' }).click();
  await page.getByRole('button', { name: '2' }).click();
}

describe('two copies of the kit', () => {
  it('work as one when they are of one version, however each was built', async (test) => {
    execFileSync(process.execPath, ['scripts/build-debug.mjs', '.cache/pages/copy.js']);
    const copy = '<script defer src="/.cache/pages/copy.js"></script>';
    for (const scripts of [
      CORE + copy,
      copy + CORE,
      CORE + '<script type="module" src="/dist/nc-auto.js"></script>',
    ]) {
      const page = await openPage(test, scripts + WITH_BUTTON);
      assert.equal(await colorAt(page, 4, 4), RED);
      await assertButtonWorks(page);
    }
  });

  const skip = !hasCommit(FIRST_RELEASE) && 'this clone does not have the commit of version 0.1.0';
  const OLD = '<script type="module" src="/old.js"></script>';
  const old = () => ({
    '/old.js': readFileSync(join(buildCommit(FIRST_RELEASE), 'nc-elements.js')),
  });

  for (const file of ['core.js', 'nc-elements.js', 'nc-auto.js']) {
    const script = CORE.replace('core.js', file);

    it(
      `leave the page to version 0.1.0 if that comes before ${file}, with one warning`,
      { skip },
      async (test) => {
        const page = await openPage(
          test,
          IMPORT_MAP + OLD + script.replace(IMPORT_MAP, '') + WITH_BUTTON,
          old(),
        );
        assert.equal(await colorAt(page, 4, 4), RED);
        await assertButtonWorks(page);
        assert.match(
          complaintsOf(page).join('\n'),
          /^nc-elements [\d.]+ was loaded after 0\.1\.0\. [^\n]*$/,
        );
      },
    );

    it(`keep drawing if version 0.1.0 comes after ${file}`, { skip }, async (test) => {
      const page = await openPage(test, `${script}${OLD}<nc-canvas>${RECT}</nc-canvas>`, old());
      await page
        .locator('nc-canvas')
        .evaluate((canvas) =>
          canvas.insertAdjacentHTML('beforeend', '<nc-button y="40">Go</nc-button>'),
        );
      assert.equal(await colorAt(page, 4, 4), RED);
      // With every tag taken, version 0.1.0 does nothing that could be noticed.
      const expected =
        file === 'nc-elements.js' ? /^$/ : /^nc-elements 0\.1\.0 was loaded after [^\n]*$/;
      assert.match(complaintsOf(page).join('\n'), expected);
    });
  }
});

describe('the core alone', () => {
  it('draws and picks a gradient, and a cached group, in the first flush()', async (test) => {
    const page = await openPage(test, `${CORE}<nc-canvas></nc-canvas>`);
    const outcome = await page.locator('nc-canvas').evaluate((canvas) => {
      canvas.innerHTML =
        '<nc-group cache><nc-rect width="20" height="20" fill="linear-gradient(red, red)"></nc-rect></nc-group>';
      canvas.flush();
      return [
        canvas.canvas.getContext('2d').getImageData(4, 4, 1, 1).data.join(),
        canvas.hitTest(4, 4)?.localName,
      ];
    });
    assert.deepEqual(outcome, [RED, 'nc-rect']);
  });

  it('warns once for each missing family that the page needs, and names its entry', async (test) => {
    const page = await openPage(test, `${CORE}<nc-canvas></nc-canvas>`);
    await page.clock.install();
    await page.locator('nc-canvas').evaluate(async (canvas) => {
      canvas.innerHTML =
        '<nc-rect drag grow="1"></nc-rect><nc-rect drag progress=".5"></nc-rect><nc-cube></nc-cube>';
      canvas.flush();
      // One that arrives just after is not missing.
      await import('/dist/shapes.js');
    });
    await page.clock.runFor(5000);
    const warning = (problem, entry) =>
      `${problem}, which does nothing without its family. Import 'nc-elements/${entry}'.`;
    assert.deepEqual(complaintsOf(page), [
      warning('<nc-rect> has drag', 'motion'),
      warning('<nc-rect> has grow', 'controls'),
      warning('<nc-cube> is in the page', '3d'),
    ]);
  });
});

describe('code that is loaded on demand, and fails once', () => {
  const CASES = {
    'the line breaker': ['pretext', '<nc-text width="40">one two</nc-text>'],
    'the line breaker of rich text': ['breaker', '<nc-rich-text width="40">one two</nc-rich-text>'],
    'the Markdown parser': [
      'markdown',
      '<nc-rich-text width="40" markdown="one *two*"></nc-rich-text>',
    ],
  };
  for (const [name, [chunk, markup]] of Object.entries(CASES)) {
    it(`is tried again, and what waited for ${name} is drawn`, async (test) => {
      const page = await openPage(
        test,
        '<script type="module" src="/dist/nc-auto.js"></script><nc-canvas></nc-canvas>',
      );
      await page.route(`**/${chunk}-*.js`, (route) => route.abort(), { times: 1 });
      await page.locator('nc-canvas').evaluate((canvas, html) => (canvas.innerHTML = html), markup);
      await page.waitForFunction(
        () => document.querySelector('nc-canvas > *').lines?.join() === 'one,two',
      );
      assert.match(complaintsOf(page).join(), /<nc-[\w-]+> (?:cannot wrap|could not load)/);
    });
  }

  it('is tried again by the next press, for the calendar of a date field', async (test) => {
    const page = await openPage(
      test,
      '<script type="module" src="/dist/nc-auto.js"></script><nc-canvas><nc-input type="date"></nc-input></nc-canvas>',
    );
    const button = page.getByRole('button', { name: 'Choose a date' });
    await button.waitFor();
    await page.route('**/date-picker-*.js', (route) => route.abort(), { times: 1 });
    const reported = page.waitForEvent('console', (message) => /calendar/.test(message.text()));
    await button.click();
    await reported;
    assert.match(complaintsOf(page).join(), /<nc-input> could not load its calendar/);
    await button.click();
    await page.getByRole('grid').waitFor({ state: 'attached' });
  });
});

describe('a page whose policy lists its Trusted Types', () => {
  const policy = (names) => ({
    'Content-Security-Policy': `require-trusted-types-for 'script'; trusted-types ${names}`,
  });

  for (const file of ['nc-elements.js', 'nc-auto.js']) {
    it(`needs none for ${file}`, async (test) => {
      const html = `<script type="module" src="/dist/${file}"></script>${WITH_BUTTON}<nc-canvas><nc-calendar></nc-calendar></nc-canvas>`;
      const page = await openPage(test, html, {}, policy("'none'"));
      assert.equal(await colorAt(page, 4, 4), RED);
      await assertButtonWorks(page);
    });
  }

  it('needs lit-html for a widget', async (test) => {
    const script = `import { html, NcWidget } from '/dist/auto/widget.js';
      customElements.define('a-widget', class extends NcWidget { render = () => html\`${RECT}\` });`;
    const page = await openPage(
      test,
      `<script type="module">${script}</script><nc-canvas><a-widget></a-widget></nc-canvas>`,
      {},
      policy('lit-html'),
    );
    assert.equal(await colorAt(page, 4, 4), RED);
  });
});
