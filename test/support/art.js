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

/** A PNG of exactly these RGBA rows. A canvas would lose the colours of transparent pixels. */
export async function exactPng(rows) {
  const word = (n) => [24, 16, 8, 0].map((shift) => (n >>> shift) & 255);
  const chunk = (type, data) => {
    const body = [...new TextEncoder().encode(type), ...data];
    let crc = ~0;
    for (const byte of body) {
      crc ^= byte;
      for (let i = 0; i < 8; i++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    }
    return [...word(data.length), ...body, ...word(~crc)];
  };
  const plain = new Blob([Uint8Array.from(rows.flatMap((row) => [0, ...row.flat()]))]);
  const packed = new Response(plain.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = [
    ...[137, 80, 78, 71, 13, 10, 26, 10],
    ...chunk('IHDR', [...word(rows[0].length), ...word(rows.length), 8, 6, 0, 0, 0]),
    ...chunk('IDAT', new Uint8Array(await packed.arrayBuffer())),
    ...chunk('IEND', []),
  ];
  return file(Uint8Array.from(bytes), 'image/png');
}

/** A font in BMFont's JSON form, as its binary format has it. */
export function binaryFont({ info, common, pages, chars, kernings }) {
  const bytes = (count, ...numbers) =>
    numbers.flatMap((n = 0) => Array.from({ length: count }, (_, i) => (n >> (8 * i)) & 255));
  const text = (string) => [...new TextEncoder().encode(string), 0];
  const blocks = [
    [...bytes(2, info.size), ...Array(12).fill(0), ...text('Name')],
    [...bytes(2, common.lineHeight, common.base, 0, 0, pages.length), 0, 4, 4, 4, 4],
    pages.flatMap(text),
    chars.flatMap((c) => [
      ...bytes(4, c.id),
      ...bytes(2, c.x, c.y, c.width, c.height, c.xoffset, c.yoffset, c.xadvance),
      ...bytes(1, c.page, 15),
    ]),
    kernings.flatMap(({ first, second, amount }) => [
      ...bytes(4, first, second),
      ...bytes(2, amount),
    ]),
  ];
  const body = blocks.flatMap((block, i) => [i + 1, ...bytes(4, block.length), ...block]);
  return Uint8Array.from([66, 77, 70, 3, ...body]);
}
