// The first steps of a new user: an empty project, one install, and a scene.
import assert from 'node:assert/strict';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build, createServer } from 'vite';
import { colorAt, serveFolder, usePages } from '../pages/support.mjs';
import { pack, QUIETLY, run, useFolder } from './projects.mjs';

const pageWith = (script) => `<!doctype html><link rel="icon" href="data:,">${script}
  <nc-canvas><nc-rect width="9" height="9" fill="red"></nc-rect>
  <nc-text y="20" width="40">one two</nc-text><nc-button y="80">Go</nc-button></nc-canvas>`;

const PAGES = {
  'index.html': pageWith(`<script type="module">import 'nc-elements/controls'</script>`),
  'module.html': pageWith(
    '<script type="module" src="node_modules/nc-elements/dist/nc-elements.js"></script>',
  ),
  'auto.html': pageWith(
    '<script type="module" src="node_modules/nc-elements/dist/nc-auto.js"></script>',
  ),
  'classic.html': pageWith(
    '<script src="node_modules/nc-elements/dist/nc-elements.iife.js"></script>',
  ),
};

/** A repository of the files as they are now, committed or not, with nothing built. */
function commit(folder) {
  const files = run('.', 'git ls-files --cached --others --exclude-standard').split('\n');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  const git = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  for (const step of ['init', 'add -A', 'commit -m package']) run(folder, `${git} ${step}`);
  return `git+${pathToFileURL(folder)}`;
}

for (const [source, publish] of Object.entries({ 'a tarball': pack, 'a git URL': commit })) {
  describe(`installed from ${source}`, () => {
    const open = usePages();
    const [origin, project] = [useFolder(), useFolder()];
    const options = { root: project, configFile: false, logLevel: 'error' };

    async function assertDraws(url) {
      const page = await open(url);
      await page.getByRole('button', { name: 'Go' }).click();
      assert.equal(await colorAt(page, 4, 4), '255,0,0,255');
      assert.deepEqual(await page.locator('nc-text').evaluate(({ lines }) => lines), [
        'one',
        'two',
      ]);
    }

    before(() => {
      const files = { ...PAGES, 'package.json': '{}' };
      for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
      run(project, `npm install ${QUIETLY} "${publish(origin)}"`);
    });

    it('draws with no bundler', async (test) => {
      const url = await serveFolder(test, project);
      for (const name of ['module.html', 'auto.html']) await assertDraws(url + name);
    });

    it('draws from file://', () => assertDraws(pathToFileURL(join(project, 'classic.html')).href));

    it('draws when Vite has built it', async (test) => {
      await build(options);
      await assertDraws(await serveFolder(test, join(project, 'dist')));
    });

    it('draws from Vite’s development server', async (test) => {
      const server = await createServer({ ...options, server: { host: '127.0.0.1' } });
      test.after(() => server.close());
      await assertDraws((await server.listen()).resolvedUrls.local[0]);
    });
  });
}
