// Writes dist/: the modules with their types, and the two self-contained bundles.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });
execSync('npx tsc', { stdio: 'inherit' });

const output = { codeSplitting: false, minify: true, comments: { legal: true } };

await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    emptyOutDir: false,
    target: 'es2022',
    lib: { entry: 'dist/lib/elements/define.js', name: 'NC' },
    rolldownOptions: {
      output: [
        { ...output, format: 'es', entryFileNames: 'nc-elements.js' },
        { ...output, format: 'iife', name: 'NC', entryFileNames: 'nc-elements.iife.js' },
      ],
    },
  },
});
