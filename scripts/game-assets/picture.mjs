// A small bitmap to paint pixel art on, and its PNG file.
import { crc32, deflateSync } from 'node:zlib';

/** A number from 0 up to 1 that depends only on its integers. */
export function noise(...integers) {
  let bits = 0x9e3779b9;
  for (const n of integers) {
    bits = Math.imul(bits ^ n, 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    bits ^= bits >>> 16;
  }
  return (bits >>> 0) / 2 ** 32;
}

/** A picture is a function from a pixel to `rrggbb`, `rrggbbaa` or nothing. */
export const fromRows = (rows, palette) => (x, y) => palette[rows[y]?.[x]];

/** The first is on top. */
export const stack =
  (...pictures) =>
  (x, y) =>
    pictures.map((picture) => picture(x, y)).find(Boolean);

export const moved = (picture, dx, dy) => (x, y) => picture(x - dx, y - dy);

export const outlined = (picture, color) => (x, y) =>
  picture(x, y) ||
  ((picture(x - 1, y) || picture(x + 1, y) || picture(x, y - 1) || picture(x, y + 1)) && color);

/** `shade` gets the place within the oval, from -1 to 1 each way, and the pixel. */
export const oval = (centreX, centreY, radiusX, radiusY, shade) => (x, y) => {
  const [u, v] = [(x + 0.5 - centreX) / radiusX, (y + 0.5 - centreY) / radiusY];
  return u * u + v * v <= 1 && (typeof shade === 'string' ? shade : shade(u, v, x, y));
};

/** Lays pictures of one size out in a grid, as a PNG file. */
export function sheet(pictures, cellWidth, cellHeight, columns = pictures.length) {
  const [width, height] = [columns * cellWidth, Math.ceil(pictures.length / columns) * cellHeight];
  let pixels = '';
  for (let y = 0; y < height; y++) {
    pixels += '00';
    for (let x = 0; x < width; x++) {
      const picture = pictures[Math.floor(y / cellHeight) * columns + Math.floor(x / cellWidth)];
      pixels += (picture?.(x % cellWidth, y % cellHeight) || '00000000').padEnd(8, 'f');
    }
  }
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from([8, 6, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.from(pixels, 'hex'), { level: 9 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

const word = (n) => Buffer.from(n.toString(16).padStart(8, '0'), 'hex');

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}
