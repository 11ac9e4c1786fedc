// A Vitest app under jsdom and happy-dom, installed from the packed tarball. Each of its tests counts as one here.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { examplesIn } from '../pages/docs-fixtures.mjs';
import { pack, QUIETLY, run, useFolder } from './projects.mjs';

describe('Vitest', () => {
  const project = useFolder();

  it('installs', () => {
    cpSync('test/frameworks/vitest', project, {
      recursive: true,
      filter: (path) => !/node_modules/.test(path),
    });
    cpSync('test/support/families.js', join(project, 'families.js'));
    writeFileSync(join(project, 'manual.spec.jsx'), examplesIn('docs/testing.md', 'jsx')[0]);
    const tarball = pack(project);
    run(project, `npm ci --include=dev --ignore-scripts ${QUIETLY}`);
    run(project, `npm install --no-save --include=dev --ignore-scripts ${QUIETLY} "${tarball}"`);
  });

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`runs under ${environment}`, async (test) => {
      const report = join(project, `${environment}.json`);
      const options = [
        `--project=${environment}*`,
        '--reporter=default',
        '--reporter=json',
        `--outputFile=${report}`,
      ];
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        ['node_modules/vitest/vitest.mjs', 'run', ...options],
        {
          cwd: project,
          encoding: 'utf8',
        },
      );
      const { testResults } = JSON.parse(readFileSync(report, 'utf8'));
      for (const { name, assertionResults } of testResults) {
        for (const { fullName, status, failureMessages } of assertionResults) {
          await test.test(`${basename(name)}: ${fullName}`, () =>
            assert.equal(status, 'passed', failureMessages.join('\n')),
          );
        }
      }
      // An error outside any test shows only here.
      assert.equal(status, 0, stdout + stderr);
      assert.equal(testResults.length, 4);
    });
  }
});
