// The builds that need no bundler: the files that hold everything, and the one that loads on demand.
import { resolve } from 'node:path';
import { build } from 'rolldown';

/** Each family's entry, by its public name. */
export const FAMILY_ENTRIES = {
  controls: 'elements/controls/define.ts',
  motion: 'elements/motion/define.ts',
  editor: 'elements/editor/define.ts',
  svg: 'elements/svg/define.ts',
  game: 'elements/game/define.ts',
  shapes: 'elements/shapes/define.ts',
  '3d': 'elements/solid/define.ts',
  draw: 'elements/draw/define.ts',
  rich: 'elements/rich/define.ts',
  widgets: 'elements/widgets/define.ts',
};

/** The entries for writing elements and extensions. */
export const AUTHOR_ENTRIES = { extension: 'elements/extension.ts', widget: 'elements/widget.ts' };

const FOR_BROWSERS = {
  platform: 'browser',
  transform: {
    target: 'es2022',
    // Lit's browser build extends `HTMLElement` as it loads, and importing the kit in Node is harmless.
    inject: { HTMLElement: [resolve('scripts/html-element.mjs'), 'default'] },
  },
};

/** Writes everything to one file: a module, or a classic script with the global `NC`. */
export function bundleWhole(file, format, minify = true) {
  return build({
    ...FOR_BROWSERS,
    input: 'elements/define.ts',
    output: {
      file,
      format,
      minify,
      codeSplitting: false,
      sourcemap: minify,
      ...(format === 'iife' && { name: 'NC', postBanner: BYTE_ORDER_MARK }),
    },
  });
}

/** Without one, a classic script is read in the page's encoding. */
const BYTE_ORDER_MARK = '\ufeff';

/** Writes `nc-auto.js`, and in `auto/` what it loads. The entries there share its core. */
export function bundleAuto(dir) {
  const entries = Object.entries({ ...FAMILY_ENTRIES, ...AUTHOR_ENTRIES });
  return build({
    ...FOR_BROWSERS,
    input: {
      'nc-auto': 'elements/auto/define.ts',
      ...Object.fromEntries(entries.map(([name, path]) => [`auto/${name}`, path])),
    },
    output: {
      dir,
      format: 'esm',
      minify: true,
      sourcemap: true,
      chunkFileNames: 'auto/chunks/[name]-[hash].js',
    },
  });
}
