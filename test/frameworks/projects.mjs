// Projects outside the checkout, where nothing resolves but what they have installed.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';

/** Runs a command and returns its output, which is also the message if it fails. */
export function run(cwd, command, env) {
  const options = { cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, ...env } };
  try {
    return execSync(command, options);
  } catch (cause) {
    throw new Error(`${command}\n${cause.stdout}${cause.stderr}`, { cause });
  }
}

export const QUIETLY = '--prefer-offline --no-audit --no-fund';

/** An empty folder, until the suite ends. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'nc-elements-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the package as it has been built, and returns the tarball's path. */
export function pack(folder) {
  run('.', `npm pack --ignore-scripts --pack-destination "${folder}"`);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** Installs a few packages alone, at the versions that the apps are locked to. */
export function install(folder, ...names) {
  const { packages } = JSON.parse(readFileSync('test/frameworks/package-lock.json', 'utf8'));
  const locked = names.map((name) => `${name}@${packages[`node_modules/${name}`].version}`);
  run(folder, `npm install --prefix . --ignore-scripts ${QUIETLY} ${locked.join(' ')}`);
}
