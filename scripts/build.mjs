// Writes dist/: a module for each entry, their types, and the two self-contained bundles.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
import ts from 'typescript';
import { internalNames } from './internal-names.mjs';

const ENTRIES = {
  define: 'elements/define.ts',
  classes: 'elements/index.ts',
  core: 'elements/core/define.ts',
  controls: 'elements/controls/define.ts',
  motion: 'elements/motion/define.ts',
  game: 'elements/game/define.ts',
  shapes: 'elements/shapes/define.ts',
  '3d': 'elements/solid/define.ts',
  draw: 'elements/draw/define.ts',
  rich: 'elements/rich/define.ts',
};

const CLASSIC = 'dist/nc-elements.iife.js';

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

const { metafile } = await build({
  ...common,
  metafile: true,
  entryPoints: ENTRIES,
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  format: 'esm',
  splitting: true,
  packages: 'external',
  mangleProps: new RegExp(`^(?:${names.join('|')})$`),
  mangleCache: Object.fromEntries(names.map((name, index) => [name, shortName(index)])),
});

// A field's decorator only needs calling, which makes esbuild's helper unused. The lines stay put.
const DECORATED_FIELD = /^__decorateClass\(\[\n([^]*?)\n\], (.*), 2\);$/gm;

// A stylesheet is a template that starts with a new line, and has one rule to a line.
const STYLESHEET = /`\n(?:[^`\n]+\{[^`\n]+\}\n?)+`/g;
const compact = (css) => css.replace(/ ?([{};,]) ?/g, '$1').replaceAll(': ', ':');

const trim = (source) =>
  source.replace(DECORATED_FIELD, 'void (\n$1\n) ($2);').replace(STYLESHEET, compact);

async function terse(file, source, options) {
  const sourceMap = { content: readFileSync(`${file}.map`, 'utf8'), url: `${basename(file)}.map` };
  const { code, map } = await minify(source, { ecma: 2022, sourceMap, ...options });
  writeFileSync(file, code);
  writeFileSync(`${file}.map`, map);
}

// Terser inlines and reorders further than the minifiers in most bundlers will afterwards.
for (const file of Object.keys(metafile.outputs).filter((name) => name.endsWith('.js'))) {
  const compress = { passes: 3, keep_fargs: false, hoist_funs: true };
  await terse(file, trim(readFileSync(file, 'utf8')), { module: true, compress });
}

copyFileSync('elements/controls/themes.css', 'dist/themes.css');

const whole = { ...common, entryPoints: ['dist/define.js'], minify: true };
await build({ ...whole, format: 'esm', outfile: 'dist/nc-elements.js' });
await build({ ...whole, format: 'iife', globalName: 'NC', outfile: CLASSIC });

// A classic script is read in the page's encoding, and esbuild leaves regular expressions unescaped.
await terse(CLASSIC, readFileSync(CLASSIC, 'utf8'), {
  compress: false,
  mangle: false,
  format: { ascii_only: true },
});
