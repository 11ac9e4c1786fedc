// The manual's recipes under the real design systems, held to what the browser makes of the same tokens.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { compile } from 'tailwindcss';
import { examplesIn } from './docs-fixtures.mjs';
import { colorAt, hover, serve, usePages } from './support.mjs';

const MANUAL = 'docs/design-systems.md';
const [CARD, UTILITIES] = examplesIn(MANUAL, 'html');
const [OPEN_PROPS, TAILWIND, BOOTSTRAP] = examplesIn(MANUAL, 'css');

const read = (path) => readFileSync(`node_modules/${path}`, 'utf8');

async function tailwind(css, markup) {
  const loadStylesheet = async () => ({ base: '', content: read('tailwindcss/index.css') });
  const { build } = await compile(`@import 'tailwindcss'; ${css}`, { loadStylesheet });
  return build([...markup.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names.split(' ')));
}

/**
 * `back` and `button` are the CSS of the card's twin in HTML. `rect` and `text` are attributes that
 * shapes and their twins in SVG share, and `size` is the rectangle's width, height and radius.
 */
const SYSTEMS = {
  'Open Props': {
    styles: () =>
      read('open-props/open-props.min.css') + read('open-props/normalize.min.css') + OPEN_PROPS,
    back: 'background: var(--surface-2); box-shadow: var(--shadow-4)',
    button: 'background: var(--link); height: var(--size-8)',
    rect: 'style="fill: var(--indigo-6); stroke: var(--pink-5); stroke-width: var(--border-size-3)"',
    text: 'style="letter-spacing: var(--font-letterspacing-5); text-transform: uppercase"',
    size: ['var(--size-12)', 'var(--size-9)', 'var(--radius-3)'],
    darken: (page) => page.emulateMedia({ colorScheme: 'dark' }),
  },
  Tailwind: {
    styles: (markup) => tailwind(TAILWIND, markup),
    back: 'background: white; box-shadow: 0 0 0 1px var(--color-gray-200), var(--shadow-lg)',
    button: 'background: var(--color-indigo-600); height: 2.5rem',
    rect: 'class="fill-sky-500 stroke-rose-600/50 stroke-8 opacity-75 translate-x-4 rotate-6"',
    text: 'class="fill-emerald-700 text-2xl font-bold tracking-widest uppercase"',
    size: ['calc(var(--spacing) * 40)', 'calc(var(--spacing) * 16)', 'var(--radius-md)'],
  },
  Bootstrap: {
    styles: () => read('bootstrap/dist/css/bootstrap.min.css') + BOOTSTRAP,
    back: 'background: var(--bs-gradient), var(--bs-tertiary-bg); box-shadow: var(--bs-box-shadow)',
    button: 'background: var(--bs-primary); height: 38px',
    rect: 'class="opacity-50 text-success" fill="currentColor"',
    text: 'class="fs-3 fw-bold text-uppercase text-danger" fill="currentColor"',
    size: ['10rem', '4rem', 'var(--bs-border-radius-xl)'],
    darken: (page) => page.evaluate(() => (document.documentElement.dataset.bsTheme = 'dark')),
  },
};

