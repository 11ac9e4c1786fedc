// Whole pages, driven by Playwright as an adopter's own tests would be.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { chromium } from 'playwright-core';
import { createServer as createViteServer } from 'vite';
import { browserArguments, ensureBrowser } from '../../scripts/browser.mjs';

/** Returns a function that opens a URL. Anything that a page complains of fails its test. */
export function usePages() {
  let browser;
  const pages = [];
  const complaints = [];
  before(async () => {
    browser = await chromium.launch({
      executablePath: await ensureBrowser(),
      args: browserArguments,
    });
  });
  after(() => browser.close());
  afterEach(async () => {
    for (const page of pages.splice(0)) await page.context().close();
    assert.deepEqual(complaints.splice(0), []);
  });
  return async (url, options) => {
    const page = await (await browser.newContext(options)).newPage();
    pages.push(page);
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      // With no GPU the browser reads a WebGL canvas back to show it, and then warns of that.
      if (message.text().includes('GPU stall due to ReadPixels')) return;
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    await page.goto(url);
    return page;
  };
}

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves some files from memory and the rest from the project, until the test ends. */
export async function serve(test, files, headers = {}) {
  const server = createServer(async ({ url }, response) => {
    const body = files[url] ?? (await readFile(`.${url}`).catch(() => ''));
    response.writeHead(200, { 'Content-Type': TYPES[extname(url)] ?? 'text/html', ...headers });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** The colour of a pixel of the first canvas, once that is drawn, as `r,g,b,a`. */
export function colorAt(page, x, y) {
  return page.evaluate(
    async (at) => {
      const canvas = document.querySelector('nc-canvas');
      await canvas.updateComplete;
      const copy = new OffscreenCanvas(1, 1).getContext('2d');
      copy.drawImage(canvas.canvas, -at.x, -at.y);
      return copy.getImageData(0, 0, 1, 1).data.join();
    },
    { x, y },
  );
}

/** Moves the mouse to the middle of a shape, which has no box for Playwright to find. */
export async function hover(page, selector) {
  const { x, y } = await page.locator(selector).evaluate((element) => {
    const rect = element.getBoundingClientRect();
    return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
  });
  await page.mouse.move(x, y);
  return { x, y };
}

/** Returns a function that opens a page of the gallery, served from the source. */
export function useGallery() {
  const openUrl = usePages();
  let server;
  before(async () => {
    server = await createViteServer({ logLevel: 'error', server: { host: '127.0.0.1' } });
    await server.listen();
  });
  after(() => server.close());
  return (name, options) =>
    openUrl(server.resolvedUrls.local[0] + name, {
      viewport: { width: 1100, height: 1000 },
      ...options,
    });
}
