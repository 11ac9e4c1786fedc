import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serve, usePages } from './support.mjs';

const ROWS = 1500;
const row = (_, i) =>
  `<nc-row padding="4" align="center"><nc-text grow="1">Order ${i}</nc-text><nc-button value="${i}">Ship ${i}</nc-button></nc-row>`;
const LIST = `<!doctype html><meta name="viewport" content="width=device-width">
  <script type="module" src="/dist/nc-elements.js"></script>
  <nc-canvas width="360" height="400" onclick="document.title = event.target.value">
    <nc-scroll width="360" height="400">${Array.from({ length: ROWS }, row).join('')}</nc-scroll>
  </nc-canvas>`;

describe('a control far down a long list', () => {
  const open = usePages();

  it('is found by its role, and clicked or tapped', async (test) => {
    const phone = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
    const page = await open(await serve(test, { '/': LIST }), phone);
    await page.getByRole('button', { name: 'Ship 1400', exact: true }).click();
    assert.equal(await page.title(), '1400');
    await page.getByRole('button', { name: 'Ship 700', exact: true }).tap();
    await page.waitForFunction(() => document.title === '700');
  });

  it('is found in the page once a search begins', async (test) => {
    const page = await open(await serve(test, { '/': LIST }));
    await page.locator('nc-canvas').evaluate((canvas) => canvas.updateComplete);
    await page.keyboard.press('F3');
    await page.waitForFunction(() => {
      const text = document.querySelector('nc-row:nth-child(1401) nc-text');
      const range = new Range();
      range.selectNodeContents(text);
      return Math.abs(range.getBoundingClientRect().y - text.getBoundingClientRect().y) < 3;
    });
    assert.ok(await page.evaluate(() => window.find('Order 1400')));
  });
});

describe('a long list, with a screen reader running', () => {
  // Only then does Chromium describe what it has not laid out.
  const open = usePages(['--force-renderer-accessibility']);

  it('is read out to its end, in order', async (test) => {
    const page = await open(await serve(test, { '/': LIST }));
    await page.locator('nc-canvas').evaluate((canvas) => canvas.updateComplete);
    const devtools = await page.context().newCDPSession(page);
    const { nodes } = await devtools.send('Accessibility.getFullAXTree');
    const byId = new Map(nodes.map((node) => [node.nodeId, node]));
    const read = ({ role, name, ignored, childIds }) =>
      !ignored && /^(?:button|StaticText)$/.test(role.value)
        ? [`${role.value} ${name.value}`]
        : childIds.flatMap((id) => read(byId.get(id)));
    const expected = Array.from({ length: ROWS }, (_, i) => [
      `StaticText Order ${i}`,
      `button Ship ${i}`,
    ]);
    assert.deepEqual(read(nodes[0]), expected.flat());
  });
});
