import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { answer, axeViolations, useGallery } from './support.mjs';

const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

describe('the gallery’s admin app', () => {
  const open = useGallery();
  const settled = (page) =>
    page.locator('main nc-canvas').evaluate((canvas) => canvas.updateComplete);
  const rowsOf = (page) =>
    page.locator('#products').evaluate(({ rows }) => rows.map(({ product }) => product));

  async function press(page, keys) {
    for (const key of keys.split(' ')) {
      await page.keyboard.press(key);
      await settled(page);
    }
  }

  it('goes into German, and adds a product with every field, by keyboard alone', async () => {
    const page = await open('admin.html');
    await page.getByRole('menuitem', { name: 'Product' }).focus();
    await press(page, 'ArrowRight ArrowUp ArrowRight ArrowDown Enter Control+i Control+a');
    const fields = [
      ['Vanille', 'Tab g Tab'],
      ['sao t', 'Tab'],
      ['12,5', 'Tab ArrowUp ArrowUp Tab'],
      ['3.2.2027', 'Tab Tab Enter Space End Space Tab ArrowUp Tab ArrowRight Tab Enter Tab'],
      ['Schoten', 'Shift+Tab Enter Tab Space Tab Space Tab Enter'],
    ];
    for (const [text, keys] of fields) {
      await page.keyboard.type(text);
      await press(page, keys);
    }
    await page.getByRole('button', { name: 'Schließen' }).waitFor();
    assert.equal(await page.locator('nc-toast').textContent(), '„Vanille“ gespeichert');
    assert.deepEqual((await rowsOf(page))[0], {
      ...{
        name: 'Vanille',
        category: 'spices',
        origin: 'ST',
        price: 12.5,
        stock: 2,
        delivery: '2027-02-03',
      },
      ...{
        marks: ['organic', 'gift'],
        shipping: 'letter',
        discount: 5,
        notes: 'Schoten',
        color: '#3f9d6b',
      },
      ...{ listed: false, fragile: true },
    });
    assert.deepEqual(await axeViolations(page), []);
  });

  it('opens the table’s menu by its key, deletes, and undoes that from the toast', async () => {
    const page = await open('admin.html');
    await page.locator('#products').evaluate((table) => table.focus());
    await press(page, 'ContextMenu');
    await page.getByRole('menuitem', { name: 'Duplicate' }).waitFor();
    assert.deepEqual(await axeViolations(page), []);
    await press(page, 'End Enter');
    assert.equal((await rowsOf(page)).length, 8);
    await page.getByRole('button', { name: 'Undo' }).press('Enter');
    assert.equal((await rowsOf(page))[0].word, 'greenTea');
  });

  it('asks before another product replaces what was typed, and keeps what is saved', async () => {
    const page = await open('admin.html');
    const name = page.getByRole('textbox', { name: 'Name' });
    await name.fill('Sencha');
    await answer(page, false, () => page.getByRole('gridcell', { name: 'Saffron' }).click());
    assert.deepEqual(await page.locator('#products').evaluate(({ selected }) => selected), [0]);
    await name.press('Enter');
    await page.locator('nc-toast').waitFor({ state: 'attached' });
    await page.reload();
    await page.getByRole('gridcell', { name: 'Sencha' }).waitFor();
  });

  it('goes into Arabic, filters and saves, by touch on a phone', async () => {
    const page = await open('admin.html', PHONE);
    const tap = async (role, name) => {
      await page.getByRole(role, { name, exact: true }).tap();
      await settled(page);
    };
    assert.ok((await page.getByRole('textbox', { name: 'Name' }).boundingBox()).width > 300);
    await tap('menuitem', 'View');
    await tap('menuitem', 'Language');
    await tap('menuitemradio', 'العربية');
    await tap('treeitem', 'توابل');
    assert.equal((await rowsOf(page)).length, 3);
    await tap('combobox', 'بلد المنشأ');
    await tap('option', 'الهند');
    await tap('button', 'حفظ');
    await tap('treeitem', 'شاي');
    assert.equal((await rowsOf(page))[0].origin, 'IN');
    const { x, width } = await page
      .locator('nc-toast nc-popover')
      .evaluate((card) => card.getBoundingClientRect().toJSON());
    assert.ok(x >= 0 && x + width <= 390, `${x}, ${width}`);
    assert.deepEqual(await axeViolations(page), []);
  });
});
