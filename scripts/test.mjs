// Runs every test, and ends with the totals. Arguments go to web-test-runner, which then runs alone.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { ensureBrowser, findFirefox } from './browser.mjs';

const TOTALS = '.cache/totals';
const RUNNER = 'node_modules/@web/test-runner/dist/bin.js';
const VITE = 'node_modules/vite/bin/vite.js';

rmSync(TOTALS, { recursive: true, force: true });
mkdirSync(TOTALS, { recursive: true });
const env = { ...process.env, CHROME_PATH: await ensureBrowser(), NC_TOTALS: `${TOTALS}/browser` };
const node = (args, more) =>
  spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...env, ...more } }).status === 0;

const outcomes = [];
if (process.argv.length > 2) {
  outcomes.push(node([RUNNER, '--group=default', ...process.argv.slice(2)]));
} else {
  // The build renames internals, so it is the build that has to pass.
  outcomes.push(node(['scripts/build.mjs']));
  outcomes.push(node([VITE, 'build', '--logLevel=error']));
  outcomes.push(node([RUNNER], { NC_ENTRY: 'dist/define.js' }));
  if (findFirefox())
    outcomes.push(node([RUNNER], { NC_ENTRY: 'dist/define.js', NC_BROWSER: 'firefox' }));
  else console.log('Firefox was not found, so the browser tests ran in Chromium alone.');
  outcomes.push(
    node([
      '--test',
      '--test-concurrency=1',
      '--test-reporter=spec',
      '--test-reporter-destination=stdout',
      '--test-reporter=./test/support/node-totals.mjs',
      `--test-reporter-destination=${TOTALS}/node`,
      ...['test/pages', 'test/frameworks'].flatMap((folder) =>
        readdirSync(folder)
          .filter((name) => name.endsWith('.test.mjs'))
          .map((name) => `${folder}/${name}`),
      ),
      ...(process.env.NC_CORPUS ? ['test/corpus/corpus.test.mjs'] : []),
    ]),
  );
}

const rows = readdirSync(TOTALS)
  .flatMap((name) => readFileSync(`${TOTALS}/${name}`, 'utf8').trim().split('\n'))
  .map((line) => line.split(' ').map(Number));
const sum = (column) => rows.reduce((total, row) => total + row[column], 0);
// A step that dies before it can count its tests is a failure too.
const failed = Math.max(sum(1), outcomes.filter((ok) => !ok).length);
console.log(`${sum(0)} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
