/** The one version whose canvas does not say which it is. */
export const FIRST_VERSION = '0.1.0';

let warned = false;

/** Tags can be defined only once, so of two versions on a page the first has them. */
export function warnOfVersions(first: string, second: string): void {
  if (warned) return;
  warned = true;
  console.warn(
    `nc-elements ${second} was loaded after ${first}. The page keeps ${first}, which cannot draw ` +
      `elements of ${second}. Load one version only.`,
  );
}
