import { clearCache as clear } from '@chenglou/pretext';

// Naming the functions here lets a bundler leave the rest out of the lazy chunk.
export { layoutWithLines, prepareWithSegments } from '@chenglou/pretext';

/** Goes up whenever a font arrives, for those who keep measurements of their own. */
export let fontEpoch = 0;

export function clearCache(): void {
  fontEpoch++;
  clear();
}
