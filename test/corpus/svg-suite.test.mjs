// Imports the resvg test suite, which is not part of this project, and compares each file with the
// browser's own picture of it. Build first, then:
//   NC_CORPUS=<folder> node --test test/corpus/svg-suite.test.mjs
// The files are in samples/svg-suite, beside that folder.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { serve, usePages } from '../pages/support.mjs';

const folder = process.env.NC_CORPUS && join(process.env.NC_CORPUS, '../samples/svg-suite');
const skip = !(folder && existsSync(folder)) && `no corpus: ${folder ?? 'NC_CORPUS is not set'}`;

const TARGET = 0.95;

describe('the SVG suite', { skip }, () => {
  const open = usePages();

  it(`imports ${100 * TARGET}% of the files as the browser draws them`, async (test) => {
    assert.ok(existsSync('dist/nc-elements.js'), 'there is no build; run `npm run build` first');
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.svg'));
    const files = names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
    const page = await open(await serve(test, { '/': '<!doctype html><body>' }));
    const failures = await page.evaluate(async (list) => {
      const { importSVG } = await import('/dist/nc-elements.js');
      const { compareImports } = await import('/test/corpus/compare-svg.js');
      return compareImports(importSVG, list);
    }, files);
    for (const failure of failures) test.diagnostic(failure);
    const share = 1 - failures.length / files.length;
    test.diagnostic(`${files.length - failures.length} of ${files.length} match`);
    assert.ok(files.length > 300 && share >= TARGET, `only ${(100 * share).toFixed(1)}% match`);
  });
});
