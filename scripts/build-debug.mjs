// Writes the classic script unminified. It takes the file to write.
import { bundleWhole } from './bundle.mjs';

await bundleWhole(process.argv[2] ?? 'dist/nc-elements.debug.js', 'iife', false);
