// What WebKit does differently from the other two engines, and a gallery page of each family.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hasWebKit } from '../../scripts/browser.mjs';
import { blankCanvases, colorAt, serve, serveFolder } from './support.mjs';
import { useWebKit } from './webkit.mjs';

const [RED, BLUE] = ['255,0,0,255', '0,0,255,255'];

const PAGES = 'controls motion design game space renderers instances markdown table calendar';

describe('in WebKit', { skip: !hasWebKit() && 'WebKitWebDriver or xvfb-run was not found' }, () => {
  const open = useWebKit();

  async function pageOf(test, body) {
    const html = `<!doctype html><script src="dist/nc-elements.iife.js"></script>
      <body style="margin: 0">${body}`;
    const page = await open(await serve(test, { '/': html }));
    await page.evaluate(() => document.querySelector('nc-canvas').updateComplete);
    return page;
  }

  it('repaints a shape when the rule that reaches it changes', async (test) => {
    const page = await pageOf(
      test,
      `<style>.a { --nc-fill: red } .b .a { --nc-fill: blue }</style>
      <nc-canvas><nc-rect class="a" width="9" height="9"></nc-rect></nc-canvas>`,
    );
    assert.equal(await colorAt(page, 4, 4), RED);
    await page.evaluate(() => document.body.classList.add('b'));
    assert.equal(await colorAt(page, 4, 4), BLUE);
  });

  it('resizes a canvas, and takes a click on a button that has moved', async (test) => {
    const page = await pageOf(
      test,
      `<nc-canvas width="100" height="50">
        <nc-button onclick="window.trusted = event.isTrusted" width="40">Go</nc-button>
      </nc-canvas>`,
    );
    const width = await page.evaluate(async () => {
      const canvas = Object.assign(document.querySelector('nc-canvas'), { width: 400 });
      canvas.firstElementChild.x = 300;
      await canvas.updateComplete;
      return canvas.offsetWidth;
    });
    await page.click(320, 15);
    assert.deepEqual([width, await page.evaluate(() => window.trusted)], [400, true]);
  });

  it('scrolls a long list to a button that takes the focus, and takes a click on it', async (test) => {
    const button = (_, i) =>
      `<nc-button onclick="window.clicked = [${i}, event.isTrusted]">Go</nc-button>`;
    const page = await pageOf(
      test,
      `<nc-canvas width="200" height="200"><nc-scroll width="200" height="200">
        ${Array.from({ length: 400 }, button).join('')}</nc-scroll></nc-canvas>`,
    );
    const top = await page.evaluate(async () => {
      const last = document.querySelector('nc-button:nth-child(391)');
      last.focus();
      while (last.getBoundingClientRect().bottom > 201) await new Promise(requestAnimationFrame);
      await last.updateComplete;
      return Math.round(last.getBoundingClientRect().top);
    });
    await page.click(50, top + 15);
    assert.deepEqual(await page.evaluate(() => window.clicked), [390, true]);
  });

  it('gives named colours their own values on a canvas that is not displayed', async (test) => {
    const page = await pageOf(
      test,
      `<div hidden><nc-canvas width="20" height="9">
        <nc-rect width="9" height="9" fill="red"></nc-rect>
        <nc-rect x="10" width="9" height="9" fill="blue"></nc-rect>
      </nc-canvas></div>`,
    );
    assert.deepEqual([await colorAt(page, 4, 4), await colorAt(page, 14, 4)], [RED, BLUE]);
  });

  it('applies a filter, which its canvas has none of', async (test) => {
    const page = await pageOf(
      test,
      '<nc-canvas><nc-rect width="9" height="9" fill="#ff0" filter="invert(1)"></nc-rect></nc-canvas>',
    );
    assert.equal(await colorAt(page, 4, 4), BLUE);
  });

  it('exports a pattern of an SVG image', async (test) => {
    const tile = `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4">
      <rect width="4" height="4" fill="blue"/></svg>`;
    const fill = `url(data:image/svg+xml,${encodeURIComponent(tile)})`;
    const page = await pageOf(
      test,
      `<nc-canvas><nc-rect width="9" height="9" fill="${fill}"></nc-rect></nc-canvas>`,
    );
    const color = await page.evaluate(async () => {
      const blob = await document.querySelector('nc-canvas').toBlob();
      const copy = new OffscreenCanvas(1, 1).getContext('2d');
      copy.drawImage(await createImageBitmap(blob), -6, -6);
      return copy.getImageData(0, 0, 1, 1).data.join();
    });
    assert.equal(color, BLUE);
  });

  it('leaves a lone surrogate out of an SVG', async (test) => {
    const page = await pageOf(test, '<nc-canvas><nc-text></nc-text></nc-canvas>');
    const text = await page.evaluate(async () => {
      document.querySelector('nc-text').textContent = 'a\ud800\uffff\u{1f600}';
      const svg = await document.querySelector('nc-canvas').toSVG();
      return new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('text').innerHTML;
    });
    assert.equal(text, 'a\u{1f600}');
  });

  for (const name of PAGES.split(' ').map((page) => `${page}.html`)) {
    it(`draws every canvas of ${name}`, async (test) => {
      const page = await open((await serveFolder(test, 'site')) + name);
      assert.ok(await page.evaluate(() => document.querySelectorAll('main nc-canvas').length));
      assert.deepEqual(await blankCanvases(page), []);
    });
  }
});
