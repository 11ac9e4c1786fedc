import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hover, useGallery } from './support.mjs';

/** Waits until the middle of a body is at a point of the window. */
function arrives(page, name, point) {
  return page.waitForFunction(
    ({ name, x, y }) => {
      const { e, f } = document.getElementById(name).getScreenCTM();
      return Math.hypot(e - x, f - y) < 2;
    },
    { name, ...point },
  );
}

const scaleOf = (page) => page.locator('#view').evaluate(({ scale }) => scale);

describe('the D3 force graph', () => {
  const open = useGallery();

  it('zooms about the mouse, and then keeps a dragged body under it', async () => {
    const page = await open('force.html');
    await page.locator('aside pre').waitFor();
    const before = await scaleOf(page);
    const { x, y } = await hover(page, '#Jupiter nc-circle');
    await page.mouse.wheel(0, -500);
    await page.waitForFunction((k) => document.querySelector('#view').scale > 1.9 * k, before);
    await arrives(page, 'Jupiter', { x, y });
    await page.mouse.down();
    await page.mouse.move(x + 70, y - 50, { steps: 3 });
    await arrives(page, 'Jupiter', { x: x + 70, y: y - 50 });
    await page.mouse.up();
  });

  it('drags a body by touch on a phone, with the page and the view still', async () => {
    const viewport = { width: 375, height: 800 };
    const page = await open('force.html', { viewport, hasTouch: true, isMobile: true });
    await page.locator('aside pre').waitFor();
    const state = () => page.locator('#view').evaluate(({ x, y }) => [x, y, scrollY]);
    const before = await state();
    const { x, y } = await page.locator('#Sun').evaluate((sun) => {
      const { e, f } = sun.getScreenCTM();
      return { x: e, y: f };
    });
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    await touch('touchMove', { x: x + 20, y: y - 90 });
    await arrives(page, 'Sun', { x: x + 20, y: y - 90 });
    await touch('touchEnd');
    assert.deepEqual(await state(), before);
  });

  it('zooms by keyboard', async () => {
    const page = await open('force.html');
    await page.locator('aside pre').waitFor();
    const wanted = 1.5 * (await scaleOf(page));
    await page.getByRole('button', { name: 'Zoom in' }).press('Enter');
    await page.waitForFunction(
      (k) => Math.abs(document.querySelector('#view').scale - k) < 1e-6,
      wanted,
    );
  });
});
