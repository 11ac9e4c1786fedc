// For working round an engine's bugs. Where a feature is missing, test for that feature instead.

export const IS_FIREFOX = globalThis.CSS?.supports?.('-moz-appearance', 'none');

/** The styles in `slots.ts` make the same test. */
export const IS_WEBKIT = globalThis.CSS?.supports?.('background', '-webkit-named-image(i)');
