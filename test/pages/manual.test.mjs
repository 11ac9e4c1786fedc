import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { examplesIn } from './docs-fixtures.mjs';
import { axeViolations, blankCanvases, colorAt, useGallery } from './support.mjs';

const GUIDES = readdirSync('docs').filter((name) => name.endsWith('.md'));

describe('the manual in the gallery', () => {
  const open = useGallery();

  /** Scrolls to an example, and resolves to its frame once that is drawn. */
  async function started(page, index) {
    const example = page.locator('.example').nth(index);
    await example.scrollIntoViewIfNeeded();
    const frame = await (await example.locator('iframe').elementHandle()).contentFrame();
    await frame.locator('nc-canvas').first().waitFor();
    await frame.waitForFunction(() => !document.querySelector(':not(:defined)'));
    return frame;
  }

  for (const name of GUIDES.filter((guide) => examplesIn(`docs/${guide}`, 'html').length)) {
    it(`runs each example of ${name} on its own`, async () => {
      const page = await open(`manual/index.html?page=${name.slice(0, -3)}`);
      for (const index of examplesIn(`docs/${name}`, 'html').keys()) {
        const frame = await started(page, index);
        assert.deepEqual(await blankCanvases(frame, 2), []);
        assert.equal(await frame.locator('#faults').textContent(), '');
      }
    });
  }

  it('has an example of every tag', () => {
    const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    const tags = modules.flatMap(({ declarations }) =>
      declarations.flatMap((one) => one.tagName ?? []),
    );
    const markup = GUIDES.flatMap((name) => examplesIn(`docs/${name}`, 'html')).join();
    assert.deepEqual(
      tags.filter((tag) => !new RegExp(`<${tag}[\\s>]`).test(markup)),
      [],
    );
  });

  it('runs an example again as it is edited, and names a mistake', async () => {
    const page = await open('manual/index.html');
    const frame = await started(page, 0);
    await page
      .getByRole('textbox', { name: 'Markup' })
      .fill(
        '<nc-canvas><nc-rect width="40" height="40" fill="red" opacity="lots"></nc-rect></nc-canvas>',
      );
    await frame.getByText('opacity="lots"').waitFor();
    assert.equal(await colorAt(frame, 20, 20), '255,0,0,255');
  });

  it('finds a tag, and shows its example in the reference', async () => {
    const page = await open('manual/index.html');
    await page.getByRole('searchbox').fill('nc-ink');
    await page.locator('#results a').first().click();
    await page.locator('h2#nc-ink ~ .example').first().getByText('nc-ink').first().waitFor();
    assert.match(page.url(), /\?page=reference\/editor#nc-ink$/);
  });

  it('leads through the tutorial on a phone, and passes axe', async () => {
    const viewport = { width: 390, height: 760 };
    const page = await open('index.html', { viewport, hasTouch: true, colorScheme: 'dark' });
    await page.getByRole('link', { name: 'Take the tutorial' }).tap();
    const frame = await started(page, 3);
    await frame.getByRole('button', { name: 'Add a step' }).tap();
    assert.equal(
      await frame.locator('nc-connector').evaluate((line) => line.toElement.id),
      'step-1',
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
    assert.deepEqual(await axeViolations(page), []);
  });
});
