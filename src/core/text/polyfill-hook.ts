/** Once loaded, `mend` makes up for what Safari's contexts lack or do differently. */
export const fallbacks: { mend?(context: CanvasRenderingContext2D): void } = {};
