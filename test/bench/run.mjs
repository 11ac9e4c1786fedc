// Usage: npm run bench -- [scene...] [--rounds=3] [--only=nc-elements,Leafer] [--scale=0.1]
//        npm run bench -- [scene...] --against=<commit>
//        npm run bench -- <scene of pages/> --profile=<file> --trace=<file>
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';
import { launchBrowser } from '../../scripts/browser.mjs';
import { BUDGETS, bundleSize } from '../../scripts/bundle-size.mjs';
import { buildCommit } from '../../scripts/release.mjs';
import { FLOOR, measureCpuTime } from './cpu-time.mjs';
import { CONTENDERS, TARGETS, WIDGET_TARGETS } from './targets.mjs';

/** Mean difference, out of 255, allowed between pictures. A stale or shifted frame is far above. */
const PICTURE_TOLERANCE = 4;
/** Peers judge the edge of a shape by its pixels, or give it some slack. */
const LEAST_PICK_AGREEMENT = 0.75;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    only: { type: 'string' },
    scale: { type: 'string', default: '1' },
    against: { type: 'string' },
    profile: { type: 'string' },
    trace: { type: 'string' },
  },
});
const chosen = (names) => names.filter((name) => options.only?.split(',').includes(name) ?? true);

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
/** Builds and serves the benchmark with some build of the kit. */
async function serve(name, dist) {
  const config = {
    configFile: false,
    root: path('.'),
    logLevel: 'error',
    resolve: {
      alias: [{ find: /.*\/dist\/nc-elements\.js$/, replacement: join(dist, 'nc-elements.js') }],
    },
    build: {
      outDir: path(`../../.cache/${name}`),
      emptyOutDir: true,
      target: 'es2022',
      minify: false,
      // An earlier commit can lack what a later scene imports.
      rolldownOptions: { shimMissingExports: true },
    },
    // An isolated page gets a finer clock.
    preview: {
      host: '127.0.0.1',
      headers: {
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      },
    },
  };
  await build(config);
  return preview(config);
}

const server = await serve('bench', path('../../dist'));
const earlier = options.against && (await serve('bench-earlier', buildCommit(options.against)));
const browser = await launchBrowser(['--enable-unsafe-swiftshader']);

async function openPage(from = server) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  await page.evaluateOnNewDocument(() => {
    const request = window.requestAnimationFrame;
    window.frameRequests = 0;
    window.requestAnimationFrame = (callback) => (window.frameRequests++, request(callback));
  });
  const devtools = await page.createCDPSession();
  // The bytes of the JavaScript heap with its typed arrays, and those of the browser's own objects.
  await page.exposeFunction('weighHeap', async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    const usage = await devtools.send('Runtime.getHeapUsage');
    return [usage.usedSize + usage.backingStorageSize, usage.embedderHeapUsedSize];
  });
  await page.goto(`${from.resolvedUrls.local[0]}?scale=${options.scale}`);
  return {
    call: (...args) => page.evaluate((name, ...rest) => window[name](...rest), ...args),
    close: () => context.close(),
    devtools,
    tracing: page.tracing,
    mouse: page.mouse,
    keyboard: page.keyboard,
  };
}

async function inFreshPage(...args) {
  const page = await openPage();
  const result = await page.call(...args);
  await page.close();
  return result;
}

/** Each contender's results. They take turns of a few frames, so a slow spell falls on everyone. */
async function measureInTurns(
  kind,
  names,
  scene,
  rounds = Number(options.rounds),
  entrantOf = (name) => [name, server],
) {
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const pages = {};
    for (const queue = [...names]; queue.length;) {
      const name = queue.shift();
      const [contender, from] = entrantOf(name);
      pages[name] ??= await openPage(from);
      const result = await pages[name].call('takeTurn', kind, contender, scene);
      if (result) {
        results[name].push(result);
        await pages[name].close();
      } else {
        queue.push(name);
      }
    }
  }
  return results;
}

const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1];
const mean = (list) => list.reduce((sum, value) => sum + value, 0) / list.length;
const figure = (value) => String(Number(value.toPrecision(3)));
const verdict = (met) => (met ? 'met' : 'MISSED');

