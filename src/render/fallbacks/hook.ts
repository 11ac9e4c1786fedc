/** Once loaded, `mend` gives a context the `filter` and `letterSpacing` that Safari's lacks. */
export const fallbacks: { mend?(context: CanvasRenderingContext2D): void } = {};