/** The share of pixels that differ between two elements on screen, and that are not the page's own. */
async function compare(page, ...selectors) {
  await page.evaluate(() => document.querySelector('nc-canvas').updateComplete);
  const shots = [];
  for (const selector of selectors) {
    shots.push((await page.locator(selector).screenshot()).toString('base64'));
  }
  return page.evaluate(async (files) => {
    const [a, b] = await Promise.all(
      files.map(async (file) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${file}` });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data;
      }),
    );
    const share = (test) => b.filter(test).length / b.length;
    return {
      differing: share((value, i) => Math.abs(value - a[i]) > 4),
      painted: share((value, i) => value !== b[i % 4]),
    };
  }, shots);
}

async function expectSameOnScreen(page, ...selectors) {
  const { differing, painted } = await compare(page, ...selectors);
  assert.ok(painted > 0.05 && differing < painted / 40, `${differing} of ${painted} differ`);
}

describe('design systems', () => {
  const open = usePages();

  async function openUnder(test, { styles }, markup) {
    const html = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="/system.css">
      <script type="module" src="/nc-elements.js"></script>${markup}`;
    const files = {
      '/': html,
      '/system.css': await styles(markup),
      '/nc-elements.js': readFileSync('dist/nc-elements.js'),
    };
    return open(await serve(test, files));
  }

  for (const [name, system] of Object.entries(SYSTEMS)) {
    it(`draws the card in the tokens of ${name}, and follows its themes`, async (test) => {
      const twin = `<div id="twin" style="position: relative; width: 360px; height: 300px">
        <div style="position: absolute; border-radius: 12px; ${system.back}"></div>
        <div style="position: absolute; border-radius: 6px; ${system.button}"></div></div>`;
      const page = await openUnder(test, system, CARD + twin);
      const heights = await page.evaluate(async () => {
        const canvas = document.querySelector('nc-canvas');
        await canvas.updateComplete;
        const [card, button] = canvas.querySelectorAll('.invite, nc-button');
        const [back, face] = document.querySelector('#twin').children;
        const heights = [button.getBBox().height, face.offsetHeight];
        // What has no twin in HTML is left out of the picture.
        button.textContent = '';
        for (const other of card.querySelectorAll(':not(nc-button)')) other.visibility = 'hidden';
        for (const [element, copy] of [
          [card, back],
          [button, face],
        ]) {
          const { x, y } = element.toScene(0, 0);
          const { width, height } = element.getBBox();
          copy.style.cssText += `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
        }
        return heights;
      });
      assert.equal(...heights);
      await expectSameOnScreen(page, 'nc-canvas', '#twin');
      if (!system.darken) return;
      await system.darken(page);
      await expectSameOnScreen(page, 'nc-canvas', '#twin');
    });

    it(`gives shapes the classes and lengths of ${name}, as it does in SVG`, async (test) => {
      const { rect, text, size } = system;
      const [width, height, radius] = size;
      const page = await openUnder(
        test,
        system,
        `<nc-canvas width="300" height="200" style="display: block">
          <nc-rect ${rect} width="${width}" height="${height}" corner-radius="${radius}"></nc-rect>
          <nc-text ${text} y="160" baseline="alphabetic">Hello</nc-text>
          <nc-circle class="invisible" x="250" y="50" radius="30" fill="red"></nc-circle>
        </nc-canvas>
        <style>
          svg rect { width: ${width}; height: ${height}; rx: ${radius} }
          svg :not([fill], [class]) { fill: currentColor }
          /* On a layer of its own, text is smoothed in grey, as on a canvas. */
          svg { will-change: transform }
        </style>
        <svg width="300" height="200" style="display: block">
          <rect ${rect} /><text ${text} y="160">Hello</text>
          <circle class="invisible" cx="250" cy="50" r="30" fill="red" />
        </svg>`,
      );
      await expectSameOnScreen(page, 'nc-canvas', 'svg');
    });
  }

  it("runs the manual's Tailwind transition on hover", async (test) => {
    const page = await openUnder(test, SYSTEMS.Tailwind, UTILITIES);
    const before = await colorAt(page, 60, 40);
    const ended = page.evaluate(
      () =>
        new Promise((resolve) => addEventListener('transitionend', (e) => resolve(e.propertyName))),
    );
    await hover(page, 'nc-rect');
    assert.equal(await ended, 'fill');
    // From sky to amber.
    const reds = [before, await colorAt(page, 60, 40)].map((color) => parseInt(color));
    assert.ok(reds[0] < 50 && reds[1] > 240, String(reds));
  });

  it('draws every gradient and shadow of Open Props as the browser does', async (test) => {
    const names = read('open-props/open-props.min.css').match(
      /--(?:gradient|shadow|inner-shadow)-\d+(?=:)/g,
    );
    const [shapes, boxes] = [[], []];
    for (const [i, name] of [...new Set(names)].entries()) {
      const [x, y] = [20 + (i % 8) * 100, 20 + Math.floor(i / 8) * 80];
      const [paint, shadow] = name.includes('gradient')
        ? [`var(${name})`, 'none']
        : ['white', `var(${name})`];
      shapes.push(
        `<nc-rect x="${x}" y="${y}" width="70" height="50" fill="${paint}" shadow="${shadow}"></nc-rect>`,
      );
      boxes.push(`<div style="position: absolute; left: ${x}px; top: ${y}px; width: 70px; height: 50px;
        background: ${paint}; box-shadow: ${shadow}"></div>`);
    }
    assert.ok(shapes.length > 40);
    const page = await openUnder(
      test,
      SYSTEMS['Open Props'],
      `<nc-canvas width="820" height="600">${shapes.join('')}</nc-canvas>
      <div id="twin" style="position: relative; width: 820px; height: 600px; overflow: hidden">${boxes.join('')}</div>`,
    );
    await expectSameOnScreen(page, 'nc-canvas', '#twin');
  });
});