/** Describes how a result compares with the hand-written loop's, and fails the run if it is off. */
function compare({ picture, picked }, reference) {
  const difference = mean(picture.map((value, i) => Math.abs(value - reference.picture[i])));
  const agreement = picked ? mean(picked.map((index, i) => +(index === reference.picked[i]))) : 1;
  const same = difference <= PICTURE_TOLERANCE && agreement >= LEAST_PICK_AGREEMENT;
  if (!same) process.exitCode = 1;
  const picks = picked ? `, ${Math.round(agreement * 100)}% of picks agree` : '';
  return `${same ? 'same picture' : 'DIFFERENT'} (off by ${difference.toFixed(2)}${picks})`;
}

async function runScene(scene) {
  const { title, limits, heapLimit, rounds = Infinity, ...more } = TARGETS[scene];
  const contenders = chosen(more.contenders ?? CONTENDERS);
  const results = await measureInTurns(
    'measure',
    contenders,
    scene,
    Math.min(rounds, options.rounds),
  );
  const [reference] =
    results['by hand'] ?? (await measureInTurns('measure', ['by hand'], scene, 1))['by hand'];
  const medians = {};
  console.log(`\n${title}`);
  for (const name of contenders) {
    medians[name] = median(results[name].flatMap(({ times }) => times));
    const time = `${figure(medians[name])} ms`.padStart(11);
    const last = results[name].at(-1);
    const [script, browsers] = last.heap?.map((bytes) => (bytes / 1e6).toFixed(1)) ?? [];
    const heap = script ? `; ${script} MB of JS heap, ${browsers} MB of the browser's` : '';
    console.log(`  ${name.padEnd(14)}${time}   ${compare(last, reference)}${heap}`);
  }
  const heapOf = (name) => results[name]?.at(-1).heap?.[0];
  const heapRatio = heapOf('nc-elements') / heapOf('Leafer');
  if (heapRatio) {
    console.log(
      `  ${figure(heapRatio)}× Leafer's JS heap; target ${heapLimit}×: ${verdict(heapRatio <= heapLimit)}`,
    );
  }
  for (const [label, baseline, limit] of limits) {
    const ratio = medians['nc-elements'] / baseline(medians);
    if (ratio)
      console.log(`  ${figure(ratio)}× ${label}; target ${limit}×: ${verdict(ratio <= limit)}`);
  }
}

async function runWidgets(scene) {
  const [title, label, limit] = WIDGET_TARGETS[scene];
  const { ours: results } = await measureInTurns('measureWidgets', ['ours'], scene);
  const middle = (action, field) => median(results.flatMap((result) => result[action][field]));
  const everything = middle('everything', 'times');
  console.log(
    `\n${title} (${results[0].change.drawn} drawn; ${label} takes ${figure(everything)} ms)`,
  );
  for (const [name, field] of Object.entries({
    'the frame': 'frameTimes',
    'with the input': 'times',
  })) {
    const time = middle('change', field);
    const target = limit ? `; target ${limit}×: ${verdict(time / everything <= limit)}` : '';
    console.log(`  ${name}: ${figure(time)} ms, ${figure(time / everything)}×${target}`);
  }
}

async function runComparison(scene) {
  const names = chosen(scene.contenders);
  const results = await measureInTurns('measureComparison', names, scene);
  const medians = {};
  console.log(`\n${scene.title}`);
  for (const name of names) {
    medians[name] = median(results[name].flatMap(({ times }) => times));
    const time = `${figure(medians[name])} ms`.padStart(11);
    console.log(`  ${name.padEnd(26)}${time}   ${results[name].at(-1).note ?? ''}`);
  }
  for (const [name, baseline, limit] of scene.limits) {
    const ratio = medians[name] / medians[baseline];
    const target = `target ${limit}×: ${verdict(ratio <= limit)}`;
    if (ratio) console.log(`  ${name} is ${figure(ratio)}× ${baseline}; ${target}`);
  }
}

