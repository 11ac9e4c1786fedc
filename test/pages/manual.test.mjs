import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { examplesIn, partsOf } from './docs-fixtures.mjs';
import { axeViolations, colorAt, complaintsOf, useGallery } from './support.mjs';

const GUIDES = readdirSync('docs').filter((name) => name.endsWith('.md'));

/** Runs in a page. Shows an example as the manual does, and resolves to what is wrong with it. */
async function problemsOf(markup) {
  const frame = Object.assign(document.createElement('iframe'), { src: 'frame.html', markup });
  frame.width = 560;
  document.body.replaceChildren(frame);
  await new Promise((resolve) => (frame.onload = resolve));
  const example = frame.contentDocument;
  while (example.body.ariaBusy === 'true') await new Promise(requestAnimationFrame);

  const canvases = [...example.querySelectorAll('nc-canvas')];
  await Promise.all(canvases.map(({ updateComplete }) => updateComplete));
  const isBlank = ({ canvas }) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const pixels = new Uint32Array(
      copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer,
    );
    return pixels.every((pixel) => pixel === pixels[0]);
  };
  const [log, faults] = example.querySelectorAll('#log, #faults');
  // A renderer that logs draws nothing.
  const logsInstead = log.textContent && markup.includes('.renderer =');
  return [
    faults.textContent,
    !logsInstead && (!canvases.length || canvases.some(isBlank)) && 'It is blank',
    example.querySelector(':not(:defined)') && 'A tag is not defined',
  ].filter(Boolean);
}

describe('the manual in the gallery', () => {
  const open = useGallery();

  /** Scrolls to an example, and resolves to its frame once that is drawn. */
  async function started(page, index) {
    const example = page.locator('.example').nth(index);
    await example.scrollIntoViewIfNeeded();
    const frame = await (await example.locator('iframe').elementHandle()).contentFrame();
    await frame.locator('body[aria-busy=false]').waitFor();
    return frame;
  }

  // In bare frames of one page: a page for each guide, and an editor for each example, are slow.
  it('runs each example on its own', async () => {
    const page = await open('manual/index.html?page=none');
    await page.getByRole('heading', { name: 'No such page' }).waitFor();
    const problems = [];
    for (const name of GUIDES) {
      for (const { markup } of partsOf(`docs/${name}`).filter((part) => part.markup)) {
        for (const problem of [...(await page.evaluate(problemsOf, markup)), ...complaintsOf(page)])
          problems.push(`${name}: ${problem}\n${markup.slice(0, 120)}`);
      }
    }
    assert.deepEqual(problems, []);
  });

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

    await frame.locator('nc-rect').evaluate((rect) => rect.remove());
    await page.getByRole('button', { name: 'Run again' }).click();
    await frame.locator('nc-rect').waitFor({ state: 'attached' });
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
