import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { findBrowser } from '../../scripts/browser.mjs';

function folderWith(test, files) {
  const folder = mkdtempSync(join(tmpdir(), 'nc-elements-'));
  test.after(() => rmSync(folder, { recursive: true }));
  for (const name of ['src', 'elements']) mkdirSync(join(folder, name));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

describe('the import check', () => {
  const CASES = [
    ['a cycle', { 'src/a.ts': "import './b.ts';", 'src/b.ts': "export * from './a.ts';" }, 1],
    ['an element in the engine', { 'src/a.ts': "import type { B } from '../elements/b.ts';" }, 1],
    ['the engine in an element', { 'elements/b.ts': "import '../src/a.ts';", 'src/a.ts': '' }, 0],
  ];
  for (const [name, files, status] of CASES) {
    it(`${status ? 'refuses' : 'allows'} ${name}`, (test) => {
      const run = spawnSync(process.execPath, [
        'scripts/check-imports.mjs',
        folderWith(test, files),
      ]);
      assert.match(String(run.stdout), new RegExp(`${status} problems`));
      assert.equal(run.status, status);
    });
  }
});

describe('finding a browser', () => {
  it('prefers CHROME_PATH to PATH, and says when that is wrong', (test) => {
    const PATH = folderWith(test, { 'google-chrome': '', mine: '' });
    assert.equal(findBrowser({ PATH }), join(PATH, 'google-chrome'));
    assert.equal(findBrowser({ PATH, CHROME_PATH: join(PATH, 'mine') }), join(PATH, 'mine'));
    assert.throws(() => findBrowser({ CHROME_PATH: join(PATH, 'gone') }), /no such file/);
  });
});
