import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { colorAt, complaintsOf, serve, usePages } from './support.mjs';

const PAGE = `<!doctype html><script type="module" src="/dist/nc-auto.js"></script>
  <nc-canvas><nc-rect drag width="40" height="40"></nc-rect><nc-input y="60" aria-label="Name"></nc-input></nc-canvas>`;

describe('a canvas in a pop-out window', () => {
  const open = usePages();

  async function popOut(test) {
    const page = await open(await serve(test, { '/': PAGE }));
    await colorAt(page, 0, 0);
    const opened = page.waitForEvent('popup');
    await page.evaluate(() => {
      window.canvas = document.querySelector('nc-canvas');
      const { body } = window.open('', '', 'width=500,height=400').document;
      body.innerHTML = '<style>body{margin:0} nc-rect{fill:red} nc-rect:hover{fill:lime}</style>';
      body.append(window.canvas);
    });
    return [page, await opened];
  }

  it('takes that window’s CSS, size and input, and works again once it is back', async (test) => {
    const [page, popup] = await popOut(test);
    await popup.setViewportSize({ width: 420, height: 300 });
    await popup.waitForFunction(() => document.querySelector('nc-canvas').canvas.width === 420);
    assert.equal(await colorAt(popup, 9, 9), '255,0,0,255');
    await popup.mouse.move(9, 9);
    assert.equal(await colorAt(popup, 9, 9), '0,255,0,255');
    await popup.mouse.down();
    await popup.mouse.move(109, 9);
    await popup.mouse.up();
    await popup.getByRole('textbox', { name: 'Name' }).click();
    await popup.keyboard.type('Ada');

    await page.evaluate(() => document.body.append(window.canvas));
    await popup.close();
    await page.getByRole('textbox').click({ position: { x: 90, y: 9 } });
    await page.keyboard.type(' L');
    await page.mouse.move(120, 20);
    await page.mouse.down();
    await page.mouse.move(170, 20);
    await page.mouse.up();
    await page.waitForFunction(() => window.canvas.firstChild.x === 150);
    assert.equal(await page.getByRole('textbox').inputValue(), 'Ada L');
  });

  it('can be fetched back after the window has closed', async (test) => {
    const [page, popup] = await popOut(test);
    await colorAt(popup, 0, 0);
    await popup.close();
    await page.evaluate(() => {
      document.body.append(window.canvas);
      window.canvas.firstChild.fill = 'blue';
    });
    assert.equal(await colorAt(page, 9, 9), '0,0,255,255');
  });

  it('says why a tag that is made there is not drawn', async (test) => {
    const [page] = await popOut(test);
    const warned = page.waitForEvent('console');
    await page.evaluate(() =>
      window.canvas.insertAdjacentHTML('beforeend', '<nc-circle></nc-circle>'),
    );
    await warned;
    assert.match(
      complaintsOf(page).join(),
      /^<nc-circle> was made by a document that does not have the kit/,
    );
  });
});
