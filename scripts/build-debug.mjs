// Writes the classic script unminified, with the source's own names. It takes the file to write.
import { build } from 'esbuild';

await build({
  entryPoints: ['elements/define.ts'],
  outfile: process.argv[2] ?? 'dist/nc-elements.debug.js',
  bundle: true,
  globalName: 'NC',
  target: 'es2022',
  logLevel: 'info',
  // Without a byte order mark, a classic script is read in the page's encoding.
  banner: { js: '\ufeff' },
});
