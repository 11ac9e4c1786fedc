// Writes dist/: a module for each entry, their types, and the two self-contained bundles.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';
import { internalNames } from './internal-names.mjs';

const ENTRIES = {
  define: 'elements/define.ts',
  classes: 'elements/index.ts',
  core: 'elements/core/define.ts',
  controls: 'elements/controls/define.ts',
};

rmSync('dist', { recursive: true, force: true });

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(fileNames, options);
program.emit();

const names = internalNames(program, ENTRIES.classes);
const capital = (index) => String.fromCharCode(65 + (index % 26));
const shortName = (index) =>
  capital(index) + (index < 26 ? '' : capital(index / 26 - 1).toLowerCase());
const common = { bundle: true, target: 'es2022', sourcemap: true, logLevel: 'warning' };

await build({
  ...common,
  entryPoints: ENTRIES,
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  format: 'esm',
  splitting: true,
  packages: 'external',
  minifySyntax: true,
  mangleProps: new RegExp(`^(?:${names.join('|')})$`),
  mangleCache: Object.fromEntries(names.map((name, index) => [name, shortName(index)])),
});

const whole = { ...common, entryPoints: ['dist/define.js'], minify: true };
await build({ ...whole, format: 'esm', outfile: 'dist/nc-elements.js' });
await build({ ...whole, format: 'iife', globalName: 'NC', outfile: 'dist/nc-elements.iife.js' });
