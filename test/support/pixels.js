import { expect } from '@open-wc/testing';
import { devtools, isFirefox, isWebKit } from './input.js';

/** Reads through a copy, since reading a canvas can change how the browser draws on it. */
export function pixelsOf(source) {
  const image = source.canvas ?? source;
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** The colour of a device pixel, as `rrggbb`, or `rrggbbaa` unless it is opaque. */
export function colorAt(source, x, y) {
  const { data, width } = source.data ? source : pixelsOf(source);
  const start = (y * width + x) * 4;
  const bytes = [...data.slice(start, start + (data[start + 3] === 255 ? 3 : 4))];
  return bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

export const CLEAR = '00000000';

async function imageAt(url) {
  const image = new Image();
  image.src = url;
  await image.decode();
  return image;
}

export async function decode(url) {
  const image = await imageAt(url);
  const mayBeEarly = (isFirefox || isWebKit) && /^data:image\/svg.*%3Cimage/.test(url);
  return mayBeEarly ? withInnerImages(image) : pixelsOf(image);
}

let markers = 0;

/**
 * Firefox and WebKit call an SVG decoded before the images in it are. Those load in order, so this
 * adds one more below the picture, and waits for that to show.
 */
async function withInnerImages({ src, width, height }) {
  const text = await (await fetch(src)).text();
  const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  root.setAttribute('width', width);
  root.setAttribute('height', height);
  const marker = svgUrl(`<rect id="marker-${markers++}" width="200" height="200"/>`);
  const image = await imageAt(
    svgUrl(
      `${root.outerHTML}<image href="${marker}" y="${height}" width="1" height="1"/>`,
      `width="${width}" height="${height + 1}"`,
    ),
  );
  while (colorAt(image, 0, height) === CLEAR) await new Promise(requestAnimationFrame);
  return new ImageData(pixelsOf(image).data.slice(0, width * height * 4), width, height);
}

export const svgUrl = (content, attributes = 'width="200" height="200"') =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`,
  )}`;

/** The browser's own drawing of some SVG. */
export const svgPixels = (content) => decode(svgUrl(content));

/** The browser's own drawing of some HTML, which has to be well-formed XML. */
export const htmlPixels = (content) =>
  svgPixels(
    '<foreignObject width="200" height="200">' +
      `<div xmlns="http://www.w3.org/1999/xhtml">${content}</div></foreignObject>`,
  );

export async function screenshot() {
  const { data } = await devtools('Page.captureScreenshot');
  return decode(`data:image/png;base64,${data}`);
}

/** How many pixels differ by more than `level`, with alpha premultiplied. */
export function countDifferences(a, b, level = 0) {
  expect([a.width, a.height], 'size').to.eql([b.width, b.height]);
  const [p, q] = [a.data, b.data];
  const [wholeP, wholeQ] = [new Uint32Array(p.buffer), new Uint32Array(q.buffer)];
  let count = 0;
  for (let i = 0; i < p.length; i += 4) {
    if (wholeP[i / 4] === wholeQ[i / 4]) continue;
    let most = Math.abs(p[i + 3] - q[i + 3]);
    for (let c = i; c < i + 3; c++) {
      most = Math.max(most, Math.abs(p[c] * p[i + 3] - q[c] * q[i + 3]) / 255);
    }
    if (most > level) count++;
  }
  return count;
}

export const countPainted = (pixels) =>
  countDifferences(pixels, new ImageData(pixels.width, pixels.height));

/** Pixels with the same colour all around, which no anti-aliasing can excuse. */
function withoutEdges(picture, reference) {
  const { width, height } = reference;
  const kept = new Uint32Array(picture.data.buffer.slice());
  const near = (i, j) =>
    [0, 1, 2, 3].every(
      (c) => Math.abs(reference.data[4 * i + c] - (reference.data[4 * j + c] ?? 0)) < 12,
    );
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  for (let i = 0; i < kept.length; i++) if (!around.every((step) => near(i, i + step))) kept[i] = 0;
  return new ImageData(new Uint8ClampedArray(kept.buffer), width, height);
}

/** How far a pixel away from any edge can be off, of 255. An error of 5% in opacity is more. */
const FLAT_LEVEL = 12;

/**
 * Allows for two rasterisers' anti-aliasing at edges, up to `level`, and for next to nothing elsewhere.
 * It refuses to compare blank pictures.
 */
export function expectSamePicture(
  source,
  expected,
  { level = 70, pixels = 4, flatLevel = FLAT_LEVEL } = {},
) {
  const painted = countPainted(expected);
  expect(painted, 'painted pixels in the reference').to.be.above(20);
  const actual = source.data ? source : pixelsOf(source);
  expect(countDifferences(actual, expected, level), 'differing pixels').to.be.at.most(pixels);
  if (level <= flatLevel) return;
  const flat = [actual, expected].map((picture) => withoutEdges(picture, expected));
  expect(countDifferences(...flat, flatLevel), 'differing pixels away from edges').to.be.at.most(
    pixels + painted / 200,
  );
}

export const EXACT = { level: 0, pixels: 0 };

/** A PNG of coloured quarters: red, lime, blue and yellow in reading order. */
export function quartersUrl(width = 40, height = 20) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  ['red', 'lime', 'blue', 'yellow'].forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect(((i % 2) * width) / 2, ((i >> 1) * height) / 2, width / 2, height / 2);
  });
  return canvas.toDataURL();
}
