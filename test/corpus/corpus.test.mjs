// Loads real files from other projects, which are not part of this one. Build first, then:
//   NC_CORPUS=<folder> node --test test/corpus/corpus.test.mjs
// The folder holds atlas/, font/, map/ and svg/. Beside each map is <name>.reference.png, from Tiled.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { serve, usePages } from '../pages/support.mjs';

const folder = process.env.NC_CORPUS;
const skip =
  !(folder && existsSync(folder)) &&
  `no corpus: NC_CORPUS is ${folder ? `"${folder}", which is absent` : 'not set'}`;

describe('the corpus', { skip }, () => {
  assert.ok(existsSync('dist/nc-elements.js'), 'there is no build; run `npm run build` first');
  const open = usePages();
  const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
  const read = (name) => readFileSync(join(folder, name));
  const files = {
    '/': '<!doctype html><title>Corpus</title><script type="module" src="/test/corpus/page.js"></script>',
  };
  for (const name of names.filter((path) => /\.\w+$/.test(path)))
    files[encodeURI(`/corpus/${name}`)] = read(name);

  const KINDS = {
    checkAtlas: (name) => /^atlas\/.*\.json$/.test(name),
    checkFont: (name) => /^font\/.*\.fnt$/.test(name),
    checkMap: (name) => /^map\/.*\.(?:tm[xj]|json)$/.test(name) && /layer/.test(read(name)),
    checkPaths: (name) => /^svg\/.*\.svg$/.test(name),
  };
  for (const [check, isOne] of Object.entries(KINDS)) {
    const found = names.filter(isOne).sort();
    it(`has files for ${check}`, () => assert.ok(found.length));
    for (const name of found) {
      it(name, async (test) => {
        const page = await open(await serve(test, files));
        const results = await page.evaluate(
          ([method, url]) => window[method](url),
          [check, `/corpus/${name}`],
        );
        assert.ok(results.length);
        for (const { what, painted, wrong, allowed } of results) {
          assert.ok(painted > 0, `${what}: the reference is blank`);
          assert.ok(wrong <= allowed, `${what}: ${wrong} of ${painted} pixels differ`);
        }
        const sum = (key) => results.reduce((total, result) => total + result[key], 0);
        test.diagnostic(
          `${results.length} compared; ${sum('wrong')} of ${sum('painted')} pixels differ`,
        );
      });
    }
  }
});
