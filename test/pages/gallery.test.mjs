import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createServer } from 'vite';
import { axeViolations, blankCanvases, colorAt, hover, useGallery } from './support.mjs';

const LOOKS = {
  'light on a desktop': { colorScheme: 'light', viewport: { width: 1440, height: 900 } },
  'dark on a phone': { colorScheme: 'dark', viewport: { width: 375, height: 700 }, hasTouch: true },
};

describe('the gallery', () => {
  const open = useGallery();

  for (const name of readdirSync('demo').filter((file) => file.endsWith('.html'))) {
    for (const [look, options] of Object.entries(LOOKS)) {
      it(`draws every canvas of ${name} and passes axe, ${look}`, async () => {
        const page = await open(name, options);
        if (name === 'counties.html')
          await page.locator('main').getByText('United States').waitFor();
        await page.locator('body.wide, aside pre').waitFor();
        assert.ok(await page.locator('main nc-canvas').count());
        assert.deepEqual(await blankCanvases(page), []);
        assert.deepEqual(await axeViolations(page), []);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        assert.ok(width <= options.viewport.width, `${width} px wide`);
      });
    }
  }

  it('is served from the source by npm start', async (test) => {
    const server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1' } });
    test.after(() => server.close());
    const page = await open('hello.html');
    await page.goto(`${(await server.listen()).resolvedUrls.local[0]}hello.html`);
    await page.locator('aside pre').waitFor();
    assert.equal(await colorAt(page, 80, 90), '255,99,71,255');
  });

  it('logs events, and drags the puck', async () => {
    const page = await open('events.html');
    const { x, y } = await hover(page, '#puck');
    await page.mouse.down();
    await page.mouse.move(x - 100, y - 50);
    await page.mouse.up();
    assert.deepEqual(await page.locator('#puck').evaluate((puck) => [puck.x, puck.y]), [258, 234]);
    assert.match(await page.locator('.log li').first().textContent(), /^click#puck/);
  });

  it('follows the count slider, and shows live statistics', async () => {
    const page = await open('stress.html');
    await page.getByRole('slider').fill('2000');
    await page.locator('#drawn', { hasText: '2,000' }).waitFor();
    assert.equal(await page.locator('nc-rect, nc-circle').count(), 2000);
  });

  it('names and lights a star among the instances', async () => {
    const page = await open('instances.html');
    const { x, y } = await hover(page, 'nc-instances');
    await page.mouse.click(x, y);
    const [, number] = /^Star ([\d,]+) is/.exec(await page.locator('#readout').textContent());
    const lit = await page.locator('nc-instances').evaluate(({ items }) => items.fill.indexOf(5));
    assert.equal(lit.toLocaleString('en'), number);
  });

  it('completes and submits the settings form by keyboard alone', async () => {
    const page = await open('settings.html');
    await page.locator('nav a').last().focus();
    await page.getByRole('button', { name: 'Save' }).waitFor();
    const steps = [
      'Ada',
      'ada@example.com',
      'f',
      ['ArrowUp'],
      'Hi',
      ['ArrowRight'],
      ['End'],
      ['Space'],
      ['Space'],
      [],
      ['Enter'],
    ];
    for (const step of steps) {
      await page.keyboard.press('Tab');
      if (typeof step === 'string') await page.keyboard.type(step);
      else for (const key of step) await page.keyboard.press(key);
    }
    await page.locator('#submitted', { hasText: 'Ada' }).waitFor();
    assert.deepEqual((await page.locator('#submitted').textContent()).split('\n'), [
      'name: Ada',
      'email: ada@example.com',
      'language: fr',
      'seats: 4',
      'about: Hi',
      'digest: never',
      'volume: 100',
      'terms: on',
    ]);
  });

  it('changes the dashboard’s period, and explains a bar', async () => {
    const page = await open('dashboard.html');
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'Last 7 days' }).click();
    assert.equal(await page.locator('.day').count(), 7);
    await hover(page, '.day:last-child');
    assert.match(await page.locator('nc-tooltip:visible').textContent(), /^Today: \$/);
  });

  it('counts', async () => {
    const page = await open('counter.html');
    await page.getByRole('button', { name: '+' }).click();
    await page.locator('nc-component').getByText('8').waitFor({ state: 'attached' });
    assert.equal(await page.getByRole('slider').inputValue(), '8');
  });

  it('names and picks counties', async () => {
    const page = await open('counties.html');
    await page.locator('main').getByText('United States').waitFor();
    assert.ok((await page.locator('#counties > nc-path').count()) > 3000);
    const { x, y } = await hover(page, '[data-name="Cherry"]');
    assert.equal(
      await page.locator('#tip:not([hidden]) nc-text').textContent(),
      'Cherry, Nebraska',
    );
    await page.mouse.click(x, y);
    assert.equal(await page.locator('#readout').textContent(), 'Nebraska: 93 counties');
  });
});
