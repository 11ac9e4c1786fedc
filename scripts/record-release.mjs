// Visits the pages in test/released/ with the first release, and writes down what it did and stored.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { serve, usePages } from '../test/pages/support.mjs';
import { describeScene, fixture, visit, VISITS } from '../test/released/visits.mjs';
import { buildCommit, FIRST_RELEASE } from './release.mjs';

describe('recording the release', () => {
  const open = usePages();
  const kit = readFileSync(join(buildCommit(FIRST_RELEASE), 'nc-elements.js'));

  for (const name in VISITS) {
    it(name, async (test) => {
      const page = await open(await serve(test, { '/kit.js': kit, '/': fixture(`${name}.html`) }));
      const record = { ...(await visit(page, name)), scene: await describeScene(page) };
      writeFileSync(`test/released/0.1.0/${name}.json`, `${JSON.stringify(record, null, 2)}\n`);
    });
  }
});
