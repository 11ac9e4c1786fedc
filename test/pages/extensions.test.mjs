// The manual's own extensions, bundled from the built package as a user's would be, do their jobs.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { examplesIn } from './docs-fixtures.mjs';
import { colorAt, serve, usePages } from './support.mjs';

describe('the manual’s', () => {
  const open = usePages();

  /** Opens the script and the markup of a page of the manual that name something. */
  async function openExample(test, path, name) {
    const find = (language) => examplesIn(path, language).find((example) => example.includes(name));
    const stdin = { contents: find('js'), resolveDir: '.' };
    const { outputFiles, warnings } = await build({
      stdin,
      bundle: true,
      format: 'esm',
      write: false,
    });
    assert.deepEqual(warnings, []);
    const html = `<!doctype html><script type="module" src="/example.js"></script>${find('html')}`;
    const page = await open(await serve(test, { '/': html, '/example.js': outputFiles[0].text }));
    await colorAt(page, 0, 0);
    return page;
  }

  /** Of an element, and then of its children. */
  const middlesOf = (page, selector) =>
    page.locator(selector).evaluate((parent) =>
      [parent, ...parent.children].map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      }),
    );

  it('radial layout puts its children evenly on a ring, and follows changes', async (test) => {
    const page = await openExample(test, 'docs/extensions.md', 'my-ring');
    const assertRing = async (radius) => {
      const [[x, y], ...children] = await middlesOf(page, 'my-ring');
      assert.ok(children.length >= 4);
      children.forEach(([childX, childY], i) => {
        const angle = (2 * Math.PI * i) / children.length;
        const off = Math.hypot(
          childX - x - radius * Math.sin(angle),
          childY - y + radius * Math.cos(angle),
        );
        assert.ok(off < 0.1, `child ${i} is ${off} px off`);
      });
    };
    await assertRing(80);
    await page.getByRole('button', { name: 'Cut' }).click();
    await page.locator('my-ring').evaluate((ring) => {
      ring.radius = 60;
      ring.append(Object.assign(document.createElement('nc-circle'), { radius: 9 }));
    });
    await assertRing(60);
  });

  it('behaviour bobs what has its attribute, in a layout too, and then lets the canvas rest', async (test) => {
    const page = await openExample(test, 'docs/extensions.md', 'bob');
    const offsetOf = (target) =>
      target.getBoundingClientRect().y - target.nextElementSibling.getBoundingClientRect().y;
    await page.waitForFunction(`(${offsetOf})(document.querySelector('[bob]')) > 2`);
    const outcome = await page.locator('[bob]').evaluate(async (target) => {
      const canvas = target.closest('nc-canvas');
      target.id = 'was-bobbing';
      target.removeAttribute('bob');
      await canvas.updateComplete;
      const { frames } = canvas.stats;
      for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
      return [target.y, canvas.stats.frames - frames];
    });
    assert.deepEqual(outcome, [0, 0]);
    assert.equal(await page.locator('#was-bobbing').evaluate(offsetOf), 0);
  });

  it('widget counts by mouse and by keyboard', async (test) => {
    const page = await openExample(test, 'docs/extending.md', 'my-stepper');
    await page.getByRole('button', { name: 'More' }).first().click();
    await page.keyboard.press('Enter');
    assert.equal(
      await page
        .locator('my-stepper')
        .first()
        .evaluate(({ value }) => value),
      4,
    );
  });
});
