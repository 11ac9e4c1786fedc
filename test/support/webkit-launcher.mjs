import { WebDriverPage } from './webdriver.mjs';
import { startWebKit } from './webkit-driver.mjs';

/** Runs the test runner's pages in WebKitGTK, one at a time, on a display of its own. */
export function webkitLauncher({ width, height }) {
  let driver;
  let page;

  function stop() {
    driver?.stop();
    driver = undefined;
  }

  return {
    name: 'WebKit',
    async startSession(_, url) {
      if (!driver) {
        driver = await startWebKit({ pageLoadStrategy: 'none' });
        await driver.resize(width, height);
      }
      page = new WebDriverPage(driver);
      await driver.send('/url', { url });
    },
    async stopSession() {
      try {
        await driver.send('/actions', undefined, 'DELETE');
        // There is no window manager to give the focus back, if a test has lost it.
        if (await driver.execute('document.hasFocus()'))
          await driver.send('/url', { url: 'about:blank' });
        else stop();
      } catch {
        // Its page has crashed or hung, which the runner has reported.
        stop();
      }
      return {};
    },
    stop,
    getPage: () => page,
    getBrowserUrl: () => driver.send('/url', undefined, 'GET'),
  };
}
