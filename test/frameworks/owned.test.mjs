// The manual's pattern for a value that an app clamps or refuses, under the real React and Vue.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { examplesIn } from '../pages/docs-fixtures.mjs';
import { hover, serve, usePages } from '../pages/support.mjs';
import { install, useFolder } from './projects.mjs';

describe('an app that owns its state and history', () => {
  const open = usePages();
  const project = useFolder();
  before(() => install(project, 'react', 'react-dom', 'vue'));

  async function openApp(test, source) {
    const { outputFiles } = await build({
      ...source,
      nodePaths: [join(project, 'node_modules')],
      ...{ bundle: true, write: false, format: 'esm', jsx: 'automatic' },
    });
    return open(
      await serve(test, {
        '/app.js': `import '/dist/nc-elements.js';${outputFiles[0].text}`,
        '/': '<!doctype html><html lang="en"><main></main><script type="module" src="/app.js"></script>',
      }),
    );
  }

  it('follows the manual’s recipe for React state', async (test) => {
    const contents = `${examplesIn('docs/recipes.md', 'jsx')[0].replace("import 'nc-elements';", '')}
      import { createRoot } from 'react-dom/client';
      createRoot(document.querySelector('main')).render(<Board />);`;
    const page = await openApp(test, { stdin: { contents, loader: 'jsx', resolveDir: project } });
    await page.locator('nc-rect').waitFor({ state: 'attached' });
    const { x, y } = await hover(page, 'nc-rect');
    await page.mouse.down();
    await page.mouse.move(x + 50, y, { steps: 2 });
    await page.mouse.up();
    assert.equal(await page.locator('nc-rect').evaluate((rect) => rect.x), 70);
    await page.keyboard.press('Delete');
    await page.locator('nc-rect').waitFor({ state: 'detached' });
  });

  for (const file of ['react.jsx', 'vue.js']) {
    it(`has its values shown, however it limits them, in ${file}`, async (test) => {
      const page = await openApp(test, { entryPoints: [`test/frameworks/owned/${file}`] });
      async function expectEverywhere(state) {
        await page.getByText(JSON.stringify(state)).waitFor();
        const shown = await page
          .locator('#card, #ball, nc-input')
          .evaluateAll((all) => all.map(({ x, value }) => value ?? x));
        assert.deepEqual(shown, Object.values(state));
      }

      await page.getByRole('textbox').press('End');
      await page.keyboard.type('cde');
      // The second drag of each leaves the state as it was, so nothing is rendered again.
      for (const id of ['#ball', '#ball', '#card', '#card']) {
        const { x, y } = await hover(page, id);
        await page.mouse.down();
        await page.mouse.move(x + 150, y, { steps: 2 });
        await page.mouse.up();
      }
      await expectEverywhere({ card: 100, ball: 100, name: 'abc' });
      await page.keyboard.press('Control+z');
      await expectEverywhere({ card: 20, ball: 100, name: 'abc' });
    });
  }
});
