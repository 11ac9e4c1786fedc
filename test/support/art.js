// Pictures and files for the game tests, made on the spot.
import { pixelsOf } from './pixels.js';
import { seeded, takeFaults } from './scene.js';

export function paint(width, height, draw) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  context.imageSmoothingEnabled = false;
  draw(context);
  return canvas;
}

/** Cells of flat colour in a row. */
export const strip = (colors, size = 16) =>
  paint(colors.length * size, size, (context) =>
    colors.forEach((color, i) => {
      context.fillStyle = color;
      context.fillRect(i * size, 0, size, size);
    }),
  );

/** Opaque pixels with no symmetry, so that any wrong turn, flip or offset shows. */
export function noise(width, height, seed = 1) {
  const random = seeded(seed);
  return paint(width, height, (context) => {
    const pixels = new ImageData(width, height);
    pixels.data.set(pixels.data.map((_, i) => (i % 4 === 3 ? 255 : random() * 256)));
    context.putImageData(pixels, 0, 0);
  });
}

/** What a plain canvas makes of some drawing, to compare a scene with. */
export const reference = (draw, width = 200, height = 200) => pixelsOf(paint(width, height, draw));

/** The URL of a file that holds some text, bytes or JSON. */
export function file(content, type = 'text/plain') {
  const plain = typeof content === 'string' || content instanceof Uint8Array;
  const text = plain ? content : JSON.stringify(content);
  const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : text;
  return `data:${plain ? type : 'application/json'};base64,${base64(bytes)}`;
}

export const base64 = (bytes) => btoa(Array.from(bytes, (b) => String.fromCharCode(b)).join(''));

export const faultText = () =>
  takeFaults()
    .map(({ message }) => message)
    .join('\n');
