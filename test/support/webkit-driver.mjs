// Starts WebKitGTK, the nearest thing to Safari on Linux, on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

const TIMEOUT = 90_000;
const ENVIRONMENT = {
  // In this locale the language is en-US.
  LC_ALL: 'C',
  // With no GPU, an emulated one is slower and draws coarser edges. The canvas has an argument for that.
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
};

const ARGUMENTS = ['--automation', '--enable-2d-canvas-acceleration=false'];

/** The driver has to be told where its browser is, to give that arguments. */
function findMiniBrowser() {
  const inside = (folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${folder}/${name}`);
  const libraries = inside('/usr/lib').filter((folder) => folder.includes('-linux-'));
  return ['/usr/lib', '/usr/libexec', ...libraries]
    .filter(existsSync)
    .flatMap(inside)
    .map((folder) => `${folder}/MiniBrowser`)
    .find(existsSync);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Resolves to a WebDriver session: `send` takes a path within it, and `stop` ends it all. */
export async function startWebKit(capabilities) {
  const port = await freePort();
  let address = `http://127.0.0.1:${port}`;
  const command = ['-a', '-s', '-screen 0 1280x900x24', 'WebKitWebDriver', `--port=${port}`];
  const env = { ...process.env, ...ENVIRONMENT };
  const driver = spawn('xvfb-run', command, { env, stdio: 'ignore', detached: true });
  await once(driver, 'spawn');

  function stop() {
    process.off('exit', stop);
    if (driver.exitCode === null) process.kill(-driver.pid);
  }
  process.on('exit', stop);

  async function send(path, body, method = 'POST') {
    const signal = AbortSignal.timeout(TIMEOUT);
    const response = await fetch(address + path, { method, body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  try {
    // The driver gives no sign when it starts to listen.
    const signal = AbortSignal.timeout(TIMEOUT);
    while (!(await fetch(`${address}/status`).catch(() => false)))
      await setTimeout(50, undefined, { signal });
    const alwaysMatch = {
      timeouts: { script: 60_000 },
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ARGUMENTS },
      ...capabilities,
    };
    const { sessionId } = await send('/session', { capabilities: { alwaysMatch } });
    address += `/session/${sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const execute = (script, ...args) => send('/execute/sync', { script: `return ${script}`, args });

  /** Sizes the page, rather than the window with its toolbar. */
  async function resize(width, height) {
    const toolbar = await execute('outerHeight - innerHeight');
    await send('/window/rect', { x: 0, y: 0, width, height: height + toolbar });
  }
  return { send, execute, resize, stop };
}
