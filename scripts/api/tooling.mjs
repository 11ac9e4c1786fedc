import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tagsOf } from './catalogue.mjs';
import { editorData } from './editors.mjs';
import { withInherited } from './inheritance.mjs';
import { templateTypes } from './types.mjs';

/** Writes what type checkers and editors read into dist/. */
export function writeToolingData() {
  const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
  const manifest = withInherited(readJson('custom-elements.json'));
  const tags = tagsOf(manifest);
  writeFileSync('dist/custom-elements.json', JSON.stringify(manifest));
  mkdirSync('dist/types/templates');
  for (const [name, text] of Object.entries(templateTypes(tags))) {
    writeFileSync(`dist/types/templates/${name}`, text);
  }
  // Importing a framework's types loads nothing.
  writeFileSync('dist/empty.js', 'export {};\n');
  for (const [name, text] of Object.entries(editorData(tags, readJson('package.json')))) {
    writeFileSync(`dist/${name}`, text);
  }
}
