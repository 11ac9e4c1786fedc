import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hover, useGallery } from './support.mjs';

const picture = (page) =>
  page.locator('nc-canvas').evaluate(async (canvas) => {
    await canvas.updateComplete;
    return canvas.canvas.toDataURL();
  });

async function drag(page, selector, dx, dy) {
  const { x, y } = await hover(page, selector);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
}

describe('the gallery’s motion pages', () => {
  const open = useGallery();

  it('shows every motion and every easing', async () => {
    const page = await open('motion.html');
    await page.getByText('ease-out-bounce').waitFor();
    const { motions, easingNames } = await import('nc-elements');
    const shown = await page.locator('h3').allTextContents();
    assert.deepEqual(
      [...Object.keys(motions), ...easingNames].filter((name) => !shown.includes(name)),
      [],
    );
  });

  it('moves a kanban card by mouse, and on by keys', async () => {
    const page = await open('kanban.html', { reducedMotion: 'reduce' });
    const titles = (lane) =>
      page.getByRole('list', { name: lane }).locator('.task > nc-text').allTextContents();
    await page.getByText('To do · 4').waitFor({ state: 'attached' });
    await picture(page);
    await drag(page, '.task:has-text("cameras")', 330, -30);
    assert.deepEqual(
      (await titles('In progress')).map((title) => title.slice(0, 5)),
      ['Snap ', 'Write', 'Choos'],
    );
    await page.locator('.task:has-text("cameras")').focus();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowUp');
    assert.equal((await titles('Done'))[0], 'Write the page on cameras');
    assert.equal(await page.getByRole('status').textContent(), 'Moved to Done, place 1.');
  });

  it('explains each chart’s marks', async () => {
    const page = await open('charts.html', { reducedMotion: 'reduce' });
    await page.locator('#gauge nc-text', { hasText: '%' }).waitFor({ state: 'attached' });
    for (const [mark, words] of [
      ['#bars .mark >> nth=2', /^Mar: \d+ orders/],
      ['#line .mark >> nth=4', /^Day 5: /],
      ['#scatter .mark >> nth=-1', /^\$\d+, rated/],
      ['#gauge nc-path', /^\d+% of capacity/],
    ]) {
      await hover(page, mark);
      await page.locator('nc-tooltip:visible', { hasText: words }).waitFor();
    }
  });

  it('zooms and pans the county map', async () => {
    const page = await open('counties.html');
    await page.getByText('United States').waitFor();
    const county = '[data-name="Cherry"]';
    const before = await hover(page, county);
    await page.mouse.wheel(0, -800);
    await page.waitForFunction(() => document.querySelector('nc-camera').zoom === 4);
    await drag(page, county, 90, 60);
    const after = await hover(page, county);
    assert.ok(Math.hypot(after.x - before.x - 90, after.y - before.y - 60) < 5);
    assert.match(await page.locator('#readout').textContent(), /^United States/);
  });
});
