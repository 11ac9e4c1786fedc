import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/**
 * The most that each entry may load up front, with all that it brings, in gzipped bytes. These are alarms
 * against accidents, with a twentieth to a tenth to spare.
 */
export const BUDGETS = {
  core: 84_000,
  controls: 144_000,
  motion: 119_000,
  editor: 127_000,
  svg: 104_000,
  game: 156_000,
  shapes: 89_000,
  '3d': 96_000,
  draw: 108_000,
  rich: 174_000,
  widgets: 161_000,
  define: 310_000,
};

/** The same for each self-contained file. */
export const WHOLE_BUDGET = 456_000;

/** Bytes that a page loads up front for a module, and on demand, minified and gzipped. */
export async function bundleSize(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      target: 'es2022',
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, comments: false },
      },
    },
  });
  const total = (chunks) =>
    chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
  // A chunk that only dynamic imports share is no entry, yet it loads on demand too.
  const upFront = new Set(output.filter((chunk) => chunk.isEntry));
  for (const { imports } of upFront) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) upFront.add(chunk);
  }
  return {
    upFront: total([...upFront]),
    onDemand: total(output.filter((chunk) => !upFront.has(chunk))),
  };
}
