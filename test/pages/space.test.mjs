import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hover, useGallery } from './support.mjs';

const read = (page, selector, name) =>
  page.locator(selector).evaluate((element, key) => element[key], name);

describe('the gallery’s shapes and 3D pages', () => {
  const open = useGallery();

  it('works the controls on the tilted panel, before and after an orbit', async () => {
    const page = await open('space.html');
    await page.getByRole('slider', { name: 'Turn the table' }).click();
    const { x, y } = await hover(page, '#turn');
    await page.mouse.down();
    await page.mouse.move(x + 45, y, { steps: 3 });
    await page.mouse.up();
    assert.ok((await read(page, '#table', 'rotationY')) > 45);

    await hover(page, '#table > nc-cone');
    await page.getByText(/^nc-\w+: face \d+/).waitFor({ state: 'attached' });
    await page.mouse.down();
    await page.mouse.move(x - 300, y + 40, { steps: 3 });
    await page.mouse.up();
    assert.notEqual(await read(page, 'nc-space', 'pitch'), 22);
    await page.locator('nc-space').evaluate((space) => (space.yaw = 5));

    await page.getByRole('switch', { name: 'Wireframe' }).click();
    assert.equal(await read(page, '#table > nc-cube', 'wireframe'), true);
    await page.getByRole('button', { name: 'Reset the view' }).click();
    assert.equal(await read(page, 'nc-space', 'yaw'), 18);
    assert.equal(await read(page, 'nc-space', 'pitch'), 22);
  });

  it('draws paths on as a slider moves', async () => {
    const page = await open('shapes.html');
    const picture = () =>
      page.locator('#traced').evaluate(async (traced) => {
        const canvas = traced.closest('nc-canvas');
        await canvas.updateComplete;
        return canvas.canvas.toDataURL();
      });
    await page.waitForFunction(() => customElements.get('nc-star'));
    const before = await picture();
    await page.locator('#progress').press('End');
    assert.notEqual(await picture(), before);
    assert.equal(await read(page, '#traced > :first-child', 'progress'), 1);
  });
});
