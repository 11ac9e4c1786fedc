// CSS filter functions, by the formulas of the Filter Effects specification.
import { RADIANS_PER_DEGREE } from '../math/matrix.ts';
import { parseCall, split } from '../values/syntax.ts';

const UNCHANGED = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const GREY = [0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
const QUARTER_TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

const blend = (from: number[], to: number[], share: number): number[] =>
  from.map((value, i) => value + (to[i] - value) * share);

const scaled = (factor: number): number[] => UNCHANGED.map((value) => value * factor);

/** For each function of colour: a matrix over red, green and blue, what is then added, and a factor of alpha. */
const COLOR_FUNCTIONS: Record<string, (amount: number) => [number[], number?, number?]> = {
  brightness: (amount) => [scaled(amount)],
  contrast: (amount) => [scaled(amount), (1 - amount) * 127.5],
  invert: (amount) => [scaled(1 - 2 * amount), amount * 255],
  opacity: (amount) => [UNCHANGED, 0, amount],
  grayscale: (amount) => [blend(UNCHANGED, GREY, amount)],
  saturate: (amount) => [blend(GREY, UNCHANGED, amount)],
  sepia: (amount) => [blend(UNCHANGED, SEPIA, amount)],
  'hue-rotate': (degrees) => {
    const angle = degrees * RADIANS_PER_DEGREE;
    return [
      blend(GREY, UNCHANGED, Math.cos(angle)).map(
        (value, i) => value + Math.sin(angle) * QUARTER_TURN[i],
      ),
    ];
  },
};

function recolor(data: Uint8ClampedArray, name: string, amount: number): void {
  const [m, added = 0, alpha = 1] = COLOR_FUNCTIONS[name](amount);
  for (let i = 0; i < data.length; i += 4) {
    const [r, g, b] = [data[i], data[i + 1], data[i + 2]];
    for (let c = 0; c < 3; c++)
      data[i + c] = m[3 * c] * r + m[3 * c + 1] * g + m[3 * c + 2] * b + added;
    data[i + 3] *= alpha;
  }
}

/** Averages each value with those from `before` to `after` along its line, and swaps rows for columns. */
function boxBlur(
  from: Float32Array,
  to: Float32Array,
  length: number,
  before: number,
  after: number,
): void {
  const lines = from.length / length;
  for (let line = 0; line < lines; line++) {
    const start = line * length;
    let sum = 0;
    for (let i = 0; i < Math.min(after, length); i++) sum += from[start + i];
    for (let i = 0; i < length; i++) {
      if (i + after < length) sum += from[start + i + after];
      to[i * lines + line] = sum / (before + after + 1);
      if (i >= before) sum -= from[start + i - before];
    }
  }
}

/** Three box blurs come close to a Gaussian one. Colours are weighted by their alpha. */
function blur({ data, width, height }: ImageData, deviation: number): void {
  const size = Math.max(1, Math.round((deviation * 3 * Math.sqrt(2 * Math.PI)) / 4));
  const [less, more] = [(size - 1) >> 1, size >> 1];
  const spare = new Float32Array(width * height);
  const channels = [0, 1, 2, 3].map((c) => {
    const values = spare.map((_, i) => (c < 3 ? data[4 * i + c] : 1) * data[4 * i + 3]);
    for (const [before, after] of [
      [less, more],
      [more, less],
      [more, more],
    ]) {
      boxBlur(values, spare, width, before, after);
      boxBlur(spare, values, height, before, after);
    }
    return values;
  });
  channels[3].forEach((alpha, i) => {
    for (let c = 0; c < 3; c++) data[4 * i + c] = channels[c][i] / alpha;
    data[4 * i + 3] = alpha;
  });
}

/** A copy of a canvas that has been through some filter functions, in their computed form. */
export function filtered(source: HTMLCanvasElement, filter: string): HTMLCanvasElement {
  const { width, height } = source;
  for (const call of split(filter)) {
    const [name, inside] = parseCall(call);
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    const words = split(inside);
    const [first, y, deviation] = words.map(parseFloat);
    if (name === 'drop-shadow') {
      const shadow = { shadowOffsetX: first, shadowOffsetY: y, shadowBlur: 2 * deviation };
      Object.assign(context, shadow, { shadowColor: words[3] });
    }
    context.drawImage(source, 0, 0);
    source = canvas;
    if (name === 'drop-shadow') continue;
    const pixels = context.getImageData(0, 0, width, height);
    if (name === 'blur') blur(pixels, first);
    else recolor(pixels.data, name, first);
    context.putImageData(pixels, 0, 0);
  }
  return source;
}
