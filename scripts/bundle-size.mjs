import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/**
 * The most that each entry may load up front, with all that it brings, in gzipped bytes. These are alarms
 * against accidents: the core's is under Konva's 59 kB, and the others have about a tenth to spare.
 */
export const BUDGETS = {
  core: 56_000,
  controls: 86_000,
  motion: 79_000,
  game: 119_000,
  shapes: 56_000,
  '3d': 65_000,
  draw: 76_000,
  rich: 112_000,
  define: 216_000,
};

/** The same for each self-contained file. */
export const WHOLE_BUDGET = 317_000;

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
