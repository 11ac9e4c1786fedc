// Pages that were written for version 0.1.0, and what it stored, against what that version did with them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { buildCommit, FIRST_RELEASE, hasCommit } from '../../scripts/release.mjs';
import { describeScene, fixture, settled, visit, VISITS } from '../released/visits.mjs';
import { serve, usePages } from './support.mjs';

const recordOf = (name) => JSON.parse(fixture(`${name}.json`));
const withMarkup = (name) =>
  fixture(`${name}.html`).replace(/<nc-canvas.*<\/nc-canvas>/s, () => recordOf(name).markup);

describe('what was made with version 0.1.0', () => {
  const open = usePages();
  const pageOf = async (test, html, dist = 'dist') =>
    open(await serve(test, { '/kit.js': readFileSync(join(dist, 'nc-elements.js')), '/': html }));

  async function withStorage(test, name) {
    const stored = JSON.stringify(recordOf(name).storage);
    const page = await pageOf(
      test,
      fixture(`${name}.html`).replace(
        '<script',
        `<script>Object.assign(localStorage, ${stored})</script>$&`,
      ),
    );
    await settled(page);
    return page;
  }

  for (const name in VISITS) {
    it(`behaves as it did: the ${name} page`, async (test) => {
      const { seen, storage } = await visit(await pageOf(test, fixture(`${name}.html`)), name);
      assert.deepEqual([seen, storage], [recordOf(name).seen, recordOf(name).storage]);
    });

    it(`opens whole: the ${name} document`, async (test) => {
      const page = await pageOf(test, withMarkup(name));
      assert.deepEqual(await describeScene(page), recordOf(name).scene);
    });

    const skip =
      !hasCommit(FIRST_RELEASE) && 'this clone does not have the commit of version 0.1.0';
    it(`looks as it did: the ${name} document`, { skip }, async (test) => {
      const pictures = [];
      for (const dist of [buildCommit(FIRST_RELEASE), 'dist']) {
        const page = await pageOf(test, withMarkup(name), dist);
        await settled(page);
        const pixels = await page.locator('nc-canvas').evaluate(({ canvas }) => {
          const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
          copy.drawImage(canvas, 0, 0);
          return copy.getImageData(0, 0, canvas.width, canvas.height).data.join();
        });
        pictures.push(pixels.split(','));
      }
      const [then, now] = pictures;
      assert.ok(new Set(then).size > 50, 'It is blank');
      assert.equal(then.filter((value, i) => Math.abs(value - now[i]) > 24).length, 0);
    });
  }

  it('keeps its stored view', async (test) => {
    const camera = (await withStorage(test, 'board')).locator('nc-camera');
    assert.deepEqual(await camera.evaluate(({ x, y, zoom }) => [x, y, zoom]), [260, 150, 1.25]);
  });

  it('keeps its stored volumes', async (test) => {
    const page = await withStorage(test, 'game');
    assert.deepEqual(await page.evaluate(() => window.volumes()), [0.25, 0.8]);
  });
});
