// Whole pages, driven by Playwright as an adopter's own tests would be.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { chromium } from 'playwright-core';
import { browserArguments, ensureBrowser } from '../../scripts/browser.mjs';

/** What the modules in dist/ need without a bundler. */
export const IMPORT_MAP = `<script type="importmap">${JSON.stringify({
  imports: {
    '@lit/context': '/node_modules/@lit/context/index.js',
    '@lit/reactive-element': '/node_modules/@lit/reactive-element/reactive-element.js',
    '@lit/reactive-element/': '/node_modules/@lit/reactive-element/',
    '@floating-ui/core': '/node_modules/@floating-ui/core/dist/floating-ui.core.mjs',
    '@floating-ui/utils': '/node_modules/@floating-ui/utils/dist/floating-ui.utils.mjs',
    '@chenglou/pretext': '/node_modules/@chenglou/pretext/dist/layout.js',
    'perfect-freehand': '/node_modules/perfect-freehand/dist/esm/index.mjs',
  },
})}</script>`;

/** Every tag that the package has. */
export const TAGS = readFileSync('test/public-api.txt', 'utf8').match(/^nc-\S+(?= tag$)/gm);

const complaintsByPage = new WeakMap();

/** What a page has complained of so far. Any that a test does not take fails it. */
export const complaintsOf = (page) => complaintsByPage.get(page).splice(0);

/** Returns a function that opens a URL. Anything that a page complains of fails its test. */
export function usePages(moreArguments = []) {
  let browser;
  const pages = [];
  before(async () => {
    browser = await chromium.launch({
      executablePath: await ensureBrowser(),
      args: [...browserArguments, ...moreArguments],
    });
  });
  after(() => browser.close());
  afterEach(async () => {
    const opened = pages.splice(0);
    for (const page of opened) await page.context().close();
    assert.deepEqual(opened.flatMap(complaintsOf), []);
  });
  return async (url, options) => {
    const page = await (await browser.newContext(options)).newPage();
    const complaints = [];
    pages.push(page);
    complaintsByPage.set(page, complaints);
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      // With no GPU the browser reads a WebGL canvas back to show it, and then warns of that.
      if (message.text().includes('GPU stall due to ReadPixels')) return;
      // Lit says this wherever a development server has picked its development build.
      if (message.text().startsWith('Lit is in dev mode')) return;
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    await page.goto(url);
    return page;
  };
}

const TYPES = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves some files from memory and the rest from the project, until the test ends. */
export const serve = (test, files, headers) => serveFolder(test, '.', files, headers);

export async function serveFolder(test, ...options) {
  const { url, stop } = await startServer(...options);
  test.after(stop);
  return url;
}

async function startServer(folder, files = {}, headers = {}) {
  const server = createServer(async (request, response) => {
    const [url] = request.url.split('?');
    const file = join(folder, url.endsWith('/') ? `${url}index.html` : url);
    const body = files[url] ?? (await readFile(file).catch(() => undefined));
    const status = body !== undefined ? 200 : url === '/favicon.ico' ? 204 : 404;
    response.writeHead(status, { 'Content-Type': TYPES[extname(url)] ?? 'text/html', ...headers });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, stop: () => server.close().closeAllConnections() };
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

export async function swipe(page, from, to) {
  const devtools = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', from);
  for (const share of [0.3, 0.6, 1])
    await send('touchMove', {
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
    });
  await send('touchEnd');
}

/** Answers the question that an action brings, and returns its words. */
export async function answer(page, yes, action) {
  const asked = page.waitForEvent('dialog').then(async (dialog) => {
    await (yes ? dialog.accept() : dialog.dismiss());
    return dialog.message();
  });
  await action();
  return asked;
}

/** The start of each canvas that has fewer colours than a picture would, once all are drawn. */
export function blankCanvases(page, fewest = 8) {
  return page.locator('nc-canvas').evaluateAll(async (canvases, least) => {
    await Promise.all(canvases.map(({ updateComplete }) => updateComplete));
    const isBlank = ({ canvas }) => {
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
      copy.drawImage(canvas, 0, 0);
      const { buffer } = copy.getImageData(0, 0, canvas.width, canvas.height).data;
      return new Set(new Uint32Array(buffer)).size < least;
    };
    return canvases.filter(isBlank).map(({ outerHTML }) => outerHTML.slice(0, 200));
  }, fewest);
}

export async function axeViolations(page) {
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Returns a function that opens a page of the gallery, as `npm run gallery` has built it. */
export function useGallery() {
  const openUrl = usePages();
  let server;
  // From a folder below the root, as a static host may serve it.
  before(async () => (server = await startServer('.')));
  after(() => server.stop());
  return (name, options) =>
    openUrl(`${server.url}site/${name}`, { viewport: { width: 1100, height: 1000 }, ...options });
}