async function runPageScene(scene) {
  const [ours, ...peers] = scene.contenders;
  const entrants = earlier
    ? [
        { name: ours, from: server },
        { name: options.against, contender: ours, from: earlier },
      ]
    : chosen(scene.contenders).map((name) => ({ name, from: server }));
  const openPages = () =>
    Promise.all(
      entrants.map(async ({ name, contender = name, from }) => ({
        name,
        contender,
        page: await openPage(from),
      })),
    );
  const rounds = [];
  for (let round = 0; round < options.rounds; round++) {
    rounds.push(await measureCpuTime(scene, openPages, options));
  }
  console.log(`\n${scene.title}`);
  const medians = {};
  for (const { name } of entrants) {
    medians[name] = median(rounds.flatMap((times) => times[name]));
    console.log(`  ${name.padEnd(26)}${`${figure(medians[name])} ms`.padStart(11)} of CPU time`);
  }
  const best = Math.min(...peers.map((name) => medians[name]));
  const ratio = medians[ours] / Math.max(FLOOR, best);
  const label = peers.length > 1 ? 'the best peer' : peers[0];
  if (ratio)
    console.log(
      `  ${figure(ratio)}× ${label}; target ${scene.limit}×: ${verdict(ratio <= scene.limit)}`,
    );
}

/** Holds each of the kit's contenders in a scene against the same one in an earlier build. */
async function runAgainst(scene, comparison) {
  const builds = { now: server, then: earlier };
  const report = (label, timesOf) => {
    const [now, then] = ['now', 'then'].map((build) => median(timesOf(build)));
    console.log(
      `${label.padEnd(44)}${figure(now).padStart(7)} ms, ${figure(now / then)}× ${options.against}`,
    );
  };
  const inBoth = (kind, name, what) =>
    measureInTurns(kind, Object.keys(builds), what, undefined, (build) => [name, builds[build]]);
  if (scene in WIDGET_TARGETS) {
    const results = await inBoth('measureWidgets', 'ours', scene);
    for (const action of ['change', 'everything']) {
      report(`${scene}: ${action}`, (build) =>
        results[build].flatMap((result) => result[action].times),
      );
    }
    return;
  }
  const isOurs = (name) => !/Konva|Leafer|PixiJS|^by hand$/.test(name);
  for (const name of comparison?.contenders.filter(isOurs) ?? ['nc-elements']) {
    const kind = comparison ? 'measureComparison' : 'measure';
    const results = await inBoth(kind, name, comparison ?? scene);
    report(comparison ? `${scene}: ${name}` : scene, (build) =>
      results[build].flatMap(({ times }) => times),
    );
    const [now, then] = ['now', 'then'].map((build) => results[build].at(-1).heap?.[0]);
    if (now) console.log(`  its JS heap is ${figure(now / then)}×`);
  }
}

try {
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, no GPU`);
  const comparisons = await inFreshPage('listComparisons');
  const pageScenes = await inFreshPage('listPageScenes');
  const all = Object.keys({ ...TARGETS, ...WIDGET_TARGETS, ...comparisons, ...pageScenes });
  const unknown = positionals.find((scene) => !all.includes(scene));
  if (unknown) throw new Error(`There is no scene "${unknown}". The scenes: ${all.join(', ')}.`);
  for (const scene of positionals.length ? positionals : all) {
    if (scene in pageScenes) await runPageScene(pageScenes[scene]);
    else if (earlier) await runAgainst(scene, comparisons[scene]);
    else if (scene in comparisons) await runComparison(comparisons[scene]);
    else await (scene in TARGETS ? runScene : runWidgets)(scene);
  }
  const frames = await inFreshPage('countIdleFrames', 'nc-elements');
  console.log(`\nIdle: ${frames} frame callbacks in a second; target 0: ${verdict(!frames)}`);
  const { upFront, onDemand } = await bundleSize(path('../../dist/core.js'));
  const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  console.log(
    `nc-elements/core: ${kB(upFront)} gzipped, and ${kB(onDemand)} on demand; ` +
      `its alarm is at ${kB(BUDGETS.core)}`,
  );
} finally {
  await browser.close();
  await server.close();
  await earlier?.close();
}
