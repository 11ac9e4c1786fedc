// Loads real files from other projects, which are not part of this one. Build first, then:
//   NC_CORPUS=<folder> node --test test/corpus/corpus.test.mjs
// The folder holds atlas/, font/, map/ and svg/, and a folder `samples` beside it can hold angled-maps/ and
// odd-maps/. Beside each map is <name>.reference.png, from Tiled.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { complaintsOf, serve, usePages } from '../pages/support.mjs';

const folder = process.env.NC_CORPUS;
const skip =
  !(folder && existsSync(folder)) &&
  `no corpus: NC_CORPUS is ${folder ? `"${folder}", which is absent` : 'not set'}`;

/** What some files are meant to be warned of. A name with `%20` is first asked for with a space. */
const COMPLAINTS = {
  'odd-maps/stale-gid.tmx': /^[^\n]*tiles that no tileset has are left empty: 9\b.*$/,
  'odd-maps/unused-tileset-missing.tmx': /an unused tileset is left out: .*gone\.tsx/,
  'odd-maps/percent-name.tmx': /^(?:Failed to load resource.*\n?)+$/,
};

describe('the corpus', { skip }, () => {
  assert.ok(existsSync('dist/nc-elements.js'), 'there is no build; run `npm run build` first');
  const open = usePages();
  const samples = join(folder, '../samples');
  const paths = new Map(
    [
      [folder, ''],
      [samples, 'angled-maps'],
      [samples, 'odd-maps'],
    ]
      .filter((parts) => existsSync(join(...parts)))
      .flatMap(([root, inner]) =>
        readdirSync(join(root, inner), { recursive: true }).map((name) => [
          join(inner, name).replaceAll('\\', '/'),
          join(root, inner, name),
        ]),
      ),
  );
  const names = [...paths.keys()];
  const read = (name) => readFileSync(paths.get(name));
  const files = {
    '/': '<!doctype html><title>Corpus</title><script type="module" src="/test/corpus/page.js"></script>',
  };
  for (const name of names.filter((path) => /\.\w+$/.test(path)))
    files[encodeURI(`/corpus/${name}`)] = read(name);

  const KINDS = {
    checkAtlas: (name) => /^atlas\/.*\.json$/.test(name),
    checkFont: (name) => /^font\/.*\.fnt$/.test(name),
    checkMap: (name) =>
      /^(?:map|\w+-maps)\/.*\.(?:tm[xj]|json)$/.test(name) && /layer|<map/.test(read(name)),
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
        const complaints = complaintsOf(page).join('\n');
        assert.match(complaints, COMPLAINTS[name] ?? /^$/);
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
