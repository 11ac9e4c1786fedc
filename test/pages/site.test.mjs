// What surrounds the examples, and the two tools.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { axeViolations, blankCanvases, colorAt, useGallery } from './support.mjs';

const pixel = (canvas, x, y) =>
  canvas.evaluate(
    async (element, at) => {
      await element.updateComplete;
      return element.canvas.getContext('2d').getImageData(at.x, at.y, 1, 1).data.join();
    },
    { x, y },
  );

describe('the gallery’s site', () => {
  const open = useGallery();

  it('goes to another example through the menu of thumbnails', async () => {
    // This page's own rule makes a card's canvas 540 px high.
    const page = await open('design.html');
    await page.getByRole('button', { name: 'Examples' }).click();
    assert.ok((await page.locator('#menu nc-canvas').count()) > 20);
    assert.ok((await page.locator('#menu nc-canvas').first().boundingBox()).height <= 130);
    assert.deepEqual(await blankCanvases(page), []);
    assert.deepEqual(await axeViolations(page), []);
    await page.locator('#menu').getByRole('link', { name: 'Kanban' }).click();
    await page.getByRole('heading', { name: 'Kanban', level: 1 }).waitFor();
  });

  it('shows an example’s source beside it, and under it on a phone', async () => {
    const page = await open('snake.html', { viewport: { width: 1440, height: 900 } });
    const boxes = () =>
      Promise.all(['main', 'aside'].map((one) => page.locator(one).boundingBox()));
    assert.match(await page.locator('aside pre').textContent(), /^<style>[^]*^ {2}<nc-canvas/m);
    await page.getByRole('button', { name: 'snake.js' }).click();
    assert.equal(
      await page.locator('aside pre').textContent(),
      readFileSync('demo/snake.js', 'utf8'),
    );
    const [main, aside] = await boxes();
    assert.ok(aside.x >= main.x + main.width && aside.height > 600);
    await page.setViewportSize({ width: 375, height: 700 });
    const [above, below] = await boxes();
    assert.ok(below.y >= above.y + above.height);
  });

  it('repaints a scene at the Dark switch, and keeps the choice from page to page', async () => {
    const page = await open('css.html', { colorScheme: 'light', reducedMotion: 'reduce' });
    const barTurns = (color) =>
      page.waitForFunction((expected) => {
        const { canvas } = document.querySelector('.week').closest('nc-canvas');
        const [x, y] = [0.68 * canvas.width, canvas.height / 2];
        const copy = new OffscreenCanvas(1, 1).getContext('2d');
        copy.drawImage(canvas, -Math.round(x), -Math.round(y));
        return copy.getImageData(0, 0, 1, 1).data.join() === expected;
      }, color);
    await barTurns('59,98,224,255');
    await page.getByRole('button', { name: 'Dark' }).click();
    await barTurns('127,156,255,255');
    await page.getByRole('link', { name: 'Hello' }).click();
    await page.getByRole('link', { name: 'Styled by CSS' }).click();
    await page.getByRole('button', { name: 'Dark', pressed: true }).waitFor();
    await barTurns('127,156,255,255');
  });

  it('turns the debug overlay on and off, in the playground too', async () => {
    const page = await open('playground.html');
    await page.getByRole('button', { name: 'Debug' }).click();
    await page.locator('#debug').waitFor();
    await page.getByRole('combobox').selectOption('solids');
    await page.locator('nc-canvas:has(nc-cube) #debug').waitFor();
    await page.getByRole('button', { name: 'Debug' }).click();
    await page.locator('#debug').waitFor({ state: 'detached' });
  });

  it('draws each of the playground’s starters with no fault', async () => {
    const page = await open('playground.html');
    for (const name of await page.locator('option:not([hidden])').allTextContents()) {
      await page.getByLabel('Start from').selectOption(name);
      assert.deepEqual(await blankCanvases(page), []);
      assert.deepEqual(await page.locator('#faults li').allTextContents(), []);
    }
  });

  it('redraws the playground as markup is typed, names mistakes, and keeps the draft', async () => {
    const page = await open('playground.html');
    await page.getByRole('textbox').click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(
      '<nc-canvas><nc-blob></nc-blob><nc-rect height="9" fill="red" width="',
    );
    await page.keyboard.type('wide');
    await page.keyboard.insertText('"></nc-rect></nc-canvas>');
    await page.getByText('<nc-blob> is not a tag').waitFor();
    await page.getByText('<nc-rect> has width="wide"; expected a length').waitFor();
    for (let i = 0; i < 24; i++) await page.keyboard.press('ArrowLeft');
    for (let i = 0; i < 4; i++) await page.keyboard.press('Backspace');
    await page.keyboard.type('9');
    assert.equal(await pixel(page.locator('.preview nc-canvas'), 4, 4), '255,0,0,255');
    await page.reload();
    assert.equal(await pixel(page.locator('.preview nc-canvas'), 4, 4), '255,0,0,255');
  });

  it('completes attributes in the playground', async () => {
    const page = await open('playground.html');
    await page.getByRole('textbox').click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('<nc-star spik');
    await page.getByRole('option', { name: 'spikes' }).waitFor();
  });

  it('themes the controls with the rule that the theme editor copies', async () => {
    const page = await open('theme-editor.html', {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.getByLabel('Start from').selectOption('Dark');
    assert.equal(await colorAt(page, 8, 30), '20,22,29,255');
    await page.getByLabel('Background').fill('#008000');
    assert.equal(await colorAt(page, 8, 30), '0,128,0,255');
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.match(copied, /color-scheme: dark;[^]*--nc-background: #008000;/);
  });
});
