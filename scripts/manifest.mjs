// Writes custom-elements.json and the files made from it. With --check, fails if any is out of date.
// A public name that has gone fails both, unless --allow-removals is given.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { analyze } from './api/analyze.mjs';
import { tagsOf } from './api/catalogue.mjs';
import { familyTags } from './api/family-tags.mjs';
import { withoutInherited } from './api/inheritance.mjs';
import { referencePages } from './api/reference.mjs';
import { snapshot } from './api/snapshot.mjs';
import { domTypes } from './api/types.mjs';

const SNAPSHOT = 'test/public-api.txt';

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');
const prettify = async (path, text) =>
  format(text, { ...(await resolveConfig(path)), filepath: path });

/** Indented down to a class's members, each of which gets one line. */
function stringify(value, depth = 0) {
  const entries = Object.entries(Object(value)).filter(([, item]) => item !== undefined);
  if (typeof value !== 'object' || !entries.length || depth > 5) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const indent = '  '.repeat(depth);
  const lines = entries.map(
    ([key, item]) => `${indent}  ${isList ? '' : `"${key}": `}${stringify(item, depth + 1)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

const manifest = await analyze();
const tags = tagsOf(manifest);
const files = {
  'custom-elements.json': `${stringify(withoutInherited(manifest))}\n`,
  'elements/globals.ts': await prettify('elements/globals.ts', domTypes(tags)),
  'elements/core/family-tags.ts': await prettify('elements/core/family-tags.ts', familyTags(tags)),
  [SNAPSHOT]: snapshot(tags, JSON.parse(read('package.json'))),
};
for (const [name, text] of Object.entries(referencePages(tags))) {
  files[`docs/reference/${name}`] = `${text}\n`;
}

const current = new Set(files[SNAPSHOT].split('\n'));
const removed = read(SNAPSHOT)
  .split('\n')
  .filter((line) => !current.has(line));
const stale = Object.keys(files).filter((path) => read(path) !== files[path]);

if (removed.length && !process.argv.includes('--allow-removals')) {
  console.error(`These have gone from the public API:\n${removed.join('\n')}`);
  process.exitCode = 1;
} else if (!process.argv.includes('--check')) {
  for (const path of stale) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, files[path]);
  }
} else if (stale.length) {
  console.error(`Out of date: ${stale.join(', ')}. Run "npm run manifest".`);
  process.exitCode = 1;
} else {
  console.log('The manifest, and all that is made from it, is current.');
}
