import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { BUDGETS, bundleSize, WHOLE_BUDGET } from '../../scripts/bundle-size.mjs';
import { everyFamily } from '../support/families.js';
import { colorAt, complaintsOf, hover, IMPORT_MAP, serve, TAGS, usePages } from './support.mjs';

const RED = '255,0,0,255';
const SCENE = '<nc-canvas><nc-rect width="9" height="9" fill="red"></nc-rect></nc-canvas>';
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

function scratchFile(name, content) {
  mkdirSync('.cache/pages', { recursive: true });
  writeFileSync(`.cache/pages/${name}`, content);
  return `.cache/pages/${name}`;
}

describe('the package', () => {
  const open = usePages();

  for (const entry of Object.keys(exports).filter((name) => !/json|iife|css|types/.test(name))) {
    it(`imports ${entry} in bare Node, and leaves no globals but Lit’s`, () => {
      const script = `const before = Object.keys(globalThis);
        const names = Object.keys(await import('nc-elements${entry.slice(1)}'));
        const added = Object.keys(globalThis).filter((name) => !before.includes(name));
        const ours = added.filter((name) => !/^(?:lit|reactiveElement|customElements$)/.test(name));
        console.log([names.length > 0, ours.length].join());`;
      const output = execFileSync(process.execPath, ['--input-type=module', '-e', script]);
      // The set-up for test runners exports nothing.
      assert.equal(String(output).trim(), `${entry !== './testing'},0`);
    });
  }

  for (const [entry, budget] of Object.entries(BUDGETS)) {
    it(`keeps dist/${entry}.js within its size budget`, async (test) => {
      const { upFront, onDemand } = await bundleSize(`dist/${entry}.js`);
      test.diagnostic(`${upFront} bytes up front, and ${onDemand} on demand`);
      assert.ok(upFront <= budget, `${upFront} bytes`);
      assert.ok(onDemand > 0);
    });
  }

  it('keeps its self-contained files within theirs', (test) => {
    for (const file of ['dist/nc-elements.js', 'dist/nc-elements.iife.js']) {
      const { length } = gzipSync(readFileSync(file), { level: 9 });
      test.diagnostic(`${file}: ${length} bytes`);
      assert.ok(length <= WHOLE_BUDGET, `${length} bytes`);
    }
  });

  it('lets a bundler drop what is not imported, but never a registration', async () => {
    const bundled = async (contents) => {
      const options = {
        bundle: true,
        minify: true,
        write: false,
        format: 'esm',
        logLevel: 'error',
      };
      return (await build({ ...options, stdin: { contents, resolveDir: '.' } })).outputFiles[0]
        .text;
    };
    assert.equal(await bundled(`import 'nc-elements/classes'`), '');
    const helper = await bundled(`export { easing } from 'nc-elements/classes'`);
    assert.ok(helper.length < 8000, `${helper.length} bytes`);
    const star = await bundled(`export { NcStar } from 'nc-elements/classes'`);
    assert.deepEqual([/spikes/.test(star), /headSize|nc-frame/.test(star)], [true, false]);
    const family = await bundled(`import 'nc-elements/game'`);
    const tags = ['nc-sprite', 'nc-camera', 'nc-rect', 'nc-button'];
    assert.deepEqual(
      tags.map((tag) => family.includes(`"${tag}":`)),
      [true, true, true, false],
    );
  });

  it('has types that accept right use and refuse wrong use', () => {
    const file = scratchFile(
      'usage.ts',
      `import { NcShape, attribute, ellipseOutline, types } from 'nc-elements';
      import { ARRANGER, type Arranger, type Clock, NcLayout } from 'nc-elements';
      import type * as auto from 'nc-elements/dist/nc-auto.js';
      import { defineExtension, NodeMap, SIZING, type SizingMode } from 'nc-elements/extension';
      import { html, NcWidget } from 'nc-elements/widget';
      import type { ReactiveControllerHost } from 'lit';
      const canvas: auto.NcCanvas = document.createElement('nc-canvas');
      const clock: Clock = canvas.clock;
      const hosts: ReactiveControllerHost[] = [canvas, document.createElement('nc-rect')];
      class Pile extends NcLayout {
        get [ARRANGER](): Arranger {
          return { contentWidth: () => 0, arrange: () => ({ places: [], width: 0, height: 0 }) };
        }
        override get [SIZING](): SizingMode { return 'compressible'; }
      }
      class Badge extends NcWidget { render() { return html\`<nc-rect></nc-rect>\`; } }
      const speeds = new NodeMap<number>();
      defineExtension({ name: 'a', install: (stage) => ({ nodeChanged(node) {
        speeds.set(node, stage.viewport.visible.maxX);
        // @ts-expect-error The style engine is no service.
        stage.styles.restyle();
      } }) });
      canvas.addEventListener('nc-frame', ({ detail }) => detail.dt.toFixed());
      canvas.addEventListener('click', (event) => event.localX.toFixed());
      class Dot extends NcShape {
        static attributes = { size: attribute(types.size, 4) };
        declare size: number;
        outline() { return ellipseOutline(0, 0, this.size); }
      }
      canvas.append(new Dot());
      // @ts-expect-error A rect has no radius.
      document.createElement('nc-rect').radius = 1;`,
    );
    const flags = '--noEmit --strict --target es2022 --module nodenext --typeRoots none'.split(' ');
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, file], {
      encoding: 'utf8',
    });
  });

  it('describes every tag to editors and to each framework', () => {
    const read = (file) => readFileSync(`dist/${file}`, 'utf8');
    const named = (list) => list.map(({ name }) => name);
    const lists = [
      named(JSON.parse(read('vscode.html-data.json')).tags),
      named(JSON.parse(read('web-types.json')).contributions.html.elements),
      ...['react', 'preact', 'solid', 'vue', 'svelte'].map((name) =>
        read(`types/templates/${name}.d.ts`).match(/(?<=^')nc-[\w-]+(?=': Nc)/gm),
      ),
    ];
    for (const tags of lists) assert.deepEqual(tags.toSorted(), TAGS.toSorted());
  });

  it('shows no text of a family that is still loading', async (test) => {
    const html = `<!doctype html>${IMPORT_MAP}<script type="module" src="/dist/core.js"></script>
      ${SCENE.replace('</nc-canvas>', '<nc-button>Save</nc-button>$&')}`;
    const page = await open(await serve(test, { '/': html }));
    assert.equal(await colorAt(page, 4, 4), RED);
    assert.equal(await page.locator('body').innerText(), '');
    // It may have had the time to warn of the missing family.
    assert.ok(complaintsOf(page).every((text) => text.includes('nc-elements/controls')));
  });

  it('runs the README’s example', async (test) => {
    const [, example] = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
    const page = await open(await serve(test, { '/': `<!doctype html>${example}` }));
    assert.equal(await colorAt(page, 50, 50), '230,230,250,255');
    const { x, y } = await hover(page, '#order');
    await colorAt(page, 50, 50);
    const box = page.locator('#order');
    await box.evaluate((rect) =>
      Promise.all(rect.getAnimations().map(({ finished }) => finished)).then(() => {}),
    );
    assert.equal(await colorAt(page, 50, 50), '255,215,0,255');
    await page.mouse.down();
    await page.mouse.move(x + 30, y, { steps: 3 });
    await page.mouse.up();
    assert.equal(await box.evaluate((rect) => rect.x), 70);
    await page.getByRole('button', { name: 'Undo' }).click();
    assert.equal(await box.evaluate((rect) => rect.x), 40);
  });

  it('works as a classic script from file://, in the head, wrapping included', async () => {
    scratchFile('linked.css', '.linked { --nc-fill: red }');
    const file = scratchFile(
      'classic.html',
      `<!doctype html><link rel="stylesheet" href="linked.css"><script src="../../dist/nc-elements.iife.js"></script>
      <nc-canvas><nc-rect class="linked" width="9" height="9"></nc-rect><nc-text y="20" width="40">one two</nc-text></nc-canvas>`,
    );
    const page = await open(pathToFileURL(file).href);
    assert.equal(await colorAt(page, 4, 4), RED);
    assert.deepEqual(await page.locator('nc-text').evaluate(({ lines }) => lines), ['one', 'two']);
    assert.ok(
      await page.evaluate(() => document.querySelector('nc-rect') instanceof window.NC.NcRect),
    );
  });

  it('has a debug build that draws, and whose stacks name the source', async () => {
    execFileSync('node', ['scripts/build-debug.mjs', '.cache/pages/debug.js'], { stdio: 'pipe' });
    const html = `<!doctype html><script src="debug.js"></script>${SCENE}`;
    const page = await open(pathToFileURL(scratchFile('debug.html', html)).href);
    assert.equal(await colorAt(page, 4, 4), RED);
    const stack = await page.evaluate(() => {
      try {
        window.NC.easing('no-such-easing');
      } catch (error) {
        return error.stack;
      }
    });
    assert.match(stack, /at (\w+\.)?easing\b/);
    assert.match(await page.evaluate(() => window.NC.NcRect.name), /NcRect/);
  });

  it('loads twice without harm, even when each copy defines some tags', async (test) => {
    const html = `<!doctype html>${IMPORT_MAP}<script type="module" src="/dist/core.js"></script>
      <script type="module" src="/dist/nc-elements.js"></script>
      ${SCENE.replace('</nc-canvas>', '<nc-button y="40" onclick="this.textContent = 2">1</nc-button>$&')}`;
    const page = await open(await serve(test, { '/': html }));
    assert.equal(await colorAt(page, 4, 4), RED);
    await page.getByRole('button', { name: '1' }).click();
    await page.getByRole('button', { name: '2' }).click();
  });

  it('registers only what an entry names, and fetches the line breaker only to wrap', async (test) => {
    const page = await open(
      await serve(test, {
        '/': `<!doctype html>${IMPORT_MAP}<nc-canvas><nc-text>one two</nc-text></nc-canvas>`,
      }),
    );
    const state = (entry, width) =>
      page.evaluate(
        async (given) => {
          performance.setResourceTimingBufferSize(1000);
          await import(`/dist/${given.entry}.js`);
          const text = Object.assign(document.querySelector('nc-text'), { width: given.width });
          await text.updateComplete;
          const breaker = performance
            .getEntriesByType('resource')
            .some(({ name }) => /pretext/.test(name));
          return [!!customElements.get('nc-text'), !!customElements.get('nc-button'), breaker];
        },
        { entry, width },
      );
    assert.deepEqual(await state('classes'), [false, false, false]);
    assert.deepEqual(await state('core', 200), [true, false, false]);
    assert.deepEqual(await state('controls', 30), [true, true, true]);
  });

  it('works under a strict Content Security Policy with Trusted Types', async (test) => {
    const files = {
      '/': `<!doctype html><link rel="stylesheet" href="/theme.css"><script src="/watch.js"></script>
        <script type="module" src="/dist/nc-elements.js"></script>
        <nc-canvas><nc-rect width="9" height="9"></nc-rect><nc-text x="20" width="40" font="12px serif">one two three</nc-text>
        <nc-link href="#a"><nc-image x="70" src="/test/support/square.svg" alt="Art" shadow="1 1 red"></nc-image></nc-link>
        <nc-circle x="150" radius="20" fill="linear-gradient(red, blue)"></nc-circle><nc-button y="80">Go</nc-button></nc-canvas>`,
      '/theme.css': 'nc-rect { --nc-fill: red }',
      '/watch.js': `window.violations = []; addEventListener('securitypolicyviolation', (e) => violations.push(e.violatedDirective));`,
    };
    const page = await open(await serve(test, files, { 'Content-Security-Policy': POLICY }));
    assert.equal(await colorAt(page, 4, 4), RED);
    await page.getByRole('button', { name: 'Go' }).click();
    await page.getByRole('link', { name: 'Art' }).click();
    assert.match(page.url(), /#a$/);
    const results = await page
      .locator('nc-canvas')
      .evaluate(async (canvas) => [
        (await canvas.toBlob()).type,
        canvas.toHTML().includes('<nc-button'),
        window.violations,
      ]);
    assert.deepEqual(results, ['image/png', true, []]);
  });

  it('draws and exports every family under that policy, on both renderers', async (test) => {
    const files = {};
    const urlOf = (content, type) => {
      const name = `/${Object.keys(files).length}.${/svg|json/.exec(type) ?? 'fnt'}`;
      files[name] = content;
      return name;
    };
    files['/'] = `<!doctype html><script type="module" src="/dist/nc-elements.js"></script>
      <nc-canvas width="640" height="440">${everyFamily(urlOf)}<nc-draw></nc-draw></nc-canvas>`;
    const page = await open(await serve(test, files, { 'Content-Security-Policy': POLICY }));
    // A violation or a fault would be logged, which fails the test.
    const results = await page.locator('nc-canvas').evaluate(async (canvas) => {
      const { circle } = await import('/dist/nc-elements.js');
      canvas.querySelector('nc-draw').render = () => circle({ radius: 9, fill: 'red' });
      const exports = [await canvas.toSVG(), await canvas.toText(), canvas.toHTML()];
      await Object.assign(canvas, { renderer: 'webgl' }).updateComplete;
      return [exports.map((text) => text.includes('Typed')), !!canvas.canvas.getContext('webgl2')];
    });
    assert.deepEqual(results, [[true, true, true], true]);
  });
});
