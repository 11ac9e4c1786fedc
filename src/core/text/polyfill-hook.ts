/** Once loaded, `apply` makes up for what Safari's contexts lack or do differently. */
export const polyfills: { apply?(context: CanvasRenderingContext2D): void } = {};
