// Installs the dependencies of each named folder, unless they already match its lock file.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const packagesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;

function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

for (const folder of process.argv.length > 2 ? process.argv.slice(2) : ['.']) {
  // No dependency needs its scripts, and the project's own would build it.
  if (!isInstalled(folder))
    execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' });
}
