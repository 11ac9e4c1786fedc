// Finds Chrome or Chromium, or gets one.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const CACHE = fileURLToPath(new URL('../.cache/browsers', import.meta.url));
const isRoot = process.getuid?.() === 0;

export const browserArguments = [
  // Chromium refuses to start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
  '--disable-gpu',
  // WebGL on the processor.
  '--enable-unsafe-swiftshader',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

function onPath(name, env) {
  return (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
}

export function findBrowser(env = process.env) {
  if (env.CHROME_PATH) {
    if (existsSync(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, but there is no such file.`);
  }
  return [
    ...NAMES.flatMap((name) => onPath(name, env)),
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  ].find(existsSync);
}

export function findFirefox(env = process.env) {
  const usual = [
    ...onPath('firefox-esr', env),
    ...onPath('firefox', env),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ];
  return env.FIREFOX_PATH ?? usual.find(existsSync);
}

/** WebKitGTK's driver, and a display to run it on. */
export function hasWebKit(env = process.env) {
  return ['WebKitWebDriver', 'xvfb-run'].every((name) => onPath(name, env).some(existsSync));
}

function installWithApt() {
  if (!isRoot || !onPath('apt-get', process.env).some(existsSync)) return;
  console.log('No browser found; installing chromium with apt.');
  execSync('apt-get update -qq && apt-get install -y -qq chromium fonts-liberation', {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
  return findBrowser();
}

async function download() {
  const browsers = await import('@puppeteer/browsers');
  const [cached] = await browsers.getInstalledBrowsers({ cacheDir: CACHE });
  if (cached) return cached.executablePath;
  console.log('No browser found; downloading Chrome for Testing.');
  const buildId = await browsers.resolveBuildId(
    'chrome',
    browsers.detectBrowserPlatform(),
    'stable',
  );
  return (await browsers.install({ browser: 'chrome', buildId, cacheDir: CACHE })).executablePath;
}

export async function ensureBrowser() {
  let path = findBrowser();
  for (const attempt of [installWithApt, download]) {
    try {
      path ??= await attempt();
    } catch (error) {
      console.error(`That failed: ${error.message}`);
    }
  }
  if (path) return path;
  console.error('Install Chrome or Chromium, or set CHROME_PATH to one, and run this again.');
  process.exit(1);
}

export async function launchBrowser(extraArguments = []) {
  const { launch } = await import('puppeteer-core');
  const args = [...browserArguments, ...extraArguments];
  return launch({ executablePath: await ensureBrowser(), args });
}
