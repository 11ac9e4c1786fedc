import { cpSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const pages = readdirSync(path('demo')).filter((name) => name.endsWith('.html'));

/** Vite does not know that the kit's tags name files. */
const copyAssets = {
  name: 'copy-assets',
  writeBundle: ({ dir }) => cpSync(path('demo/assets'), `${dir}/assets`, { recursive: true }),
};

// The gallery. It imports the package by name, and gets the source so that edits show at once.
export default defineConfig({
  root: path('demo'),
  base: './',
  appType: 'mpa',
  cacheDir: path('.cache/vite'),
  plugins: [copyAssets],
  resolve: {
    alias: {
      'nc-elements/themes.css': path('elements/controls/themes.css'),
      'nc-elements/cloak.css': path('elements/core/cloak.css'),
      'nc-elements/widgets': path('elements/widgets/define.ts'),
      'nc-elements': path('elements/define.ts'),
    },
  },
  build: {
    outDir: path('site'),
    emptyOutDir: true,
    assetsDir: 'built',
    // Older targets would have `light-dark()` and the like rewritten.
    target: ['chrome123', 'firefox126', 'safari17.5'],
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      input: [...pages, 'manual/index.html', 'manual/frame.html'].map((name) =>
        path(`demo/${name}`),
      ),
    },
  },
});
