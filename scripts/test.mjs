// Runs the tests, and ends with the totals.
//   (nothing)         the unit tests, then the browser tests in Chromium against the source
//   --all             those, and then all the rest
//   --all --continue  only the rest, adding to the totals of the run before
//   anything else     goes to web-test-runner, which then runs alone
import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { ensureBrowser, findFirefox, hasWebKit } from './browser.mjs';

const TOTALS = '.cache/totals';
const RUNNER = 'node_modules/@web/test-runner/dist/bin.js';
const VITE = 'node_modules/vite/bin/vite.js';
const BUILT = { NC_BUILT: '1' };
/** The longest property tests try fewer seeds in the second and third browsers. */
const OTHERS = { ...BUILT, NC_SEEDS: process.env.NC_SEEDS ?? '2' };

const args = process.argv.slice(2);
const continues = args.includes('--continue');
if (!continues) rmSync(TOTALS, { recursive: true, force: true });
mkdirSync(TOTALS, { recursive: true });
const env = { ...process.env, CHROME_PATH: await ensureBrowser(), NC_TOTALS: `${TOTALS}/browser` };
const failedSteps = [];

async function node(options, more) {
  const started = Date.now();
  const child = spawn(process.execPath, options, { stdio: 'inherit', env: { ...env, ...more } });
  const code = await new Promise((resolve) => child.on('exit', resolve));
  const step = `${more?.NC_BROWSER ?? ''} ${options.join(' ')}`.trim();
  console.log(`${Math.round((Date.now() - started) / 1000)} s: ${step.slice(0, 80)}`);
  if (code !== 0) failedSteps.push(step);
}

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending) && !name.includes('node_modules'))
    .map((name) => `${folder}/${name}`)
    .sort();

function nodeTests(name, files, ...options) {
  return node([
    ...options,
    '--test',
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./test/support/node-totals.mjs',
    `--test-reporter-destination=${TOTALS}/${name}`,
    ...files,
  ]);
}

const browserTests = (more) => node([RUNNER, '--group=default'], more);

async function quickTests() {
  await nodeTests(
    'unit',
    filesIn('test/unit', '.test.mjs'),
    '--import=./test/support/typescript.mjs',
  );
  await browserTests();
}

async function slowTests() {
  await node(['scripts/build.mjs']);
  await node([VITE, 'build', '--logLevel=error']);
  await node([RUNNER], { ...BUILT, NC_RATIOS: '1' });
  // Chromium has run the tests against the source, so the others run them against the build.
  const [firefox, webkit] = ['firefox', 'webkit'].map((name) => ({ ...OTHERS, NC_BROWSER: name }));
  if (findFirefox()) {
    await browserTests(firefox);
    await node([RUNNER], { ...firefox, NC_RATIOS: '1' });
  } else {
    console.log('Firefox was not found, so Chromium runs its tests.');
    await browserTests(BUILT);
  }
  if (hasWebKit()) await browserTests(webkit);
  else console.log('WebKitWebDriver or xvfb-run was not found, so nothing runs in WebKit.');
  const pages = ['test/pages', 'test/frameworks'].flatMap((folder) => filesIn(folder, '.test.mjs'));
  if (process.env.NC_CORPUS) pages.push(...filesIn('test/corpus', '.test.mjs'));
  await nodeTests('pages', pages, '--test-concurrency=2');
}

if (args.length && !args.includes('--all')) {
  await node([RUNNER, '--group=default', ...args]);
} else {
  if (!continues) await quickTests();
  if (args.includes('--all')) await slowTests();
}

const rows = readdirSync(TOTALS)
  .flatMap((name) => readFileSync(`${TOTALS}/${name}`, 'utf8').trim().split('\n'))
  .filter(Boolean)
  .map((line) => JSON.parse(line));
const passed = rows.reduce((total, row) => total + row.passed, 0);
const failures = rows.flatMap((row) => row.failures);
// Said again here, since the end is all that is kept of a long log.
for (const failure of failures) console.log(`Failed: ${failure.slice(0, 600)}`);
for (const step of failedSteps) console.log(`Failed step: ${step.slice(0, 200)}`);
// A step that dies before it can count its tests is a failure too.
const failed = Math.max(failures.length, failedSteps.length);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
