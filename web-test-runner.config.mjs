import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { browserArguments, ensureBrowser } from './scripts/browser.mjs';
import {
  devtoolsCommand,
  heldResponses,
  packageAlias,
  totalsReporter,
  withFreshTabs,
} from './test/support/runner.mjs';

const executablePath = await ensureBrowser();

// One page at a time, since they share the mouse and the focus.
const chrome = (...args) =>
  withFreshTabs(
    chromeLauncher({
      concurrency: 1,
      async createPage({ context }) {
        const page = await context.newPage();
        const setViewport = page.setViewport.bind(page);
        // A factor of 0 leaves the browser's own pixel ratio alone.
        page.setViewport = () => setViewport({ width: 1000, height: 600, deviceScaleFactor: 0 });
        return page;
      },
      launchOptions: { executablePath, args: [...browserArguments, ...args] },
    }),
  );

// Emulating a pixel ratio leaves layout as it was, so each ratio gets a browser of its own.
const atRatio = (ratio) => ({
  name: `ratio-${ratio}`,
  files: 'test/ratios/*.test.js',
  browsers: [chrome(`--force-device-scale-factor=${ratio}`)],
  testRunnerHtml: (runner) => page(runner, `data-ratio="${ratio}"`),
});

const page = (runner, attributes = '') => `<!doctype html>
<html lang="en" ${attributes}>
<body style="margin: 0; font: 16px 'Liberation Sans', Arial, sans-serif">
<script type="module" src="${runner}"></script>`;

export default {
  files: 'test/{src,elements}/**/*.test.js',
  browsers: [chrome()],
  groups: [1, 1.25, 1.5, 2, 2.625].map(atRatio),
  concurrentBrowsers: 1,
  nodeResolve: true,
  testRunnerHtml: (runner) =>
    page(runner, process.env.NC_SEEDS && `data-seeds="${process.env.NC_SEEDS}"`),
  testFramework: { config: { timeout: 120_000, forbidOnly: true } },
  testsFinishTimeout: 600_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  middleware: [heldResponses()],
  plugins: [
    packageAlias(process.env.NC_ENTRY ?? 'elements/define.ts'),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    devtoolsCommand(),
  ],
  reporters: [defaultReporter({ reportTestProgress: false }), totalsReporter()],
};
