import { WebDriverPage } from './webdriver.mjs';
import { startWebKit } from './webkit-driver.mjs';

/** Runs the test runner's pages in WebKitGTK. Each browser has its own display, mouse and focus. */
export function webkitLauncher({ width, height, concurrency }) {
  const all = new Set();
  const idle = [];
  const sessions = new Map();

  async function start() {
    const driver = await startWebKit({ pageLoadStrategy: 'none' });
    all.add(driver);
    await driver.resize(width, height);
    return driver;
  }

  return {
    name: 'WebKit',
    // The runner's `sendKeys` then uses the page's `keyboard`.
    type: 'puppeteer',
    concurrency,
    async startSession(id, url) {
      const driver = idle.pop() ?? (await start());
      sessions.set(id, { driver, page: new WebDriverPage(driver) });
      await driver.send('/url', { url });
    },
    async stopSession(id) {
      const { driver } = sessions.get(id);
      sessions.delete(id);
      try {
        await driver.send('/actions', undefined, 'DELETE');
        await driver.send('/url', { url: 'about:blank' });
        idle.push(driver);
      } catch {
        // Its page has crashed or hung, which the runner has reported.
        driver.stop();
        all.delete(driver);
      }
      return {};
    },
    async stop() {
      for (const driver of all) driver.stop();
      all.clear();
    },
    isActive: (id) => sessions.has(id),
    getPage: (id) => sessions.get(id).page,
    getBrowserUrl: (id) => sessions.get(id).driver.send('/url', undefined, 'GET'),
  };
}
