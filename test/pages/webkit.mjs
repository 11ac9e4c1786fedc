// Drives a page in WebKitGTK.
import { after, before } from 'node:test';
import { startWebKit } from '../support/webkit-driver.mjs';

/** Returns a function that opens a URL, as a page with a little of Playwright's interface. */
export function useWebKit() {
  let send, execute, stop;

  before(async () => {
    ({ send, execute, stop } = await startWebKit());
    await send('/window/rect', { x: 0, y: 0, width: 1200, height: 800 });
  });
  after(() => stop?.());

  const page = {
    evaluate: (run, argument) => execute(`(${run})(arguments[0])`, argument),
    locator: (selector) => ({
      evaluateAll: (run, argument) =>
        execute(
          `(${run})([...document.querySelectorAll(arguments[0])], arguments[1])`,
          selector,
          argument,
        ),
    }),
    click(x, y) {
      const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const actions = [{ type: 'pointerMove', x, y }, ...press];
      return send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
  };
  return async (url) => {
    await send('/url', { url });
    // The driver answers before the page's modules have run.
    await page.evaluate(
      () =>
        document.readyState === 'complete' ||
        new Promise((resolve) => addEventListener('load', () => resolve(true))),
    );
    return page;
  };
}
