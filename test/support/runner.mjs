// The server's side of the browser tests.
import { appendFileSync } from 'node:fs';
import { relative } from 'node:path';
import { FAMILY_ENTRIES } from '../../scripts/bundle.mjs';
import { bidiSession } from './bidi.mjs';
import { WebDriverPage } from './webdriver.mjs';

const ENTRIES = {
  'nc-elements': 'define',
  'nc-elements/extension': 'extension',
  'nc-elements/widget': 'widget',
  'nc-elements/widgets': 'widgets',
};

/** Lets tests import the package by name, and get the source or the build. */
export function packageAlias(built) {
  const sourceOf = (entry) => FAMILY_ENTRIES[entry] ?? `elements/${entry}.ts`;
  const pathOf = (entry) => (built ? `/dist/${entry}.js` : `/${sourceOf(entry)}`);
  return {
    name: 'package-alias',
    resolveImport: ({ source }) => (source in ENTRIES ? pathOf(ENTRIES[source]) : undefined),
  };
}

/** Sends a DevTools command to the test's own page: wheels, touches, screenshots, collection. */
export function devtoolsCommand() {
  const sessions = new WeakMap();
  return {
    name: 'devtools',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return;
      const page = session.browser.getPage(session.id);
      if (page instanceof WebDriverPage) return page.send(payload.method, payload.params);
      if (!sessions.has(page))
        sessions.set(
          page,
          page.browser().protocol === 'cdp' ? page.createCDPSession() : bidiSession(page),
        );
      return (await sessions.get(page)).send(payload.method, payload.params);
    },
  };
}

/** `?hold=name` keeps a response back until `/release/name`; `?cors` allows any origin; and
 * `?fail-once=name` refuses the first request with that name. */
export function heldResponses() {
  const gates = new Map();
  const refused = new Set();
  const gate = (name) => {
    if (!gates.has(name)) {
      let open;
      gates.set(name, { opened: new Promise((resolve) => (open = resolve)), open });
    }
    return gates.get(name);
  };
  return async (context, next) => {
    if (context.path.startsWith('/release/')) {
      gate(context.path.split('/')[2]).open();
      context.status = 204;
      return;
    }
    const { 'fail-once': name } = context.query;
    if (name && !refused.has(name)) {
      refused.add(name);
      // Written directly, since the runner would have the browser cache the refusal.
      context.respond = false;
      context.res.writeHead(503, { 'Cache-Control': 'no-store' }).end();
      return;
    }
    if (context.query.hold) await gate(context.query.hold).opened;
    if ('cors' in context.query) context.set('Access-Control-Allow-Origin', '*');
    await next();
  };
}

/** Prints the counts, and adds them to the file that `scripts/test.mjs` sums. */
export function totalsReporter() {
  const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
  return {
    onTestRunFinished({ sessions }) {
      const tests = sessions.flatMap(({ testResults }) => testsOf(testResults));
      const passed = tests.filter((test) => test.passed).length;
      const skipped = tests.filter((test) => test.skipped).length;
      const failures = sessions.flatMap(({ browser, testFile, testResults, errors }) =>
        [...testsOf(testResults).filter((test) => !test.passed && !test.skipped), ...errors].map(
          ({ name, message, error }) =>
            `${process.env.NC_BROWSER ?? browser.name}, ${relative('.', testFile)}: ${name}: ${error?.message ?? message}`,
        ),
      );
      console.log(`Browser tests: ${passed} ok, ${failures.length} not ok, ${skipped} skipped`);
      if (process.env.NC_TOTALS)
        appendFileSync(process.env.NC_TOTALS, `${JSON.stringify({ passed, failures })}\n`);
    },
  };
}

/** Gives each test file a tab of its own. After two fingers, a tab's later pages get no touches. */
export function withFreshTabs(launcher) {
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stopSession(id);
    for (const page of launcher.inactivePages.splice(0)) await page.puppeteerPage.close();
    return result;
  };
  return launcher;
}
