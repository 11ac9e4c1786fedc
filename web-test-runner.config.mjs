import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { browserArguments, ensureBrowser, findFirefox } from './scripts/browser.mjs';
import { pool } from './test/support/pool.mjs';
import {
  devtoolsCommand,
  heldResponses,
  packageAlias,
  totalsReporter,
  withFreshTabs,
} from './test/support/runner.mjs';
import { webkitLauncher } from './test/support/webkit-launcher.mjs';

const { NC_BROWSER, NC_BUILT, NC_RATIOS, NC_SEEDS } = process.env;
const inFirefox = NC_BROWSER === 'firefox';
const inWebKit = NC_BROWSER === 'webkit';
const VIEWPORT = { width: 1000, height: 600 };
/** Much of a test's time is spent waiting for frames. */
const BROWSERS = 3;
const executablePath = inFirefox ? findFirefox() : await ensureBrowser();

const launchOptions = (ratio) =>
  inFirefox
    ? {
        browser: 'firefox',
        executablePath,
        // Lets tests set the preferences behind media features.
        args: ['--remote-allow-system-access'],
        // WebGL on the processor, with no display.
        env: {
          MOZ_WEBGL_FORCE_EGL: '1',
          EGL_PLATFORM: 'surfaceless',
          LIBGL_ALWAYS_SOFTWARE: '1',
          ...process.env,
        },
        extraPrefsFirefox: {
          'layout.css.devPixelsPerPx': String(ratio),
          'general.smoothScroll': false,
          // Otherwise a wheel stays with the last scroller if the mouse has moved within 100 ms of it.
          'mousewheel.transaction.ignoremovedelay': 0,
          'webgl.force-enabled': true,
          // Sound runs with no device, and only after a gesture.
          'media.cubeb.force_mock_context': true,
          'media.autoplay.default': 1,
        },
      }
    : { executablePath, args: [...browserArguments, `--force-device-scale-factor=${ratio}`] };

// One page at a time, since they share the mouse and the focus.
const browser = (ratio = 1) =>
  withFreshTabs(
    chromeLauncher({
      concurrency: 1,
      async createPage({ context }) {
        const page = await context.newPage();
        page.setDefaultNavigationTimeout(90_000);
        const setViewport = page.setViewport.bind(page);
        // A factor of 0 leaves the browser's own pixel ratio alone.
        page.setViewport = () => setViewport({ ...VIEWPORT, deviceScaleFactor: 0 });
        return page;
      },
      launchOptions: launchOptions(ratio),
    }),
  );

// Emulating a pixel ratio leaves layout as it was, so each ratio gets a browser of its own.
const atRatio = (ratio) => ({
  name: `ratio-${ratio}`,
  files: 'test/ratios/*.test.js',
  browsers: [browser(ratio)],
  testRunnerHtml: (runner) => page(runner, `data-ratio="${ratio}"`),
});

const page = (runner, attributes = '') => `<!doctype html>
<html lang="en" ${attributes}>
<body style="margin: 0; font: 16px 'Liberation Sans', Arial, sans-serif">
<script type="module" src="${runner}"></script>`;

const ratios = { firefox: [1.25, 2], webkit: [] }[NC_BROWSER] ?? [1, 1.25, 1.5, 2, 2.625];

export default {
  // With NC_RATIOS, only the groups run.
  files: NC_RATIOS ? undefined : 'test/{src,elements}/**/*.test.js',
  browsers: [
    pool(Array.from({ length: BROWSERS }, () => (inWebKit ? webkitLauncher(VIEWPORT) : browser()))),
  ],
  groups: ratios.map(atRatio),
  concurrentBrowsers: 1,
  nodeResolve: true,
  testRunnerHtml: (runner) => page(runner, NC_SEEDS && `data-seeds="${NC_SEEDS}"`),
  testFramework: {
    config: { timeout: Number(process.env.NC_TIMEOUT ?? 120_000), forbidOnly: true },
  },
  browserStartTimeout: 90_000,
  testsFinishTimeout: 600_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  middleware: [heldResponses()],
  plugins: [
    packageAlias(!!NC_BUILT),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    devtoolsCommand(),
  ],
  reporters: [defaultReporter({ reportTestProgress: false }), totalsReporter()],
};
