// Files that nobody has vouched for, in pages with and without a policy.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { colorAt, serve, usePages } from './support.mjs';

const HOSTILE = `<?xml version="1.0"?><?xml-stylesheet href="/leak/sheet.css"?>
<!DOCTYPE svg [<!ENTITY outside SYSTEM "/leak/entity">]>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="100" height="100" onload="ran = 1">
  <script>ran = 1</script><script href="/leak/script.js"/>
  <style>
    @import url(/leak/import.css);
    @font-face { font-family: Leak; src: url(/leak/font) }
    :host, body { display: none !important; background: url(/leak/host) }
    circle[r] { --paint: \\75rl(/leak/escape#a); fill: var(--paint); cursor: url(/leak/cursor), auto; mask: image-set("/leak/set" 1x) }
  </style>
  <foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="/leak/img" onerror="ran = 1"/></foreignObject>
  <filter id="f"><feImage href="/leak/filter"/></filter>
  <circle r="1" filter="url(#f)" stroke="url(/leak/paint#a)" style="clip-path: url( '/leak/clip#a' )"/>
  <use href="/leak/use#a"/><use id="loop" href="#loop"/>
  <image href="/leak/picture.svg" x="50" width="50" height="50"/><image href="javascript:ran = 1"/>
  <text y="90" font-family="Leak">&outside;&lt;img src=/leak/text></text>
  <a xlink:href=" jAva&#9;script:ran = 1"><set attributeName="href" to="javascript:ran = 1"/>
    <rect width="40" height="40" fill="lime" onclick="ran = 1"/></a>
</svg>`;

const FILES = {
  '/': `<!doctype html><script type="module" src="/dist/nc-elements.js"></script><nc-canvas width="100" height="100"></nc-canvas>`,
  '/hostile.svg': HOSTILE,
  '/leak/picture.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="blue"/></svg>',
};
const STRICT = {
  'Content-Security-Policy':
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
};

describe('an untrusted SVG', () => {
  const open = usePages();

  async function load(test, headers, allows) {
    const page = await open(await serve(test, FILES, headers));
    const leaks = [];
    page.on('request', (request) => leaks.push(...(request.url().match(/\/leak\/.*/) ?? [])));
    const skipped = await page.evaluate(async (allowed) => {
      const { importSVG } = await import('/dist/nc-elements.js');
      const file = await (await fetch('/hostile.svg')).blob();
      const result = await importSVG(
        file,
        allowed ? { allowImage: (url) => url.origin === location.origin } : {},
      );
      document.querySelector('nc-canvas').append(result.element);
      return result.skipped.map(({ name, reason }) => `${name}: ${reason}`).join('\n');
    }, allows);
    assert.equal(await colorAt(page, 20, 20), '0,255,0,255');
    return { page, leaks, skipped };
  }

  for (const [name, headers] of Object.entries({
    'no policy': {},
    'Trusted Types and a strict CSP': STRICT,
  })) {
    it(`runs nothing and fetches nothing, under ${name}`, async (test) => {
      const { page, leaks, skipped } = await load(test, headers);
      await page.mouse.click(28, 28);
      const markup = await page.evaluate(() => document.querySelector('nc-canvas').toHTML());
      assert.doesNotMatch(markup, /ran = 1|script|nc-link|nc-image|url\(|<img/i);
      assert.equal(await page.evaluate(() => window.ran), undefined);
      assert.deepEqual(leaks, []);
      for (const words of [
        '<script>',
        'onload handler',
        '@import',
        '@font-face',
        'is not allowed',
        'its link to',
        '<use id="loop">: its href "#loop" leads back',
      ])
        assert.ok(skipped.includes(words), `${words} is not in:\n${skipped}`);
    });
  }

  it('fetches just the images that the caller allows', async (test) => {
    const { page, leaks } = await load(test, {}, true);
    assert.equal(await colorAt(page, 75, 25), '0,0,255,255');
    assert.deepEqual([...new Set(leaks)], ['/leak/picture.svg']);
  });
});
