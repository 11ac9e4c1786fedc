// Builds an earlier commit, for the tests and the benchmark to hold this one against.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The commit of version 0.1.0. */
export const FIRST_RELEASE = '95ec8cd';

export function hasCommit(commit) {
  try {
    execFileSync('git', ['cat-file', '-e', `${commit}^{commit}`], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** Returns the path of its `dist/`. It builds with the packages that are installed now. */
export function buildCommit(commit) {
  const hash = execFileSync('git', ['rev-parse', '--short', commit], { encoding: 'utf8' }).trim();
  const folder = resolve('.cache/releases', hash);
  const finished = join(folder, 'finished');
  if (!existsSync(finished)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const archive = execFileSync('git', ['archive', hash], { maxBuffer: Infinity });
    execFileSync('tar', ['-x'], { cwd: folder, input: archive });
    execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: folder, stdio: 'inherit' });
    writeFileSync(finished, '');
  }
  return join(folder, 'dist');
}
