import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { hover, serve, useGallery, usePages } from './support.mjs';

const noPoppler = !!spawnSync('pdftoppm', ['-v']).error && 'it needs poppler-utils';

/** The pixels that pass a test at the top of a PDF, at 384 to the inch: their number, and the box around them. */
function onPaper(pdf, test) {
  const options = ['-r', '384', '-l', '1', '-H', '1200', '-'];
  const ppm = execFileSync('pdftoppm', options, { input: pdf, maxBuffer: 1e8 });
  const [header, columns] = /^P6\s(\d+) \d+\s255\s/.exec(ppm.toString('latin1', 0, 30));
  const [xs, ys] = [new Set(), new Set()];
  let count = 0;
  for (let at = header.length, i = 0; at < ppm.length; at += 3, i++) {
    if (!test(ppm[at], ppm[at + 1], ppm[at + 2])) continue;
    xs.add(i % columns);
    ys.add(Math.floor(i / columns));
    count++;
  }
  return { count, width: xs.size, height: ys.size };
}

describe('a printed canvas', { skip: noPoppler }, () => {
  const open = usePages();
  const SIZES = {
    'follows its box': 'style="height: 300px"',
    'has a size of its own': 'width="1200" height="300"',
    'is scaled to its box': 'width="1000" height="300" style="width: 100%"',
  };
  for (const [name, size] of Object.entries(SIZES)) {
    it(`is round, sharp and in the print styles, where it ${name}`, async (test) => {
      const html = `<!doctype html><script type="module" src="/dist/nc-elements.js"></script>
        <style>
          body { background: black; color: white } nc-circle { fill: yellow }
          @media print { body { background: none; color: blue } nc-circle { fill: red } }
        </style>
        <nc-canvas ${size}>
          <nc-circle x="120" y="120" radius="100"></nc-circle>
          <nc-text x="260" y="60" font-size="60">Words</nc-text>
        </nc-canvas>`;
      const page = await open(await serve(test, { '/': html }), {
        viewport: { width: 1400, height: 700 },
      });
      const look = () =>
        page
          .locator('nc-canvas')
          .evaluate(async (canvas) => (await canvas.updateComplete, canvas.canvas.toDataURL()));
      const onScreen = await look();
      const pdf = await page.pdf({ format: 'A4' });

      const disc = onPaper(pdf, (r, g, b) => r > 200 && g < 80 && b < 80);
      assert.ok(disc.width > 400 && Math.abs(disc.width - disc.height) <= 4, JSON.stringify(disc));
      assert.ok(
        onPaper(pdf, (r, g, b) => r < 80 && g < 80 && b > 200).width > 50,
        'the words are blue',
      );
      // A picture at the screen's resolution would have an edge of four pixels here.
      const edge = onPaper(pdf, (r, g, b) => r > 200 && g > 20 && g < 235 && Math.abs(g - b) < 9);
      const blur = edge.count / (Math.PI * disc.width);
      assert.ok(blur < 1.5, `its edge is ${blur} px wide`);
      assert.ok((await look()) === onScreen, 'the screen shows what it did');
    });
  }
});

describe('the page that is styled by CSS', () => {
  const open = useGallery();
  const settled = (page, selector) =>
    page.locator(selector).evaluate(async (element) => {
      const canvas = element.closest('nc-canvas');
      await canvas.updateComplete;
      await Promise.allSettled(
        canvas.getAnimations({ subtree: true }).map(({ finished }) => finished),
      );
      await canvas.updateComplete;
      return element.getBoundingClientRect().toJSON();
    });

  it('turns its planets, until they are paused', async () => {
    const page = await open('css.html');
    const planet = page.locator('.orbit').first();
    const place = () => planet.evaluate((element) => element.getBoundingClientRect().x);
    await page.waitForFunction(
      (x) => document.querySelector('.orbit').getBoundingClientRect().x !== x,
      await place(),
    );
    await page.getByLabel('Pause').check();
    const states = await planet.evaluate((element) =>
      element.getAnimations().map(({ playState }) => playState),
    );
    assert.deepEqual(states, ['paused']);
  });

  it('grows a bar under the mouse, and one that has the focus', async () => {
    const page = await open('css.html');
    const [first, last] = ['.day:first-child nc-rect', '.day:last-child nc-rect'];
    const { width } = await settled(page, first);
    const growth = async (bar) => ((await settled(page, bar)).width / width).toFixed(2);
    await hover(page, last);
    assert.deepEqual([await growth(first), await growth(last)], ['1.00', '1.12']);
    await page.mouse.move(0, 0);
    await page.getByLabel('Pause').focus();
    await page.keyboard.press('Tab');
    assert.deepEqual([await growth(first), await growth(last)], ['1.12', '1.00']);
  });

  it('turns day to night at a tap, on a phone', async () => {
    const page = await open('css.html', { viewport: { width: 390, height: 800 }, hasTouch: true });
    const gap = async () => (await settled(page, '.shade')).x - (await settled(page, '.light')).x;
    const byDay = await gap();
    await page.getByLabel('Night').tap();
    assert.ok((await gap()) < byDay / 4);
  });
});
