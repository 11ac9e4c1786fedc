// The same small app in each framework, installed from the packed tarball.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { examplesIn } from '../pages/docs-fixtures.mjs';
import { colorAt, hover, serveFolder, usePages } from '../pages/support.mjs';
import { pack, QUIETLY, run, useFolder } from './projects.mjs';

const [RED, BLUE, BLACK, GOLD] = ['255,0,0', '0,0,255', '0,0,0', '255,215,0'].map(
  (rgb) => `${rgb},255`,
);
const CLEAR = '0,0,0,0';
// Frameworks warn only in their development builds, and any warning fails a test.
const DEVELOPMENT = { NODE_ENV: 'development', NG_CLI_ANALYTICS: 'false' };

const shows = (page, id, text) => page.locator(`#${id}`).getByText(text, { exact: true }).waitFor();
const hasState = (page, state) => shows(page, 'state', JSON.stringify(state));

/** What every app has to do. `open` gives a page on which it is running. */
function behavesAsAnApp(open) {
  const start = async (test) => {
    const page = await open(test);
    await shows(page, 'heard', 'mounted');
    return page;
  };

  it('paints a keyed list in its order, with the same elements and their listeners', async (test) => {
    const page = await start(test);
    assert.equal(await colorAt(page, 60, 40), BLUE);
    const red = await page.locator('#red').elementHandle();
    await page.getByRole('button', { name: 'Reverse' }).click();
    await page.locator('nc-rect:first-child#blue').waitFor({ state: 'attached' });
    assert.equal(await colorAt(page, 60, 40), RED);
    assert.ok(await red.evaluate((element) => element.matches('nc-canvas > :nth-child(3)')));
    const { x, y } = await hover(page, '#red');
    await page.mouse.click(x, y);
    await shows(page, 'heard', 'red at 30');
  });

  it('hears an nc- event', async (test) => {
    const page = await start(test);
    const { x, y } = await hover(page, 'nc-circle');
    await page.mouse.down();
    await page.mouse.move(x + 25, y, { steps: 2 });
    await page.mouse.up();
    await shows(page, 'heard', 'dropped at 345');
  });

  it('takes what the user enters, and passes it on as text and as an object', async (test) => {
    const page = await start(test);
    await page.getByRole('textbox').press('End');
    await page.keyboard.type(' L');
    await page.getByRole('slider').press('End');
    await hasState(page, { name: 'Ada L', starred: false, size: 100 });
    assert.equal(await colorAt(page, 200, 15), BLACK);
    assert.deepEqual(await page.locator('nc-text').evaluate(({ lines }) => lines), [
      'Hello, Ada L',
    ]);
  });

  it('shows its state in the controls, mounts and unmounts, and unsets a value', async (test) => {
    const page = await start(test);
    const colors = async () => [await colorAt(page, 240, 40), await colorAt(page, 133, 13)];
    await page.getByRole('button', { name: 'Fill in' }).click();
    await hasState(page, { name: 'Grace', starred: true, size: 20 });
    await page.locator('nc-checkbox:state(checked)').waitFor();
    assert.deepEqual(await colors(), [GOLD, CLEAR]);
    assert.equal(await page.getByRole('textbox').inputValue(), 'Grace');
    assert.equal(await page.getByRole('slider').inputValue(), '20');
    await page.getByRole('checkbox').uncheck();
    await hasState(page, { name: 'Grace', starred: false, size: 20 });
    assert.deepEqual(await colors(), [CLEAR, BLACK]);
  });

  // Its widgets are rendered before they have loaded.
  const startEditor = async (test) => {
    const page = await start(test);
    await page.getByRole('button', { name: 'Open editor' }).click();
    await page.getByRole('treeitem', { name: 'ship' }).waitFor();
    return page;
  };
  const hasEdits = (page, edits) =>
    shows(
      page,
      'edited',
      JSON.stringify({ edges: 0, city: '', picked: '', more: false, ...edits }),
    );

  it('owns the connectors of a diagram, and clears them from a menu', async (test) => {
    const page = await startEditor(test);
    assert.equal(await page.locator('nc-ink').evaluate(({ points }) => points.length), 6);
    assert.equal(await page.locator('nc-toast').evaluate(({ open }) => open), false);
    await hover(page, '#order');
    await page.mouse.down();
    await hover(page, '#ship');
    await page.mouse.up();
    await hasEdits(page, { edges: 1 });
    const ends = await page.locator('nc-connector').evaluate(async (connector) => {
      await connector.updateComplete;
      return [connector.fromElement.id, connector.toElement.id];
    });
    assert.deepEqual(ends, ['order', 'ship']);
    await page.getByRole('button', { name: 'Edit', exact: true }).click();
    await page.getByRole('menuitem', { name: 'Clear' }).click();
    await hasEdits(page, {});
    assert.equal(await page.locator('nc-connector').count(), 0);
    assert.equal(await page.locator('nc-toast').evaluate(({ open }) => open), true);
  });

  it('hears its widgets, and repaints an SVG, a pattern, a clip path and a mask', async (test) => {
    const page = await startEditor(test);
    const colors = () => Promise.all([310, 350, 390, 430].map((x) => colorAt(page, x, 110)));
    assert.deepEqual(await colors(), [RED, RED, RED, RED]);
    await page.getByRole('treeitem', { name: 'ship' }).click();
    await page.getByRole('combobox').pressSequentially('os');
    await page.getByRole('option', { name: 'Oslo' }).click();
    await page.getByRole('button', { name: 'More' }).click();
    await hasEdits(page, { city: 'Oslo', picked: 'ship', more: true });
    await page.getByRole('button', { name: 'Style' }).click();
    await page.getByRole('switch').click();
    await page.locator('nc-mask').waitFor({ state: 'attached' });
    assert.deepEqual(await colors(), [BLUE, BLUE, CLEAR, CLEAR]);
  });
}

