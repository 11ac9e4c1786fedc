// Naming the functions here lets a bundler leave the rest out of the lazy chunk.
export { clearCache, layoutWithLines, prepareWithSegments } from '@chenglou/pretext';
// Only text that wraps is justified, so this comes along.
export { justifyLine } from './justify.ts';
