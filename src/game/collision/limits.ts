/** Bounds that keep bad input from freezing the page. */
export const limits = {
  /** Corners and self-crossings of one concave outline, once its curves are straightened. */
  corners: 4096,
  /** Places along one step's way at which a body is tested. */
  strides: 1024,
} as const;