describe('from the tarball', () => {
  const open = usePages();
  const project = useFolder();
  const npx = (command) => run(project, `npx --no-install ${command}`, DEVELOPMENT);
  const visit = async (test, app, files, search = '') =>
    open((await serveFolder(test, join(project, app, 'dist'), files)) + search);
  let tarball;

  before(() => {
    cpSync('test/frameworks', project, {
      recursive: true,
      filter: (path) => !/node_modules/.test(path),
    });
    // The manual's examples are type-checked with the apps.
    const examples = {
      tsx: 'react/manual.tsx',
      vue: 'vue/TheManual.vue',
      svelte: 'svelte/Manual.svelte',
    };
    for (const [language, file] of Object.entries(examples)) {
      writeFileSync(join(project, file), examplesIn('docs/frameworks.md', language)[0]);
    }
    tarball = pack(project);
    run(project, `npm ci --include=dev --ignore-scripts ${QUIETLY}`);
    run(project, `npm install --no-save --include=dev --ignore-scripts ${QUIETLY} "${tarball}"`);
  });

  it('passes publint', () => assert.match(npx(`publint --strict "${tarball}"`), /All good/));

  it('passes attw, as the ES modules that it is', () => {
    const untyped = 'themes.css cloak.css dist/nc-elements.iife.js';
    assert.match(
      npx(`attw "${tarball}" --profile esm-only --exclude-entrypoints ${untyped}`),
      /🟢/,
    );
  });

  for (const name of ['react', 'preact', 'solid']) {
    it(`accepts right JSX and refuses wrong JSX for ${name}`, () =>
      assert.equal(npx(`tsc -p ${name}`), ''));
  }

  describe('React', () => {
    before(() => npx('vite build react'));
    behavesAsAnApp((test) => visit(test, 'react'));
  });

  describe('React, rendered on a server and hydrated', () => {
    const files = {};
    before(() => {
      npx('vite build react --ssr server.tsx --outDir server');
      const markup = run(project, 'node react/server/server.js', DEVELOPMENT).trim();
      const shell = readFileSync(join(project, 'react/dist/index.html'), 'utf8');
      files['/'] = shell.replace('<!--rendered-->', markup);
    });
    behavesAsAnApp((test) => visit(test, 'react', files));

    it('shows no raw text before the tags are defined, and moves nothing when they are', async (test) => {
      const page = await visit(test, 'react', files, '?late');
      await shows(page, 'heard', 'mounted');
      assert.equal(await page.locator('nc-text').textContent(), 'Hello, Ada');
      assert.doesNotMatch(await page.locator('body').innerText(), /Hello|Star|Reverse/);
      const place = await page.getByRole('button', { name: 'Fill in' }).boundingBox();
      await page.evaluate(() => dispatchEvent(new Event('define')));
      await page.getByRole('button', { name: 'Reverse' }).waitFor();
      assert.equal(await colorAt(page, 60, 40), BLUE);
      assert.deepEqual(await page.getByRole('button', { name: 'Fill in' }).boundingBox(), place);
    });
  });

  describe('Vue', () => {
    before(() => npx('vite build vue'));
    it('accepts right templates and refuses wrong ones', () =>
      assert.equal(npx('vue-tsc -p vue'), ''));
    behavesAsAnApp((test) => visit(test, 'vue'));
  });

  describe('Svelte', () => {
    before(() => npx('vite build svelte'));
    it('type-checks', () => {
      const check = 'svelte-check --workspace svelte --tsconfig ./tsconfig.json --threshold error';
      assert.match(npx(check), /\b0 errors/i);
    });
    behavesAsAnApp((test) => visit(test, 'svelte'));
  });

  describe('Angular', () => {
    before(() => npx('ng build'));
    behavesAsAnApp((test) => visit(test, 'angular'));
  });
});
