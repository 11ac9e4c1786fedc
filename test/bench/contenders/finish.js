/** A canvas only records what it is told to draw. Reading a pixel makes it rasterise. */
export function finish(canvas) {
  canvas.getContext('2d').getImageData(0, 0, 1, 1);
}
