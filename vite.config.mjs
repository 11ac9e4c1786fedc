import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// The gallery. It imports the package by name, and gets the source so that edits show at once.
export default defineConfig({
  root: path('demo'),
  appType: 'mpa',
  cacheDir: path('.cache/vite'),
  resolve: {
    alias: {
      'nc-elements/themes.css': path('elements/controls/themes.css'),
      'nc-elements': path('elements/define.ts'),
    },
  },
  optimizeDeps: {
    include: ['@lit/context', '@chenglou/pretext', 'marked', 'topojson-client'],
  },
});
