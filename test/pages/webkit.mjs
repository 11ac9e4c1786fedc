// Drives WebKitGTK, the nearest thing to Safari on Linux, through its WebDriver server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { after, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Returns a function that opens a URL, as a page with a little of Playwright's interface. */
export function useWebKit() {
  let driver;
  let address;

  async function send(path, body, method = 'POST') {
    const response = await fetch(address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  before(
    async ({ signal }) => {
      const port = await freePort();
      address = `http://127.0.0.1:${port}`;
      const command = ['-a', '-s', '-screen 0 1280x900x24', 'WebKitWebDriver', `--port=${port}`];
      driver = spawn('xvfb-run', command, { stdio: 'ignore', detached: true });
      // The driver gives no sign when it starts to listen.
      while (!(await fetch(`${address}/status`).catch(() => false)))
        await setTimeout(50, undefined, { signal });
      const alwaysMatch = { timeouts: { script: 60_000 } };
      const { sessionId } = await send('/session', { capabilities: { alwaysMatch } });
      address += `/session/${sessionId}`;
      await send('/window/rect', { x: 0, y: 0, width: 1200, height: 800 });
    },
    { timeout: 60_000 },
  );
  after(() => process.kill(-driver.pid));

  const execute = (script, ...args) => send('/execute/sync', { script: `return ${script}`, args });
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
