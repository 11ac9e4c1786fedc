import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { createServer } from 'vite';
import { colorAt, IMPORT_MAP, serve, usePages } from './support.mjs';

describe('the renderers in plain Node', async () => {
  const { ellipseOutline, pathPrimitive, rectOutline, SvgRenderer, TerminalRenderer } =
    await import('nc-elements');
  const size = { width: 64, height: 32 };
  const parts = [
    pathPrimitive(rectOutline(8, 0, 24, 16), 'black'),
    pathPrimitive(ellipseOutline(48, 24, 8), 'Tomato'),
  ];

  it('write SVG', () => {
    assert.deepEqual(new SvgRenderer().render(parts, size).split('\n'), [
      '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="32" viewBox="0 0 64 32">',
      '<rect x="8" y="0" width="24" height="16" fill="black"/>',
      '<circle cx="48" cy="24" r="8" fill="Tomato"/>',
      '</svg>',
    ]);
  });

  it('write ASCII and ANSI', () => {
    assert.equal(new TerminalRenderer().render(parts, size), ' @@@\n     ++');
    assert.equal(
      new TerminalRenderer({ color: true }).render(parts, size),
      ' \x1b[0;48;2;0;0;0m   \x1b[0m    \n     \x1b[0;48;2;255;99;71m  \x1b[0m ',
    );
  });

  it('name a size or a colour that they cannot use', () => {
    assert.throws(() => new SvgRenderer().render(parts, { width: 9 }), /9 by undefined px/);
    const modern = [pathPrimitive(rectOutline(0, 0, 9, 9), 'oklch(.5 .1 9)')];
    assert.throws(
      () => new TerminalRenderer().render(modern, size),
      /cannot read the colour "oklch/,
    );
  });
});

describe('the renderers in a page', () => {
  const open = usePages();
  let server;
  before(async () => {
    server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1' } });
    await server.listen();
  });
  after(() => server.close());

  it('load only when asked for, and work under a strict Content Security Policy', async (test) => {
    const html = `<!doctype html>${IMPORT_MAP.replace('<script', '$& nonce="map"')}
      <script type="module" src="/dist/core.js"></script>
      <nc-canvas pixelated><nc-rect width="16" height="16" fill="red"></nc-rect></nc-canvas>`;
    const policy = "default-src 'self' 'nonce-map'; require-trusted-types-for 'script'";
    const page = await open(
      await serve(test, { '/': html }, { 'Content-Security-Policy': policy }),
    );
    const loaded = () =>
      page.evaluate(() => {
        const files = performance.getEntriesByType('resource');
        return [...new Set(files.flatMap(({ name }) => /webgl|export/.exec(name) ?? []))];
      });
    assert.equal(await colorAt(page, 4, 4), '255,0,0,255');
    assert.deepEqual(await loaded(), []);
    const canvas = page.locator('nc-canvas');
    await canvas.evaluate((element) => element.setAttribute('renderer', 'webgl'));
    assert.equal(await colorAt(page, 4, 4), '255,0,0,255');
    assert.deepEqual(await loaded(), ['webgl']);
    assert.match(await canvas.evaluate((element) => element.toSVG()), /<rect/);
    assert.deepEqual(await loaded(), ['webgl', 'export']);
  });

  it('all follow the gallery’s slider', async () => {
    const page = await open(`${server.resolvedUrls.local[0]}renderers.html`);
    await page.getByRole('slider').fill('9');
    await page.locator('#terminal', { hasText: '09:00' }).waitFor();
    await page.locator('#vectors text', { hasText: '09:00' }).waitFor();
    assert.equal(await page.locator('nc-text', { hasText: '09:00' }).count(), 2);
    await page.getByRole('checkbox').uncheck();
    await page.locator('#terminal:not(:has(span))', { hasText: '09:00' }).waitFor();
  });
});
