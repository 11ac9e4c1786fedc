// Writes dist/: a module for each source file, their types, and the builds that need no bundler.
import { copyFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import ts from 'typescript';
import { writeToolingData } from './api/tooling.mjs';
import { AUTHOR_ENTRIES, bundleAuto, bundleWhole, FAMILY_ENTRIES } from './bundle.mjs';

const ENTRIES = {
  define: 'elements/define.ts',
  classes: 'elements/index.ts',
  core: 'elements/core/define.ts',
  testing: 'elements/testing.ts',
  ...FAMILY_ENTRIES,
  ...AUTHOR_ENTRIES,
};

rmSync('dist', { recursive: true, force: true });

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
ts.createProgram(fileNames, options).emit();

// Declaring an attribute is a side effect, so a user's bundler cannot drop a class from a file that it
// keeps. It can drop whole files, so they stay apart.
await build({
  input: ENTRIES,
  external: /^(?:lit|@lit\/|@chenglou\/|@floating-ui\/|marked|fzstd|perfect-freehand)/,
  transform: { target: 'es2022' },
  // Inlining would leave bare imports behind, which users' bundlers warn of.
  optimization: { inlineConst: false },
  output: {
    dir: 'dist',
    format: 'esm',
    preserveModules: true,
    // The helper that calls decorators has a long path of its own.
    entryFileNames: ({ name }) => (name.endsWith('/decorate') ? 'decorate.js' : '[name].js'),
    sourcemap: true,
  },
});

await bundleWhole('dist/nc-elements.js', 'esm');
await bundleWhole('dist/nc-elements.iife.js', 'iife');
await bundleAuto('dist');

copyFileSync('elements/controls/themes.css', 'dist/themes.css');
copyFileSync('elements/core/cloak.css', 'dist/cloak.css');
writeToolingData();
