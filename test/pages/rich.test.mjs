import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serve, useGallery, usePages } from './support.mjs';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

async function copy(page) {
  await page.keyboard.press('Control+c');
  return page.evaluate(() => navigator.clipboard.readText());
}

describe('the gallery’s rich pages', () => {
  const open = useGallery();

  it('draws Markdown as it is typed, copies a word, and follows a link', async () => {
    const page = await open('markdown.html', CLIPBOARD);
    const notes = page.locator('#notes');
    await page.getByLabel('Markdown source').fill('# Shopping\n\n<i>raw</i> [on](shapes.html)');
    await notes.getByRole('heading', { name: 'Shopping' }).getByText('Shopping').dblclick();
    assert.deepEqual(await notes.evaluate(({ lines }) => lines), ['Shopping', '<i>raw</i> on']);
    assert.equal((await copy(page)).trim(), 'Shopping');
    await page.getByRole('link', { name: 'a link to the page on CSS' }).click();
    await page.waitForURL(/css\.html$/);
  });

  it('goes to the millionth row, selects and copies it, and sorts', async () => {
    const page = await open('table.html', CLIPBOARD);
    const grid = page.getByRole('grid', { name: 'Orders' });
    await page.getByLabel('Go to row').fill('1000000');
    await grid.getByRole('gridcell', { name: '999,999' }).click();
    await page.keyboard.press('Shift+ArrowDown');
    await page.getByText('2 of 1,000,000 selected').waitFor();
    const rows = (await copy(page)).split('\n').map((line) => line.split('\t'));
    assert.deepEqual(
      rows.map((fields) => [fields[0], fields.length]),
      [
        ['999,999', 7],
        ['1,000,000', 7],
      ],
    );
    await grid.getByRole('columnheader', { name: 'City' }).click();
    await grid.locator('[aria-rowindex="2"]').getByText('Auckland').waitFor();
    assert.equal(await grid.locator('[aria-sort=ascending]').textContent(), 'City');
  });

  it('chooses a day, opens an event in the day view, and fills in a form', async () => {
    const page = await open('shapes.html');
    await page.clock.setFixedTime(new Date(2026, 2, 10, 12));
    await page.goto(new URL('calendar.html', page.url()).href);
    const calendar = page.locator('#main');
    await calendar.getByRole('gridcell', { name: 'March 10, 2026' }).click();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await page.getByText('Chose 2026-03-11.').waitFor();
    await page.getByRole('radio', { name: 'Day' }).click();
    await calendar.getByRole('button', { name: 'Tomorrow' }).waitFor();
    await calendar.getByRole('button', { name: 'Workshop' }).click();
    await page.getByText('Clicked “Workshop”, which starts 2026-03-11 at 09:30.').waitFor();
    await page.locator('#arrival').getByRole('gridcell', { name: 'April 2, 2026' }).click();
    assert.equal(await page.locator('#submitted').textContent(), 'arrival=2026-04-02');
  });
});

describe('the rich family in a plain page', () => {
  const open = usePages();

  it('works under a strict Content Security Policy with Trusted Types', async (test) => {
    const html = `<!doctype html><script type="module" src="/dist/nc-elements.js"></script>
      <nc-canvas width="700" height="600"><nc-column>
        <nc-rich-text markdown="**Go** [there](#a)"></nc-rich-text>
        <nc-rich-text>or <a href="#b">elsewhere</a></nc-rich-text>
        <nc-table rows='[{"name":"Pear"}]' selection="single"></nc-table>
        <nc-calendar date="2026-03-01" locale="en-US"></nc-calendar>
      </nc-column></nc-canvas>`;
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const page = await open(
      await serve(test, { '/': html }, { 'Content-Security-Policy': policy }),
    );
    for (const [name, url] of Object.entries({ there: /#a$/, elsewhere: /#b$/ })) {
      await page.getByRole('link', { name }).click();
      await page.waitForURL(url);
    }
    await page.getByRole('gridcell', { name: 'Pear' }).click();
    await page.getByRole('gridcell', { name: 'March 9, 2026' }).click();
    assert.deepEqual(await page.locator('nc-table').evaluate((table) => table.selected), [0]);
    assert.equal(await page.locator('nc-calendar').evaluate(({ value }) => value), '2026-03-09');
  });
});

describe('long rich text, with a screen reader running', () => {
  // Only then does Chromium describe what it has not laid out.
  const open = usePages(['--force-renderer-accessibility']);

  it('is read out to its end, far out of view', async (test) => {
    const chapters = Array.from({ length: 400 }, (_, i) => `## Chapter ${i}\n\n- a\n- b\n\n`);
    const html = `<script type="module" src="/dist/nc-elements.js"></script>
      <nc-canvas><nc-scroll width="300" height="150">
        <nc-rich-text markdown="${chapters.join('')}[The end](#end)"></nc-rich-text>
      </nc-scroll></nc-canvas>`;
    const page = await open(await serve(test, { '/': html }));
    await page.getByRole('link', { name: 'The end' }).waitFor({ state: 'attached' });
    const devtools = await page.context().newCDPSession(page);
    const { nodes } = await devtools.send('Accessibility.getFullAXTree');
    const namesOf = (kind) =>
      nodes
        .filter((node) => !node.ignored && node.role.value === kind)
        .map(({ name }) => name.value);
    assert.deepEqual([namesOf('heading').length, namesOf('list').length], [400, 400]);
    assert.ok(namesOf('heading').includes('Chapter 399'));
    assert.deepEqual(namesOf('link'), ['The end']);
  });
});
