// The manual's recipe under the real Alpine, which needs no build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { examplesIn } from '../pages/docs-fixtures.mjs';
import { serve, usePages } from '../pages/support.mjs';
import { install, useFolder } from './projects.mjs';

const RECIPE = examplesIn('docs/frameworks.md', 'html').find((html) => html.includes('x-model'));
const [AS_CHECKBOX] = RECIPE.match(/x-init=".*?"/);

describe('Alpine', () => {
  const open = usePages();
  const project = useFolder();

  before(() => install(project, 'alpinejs'));

  async function start(test, markup) {
    const files = {
      '/alpine.js': readFileSync(join(project, 'node_modules/alpinejs/dist/cdn.js')),
      '/': `<!doctype html><html lang="en">${markup}
        <script type="module" src="/dist/nc-elements.js"></script>
        <script defer src="/alpine.js"></script>`,
    };
    const page = await open(await serve(test, files));
    const canvas = page.locator('nc-canvas');
    const data = () => canvas.evaluate((root) => JSON.stringify(window.Alpine.$data(root)));
    const set = (values) =>
      canvas.evaluate(async (root, given) => {
        Object.assign(window.Alpine.$data(root), given);
        await window.Alpine.nextTick();
        await root.updateComplete;
      }, values);
    return { page, set, data: async () => JSON.parse(await data()) };
  }

  for (const role of ['checkbox', 'switch']) {
    it(`binds a boolean to a ${role}, both ways`, async (test) => {
      const { page, set, data } = await start(test, RECIPE.replaceAll('nc-checkbox', `nc-${role}`));
      const control = page.getByRole(role);
      await control.click();
      assert.deepEqual(await data(), { agreed: true });
      await set({ agreed: false });
      assert.equal(await control.isChecked(), false);
      await set({ agreed: true });
      await control.press('Space');
      assert.deepEqual(await data(), { agreed: false });
    });
  }

  it('binds an array to checkboxes, and a value to other controls', async (test) => {
    const { page, set, data } = await start(
      test,
      `<nc-canvas height="400" x-data="{ tags: ['b'], name: 'Ada', size: 10, side: 'l', unit: 'cm' }"><nc-column>
        <nc-checkbox ${AS_CHECKBOX} x-model="tags" value="a">A</nc-checkbox>
        <nc-checkbox ${AS_CHECKBOX} x-model="tags" value="b">B</nc-checkbox>
        <nc-input x-model="name"></nc-input>
        <nc-slider x-model.number="size"></nc-slider>
        <nc-radio-group x-model="side"><nc-radio value="l">L</nc-radio><nc-radio value="r">R</nc-radio></nc-radio-group>
        <nc-select x-model="unit"><nc-option>mm</nc-option><nc-option>cm</nc-option></nc-select>
      </nc-column></nc-canvas>`,
    );
    await page.getByRole('checkbox', { name: 'A' }).click();
    await page.getByRole('textbox').fill('Grace');
    await page.getByRole('slider').press('ArrowRight');
    await page.getByRole('radio', { name: 'R' }).click();
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'mm' }).click();
    const entered = { tags: ['b', 'a'], name: 'Grace', size: 11, side: 'r', unit: 'mm' };
    assert.deepEqual(await data(), entered);
    await set({ tags: ['a'], name: 'Mary', size: 50, side: 'l', unit: 'cm' });
    const shown = await page
      .locator('[x-model], [x-model\\.number]')
      .evaluateAll((all) => all.map(({ checked, value }) => checked ?? String(value)));
    assert.deepEqual(shown, [true, false, 'Mary', '50', 'l', 'cm']);
  });
});
