import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { findBrowser } from '../../scripts/browser.mjs';

function folderWith(test, files) {
  const folder = mkdtempSync(join(tmpdir(), 'nc-elements-'));
  test.after(() => rmSync(folder, { recursive: true }));
  for (const name of ['src', 'elements']) mkdirSync(join(folder, name));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

describe('the import check', () => {
  /** Files of which each imports the next. */
  const chain = (statement, ...paths) =>
    Object.fromEntries(
      paths
        .slice(0, -1)
        .map((path, i) => [
          path,
          statement.replace('?', `./${posix.relative(dirname(path), paths[i + 1])}`),
        ]),
    );
  const value = (...paths) => chain("import '?';", ...paths);
  const type = (...paths) => chain("import type { A } from '?';", ...paths);
  const CASES = [
    ['a cycle', value('src/game/a.ts', 'src/game/b.ts', 'src/game/a.ts'), 1],
    ['an element in the engine', type('src/game/a.ts', 'elements/game/b.ts'), 1],
    ['the engine in an element', value('elements/game/b.ts', 'src/game/a.ts'), 0],
    [
      'an earlier layer',
      value('src/core/stage/a.ts', 'src/core/scene/b.ts', 'src/core/math/c.ts'),
      0,
    ],
    ['a type of a later layer', type('src/core/scene/a.ts', 'src/core/stage/b.ts'), 1],
    [
      'an inline type of a later layer',
      chain("let a: import('?').A;", 'src/core/math/a.ts', 'src/core/dom/b.ts'),
      1,
    ],
    ['a folder that is in no layer', { 'src/core/misc/a.ts': '' }, 1],
    ['a family in the core', type('elements/base/a.ts', 'src/motion/b.ts'), 1],
    ['the door in a family', value('src/game/a.ts', 'src/core/extension.ts'), 0],
    ['the core past its door', type('elements/game/a.ts', 'src/core/scene/b.ts'), 1],
    ['a family that the entry brings', value('src/game/a.ts', 'src/motion/b.ts'), 0],
    ['one that it does not', type('src/motion/a.ts', 'src/game/b.ts'), 1],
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
