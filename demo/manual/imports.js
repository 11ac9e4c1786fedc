// Lets an example import packages by name. A built site has no files that an import map could name.
import * as kit from 'nc-elements';

const FAMILIES = 'core controls motion editor svg game shapes 3d draw rich classes'.split(' ');

const PACKAGES = {
  'nc-elements': () => kit,
  ...Object.fromEntries(FAMILIES.map((family) => [`nc-elements/${family}`, () => kit])),
  'nc-elements/extension': () => import('../../elements/extension.ts'),
  'nc-elements/widget': () => import('../../elements/widget.ts'),
  'nc-elements/widgets': () => import('nc-elements/widgets'),
  'd3-axis': () => import('d3-axis'),
  'd3-scale': () => import('d3-scale'),
  'd3-selection': () => import('d3-selection'),
  'd3-zoom': () => import('d3-zoom'),
  gsap: () => import('gsap'),
};

const IMPORT = /(\b(?:from|import)[\s(]*)['"]([^'"\n]+)['"]/g;

const urlOf = (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** The URL of a module that has a package's exports. */
async function moduleFor(name) {
  const exports = ((window.packages ??= {})[name] = await PACKAGES[name]());
  const lines = Object.keys(exports).map(
    (key, i) => `const _${i} = window.packages['${name}'].${key}; export { _${i} as ${key} };`,
  );
  return urlOf(lines.join('\n'));
}

/** Runs code as a module, and resolves when it has ended. */
export async function runModule(code) {
  for (const [statement, keyword, name] of [...code.matchAll(IMPORT)]) {
    if (Object.hasOwn(PACKAGES, name))
      code = code.replace(statement, `${keyword}'${await moduleFor(name)}'`);
  }
  await import(/* @vite-ignore */ urlOf(code));
}
