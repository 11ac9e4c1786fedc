import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { examplesIn, partsOf } from './docs-fixtures.mjs';
import { axeViolations, blankCanvases, colorAt, useGallery } from './support.mjs';

const GUIDES = readdirSync('docs').filter((name) => name.endsWith('.md'));

describe('the manual in the gallery', () => {
  const open = useGallery();

  /** Scrolls to an example, and resolves to its frame once that is drawn. */
  async function started(page, index) {
    const example = page.locator('.example').nth(index);
    await example.scrollIntoViewIfNeeded();
    const frame = await (await example.locator('iframe').elementHandle()).contentFrame();
    await frame.locator('body[aria-busy=false]').waitFor();
    await frame.waitForFunction(() => !document.querySelector(':not(:defined)'));
    return frame;
  }

  for (const name of GUIDES) {
    const examples = partsOf(`docs/${name}`).filter(({ type }) => type === 'example');
    if (!examples.length) continue;
    it(`runs each example of ${name} on its own`, async () => {
      const page = await open(`manual/index.html?page=${name.slice(0, -3)}`);
      for (const [index, { markup }] of examples.entries()) {
        const frame = await started(page, index);
        const blank = await blankCanvases(frame, 2);
        const [log, faults] = await frame.locator('#log, #faults').allTextContents();
        assert.equal(faults, '');
        // A renderer that logs draws nothing.
        if (/\.renderer = /.test(markup) && markup.includes('console.log')) assert.ok(log, markup);
        else assert.deepEqual(blank, []);
      }
    });
  }

  it('joins the CSS and the script next to some markup to its example', async () => {
    const page = await open('manual/index.html?page=theming');
    const frame = await started(page, 0);
    assert.equal(await page.locator('article > pre').count(), 0);
    // The accent, which only the css block sets.
    assert.equal(await colorAt(frame, 176, 82), '0,128,128,255');

    await page.getByRole('textbox', { name: 'Markup' }).fill(`
      <nc-canvas><nc-rect width="40" height="40"></nc-rect></nc-canvas>
      <script type="module">
        import { tween } from "nc-elements/motion";
        const { scaleLinear } = await import('d3-scale');
        await tween(document.querySelector('nc-rect'), { fill: 'red' }, { duration: 0 });
        console.log('nc-elements', { half: scaleLinear([0, 8])(0.5) });
        missing();
      </script>`);
    await frame.locator('#faults').getByText('missing is not defined').waitFor();
    assert.equal(await frame.locator('#log').textContent(), 'nc-elements {"half":4}');
    assert.equal(await colorAt(frame, 20, 20), '255,0,0,255');
  });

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
