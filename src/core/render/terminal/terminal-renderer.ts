import { type PathOutline, rectOutline } from '../../geometry/outline.ts';
import { box } from '../../math/box.ts';
import {
  IDENTITY,
  invert,
  matrix,
  type Matrix,
  multiply,
  scaleRangeOf,
  transformPoint,
} from '../../math/matrix.ts';
import type { Clip, Effects } from '../../primitives/effects.ts';
import { bringNear, isFar } from '../../primitives/near.ts';
import type { ImagePrimitive, Primitive, TextPrimitive } from '../../primitives/primitives.ts';
import { quote } from '../../values/messages.ts';
import type { Outlined } from '../base-renderer.ts';
import { type StringFrame, StringRenderer } from '../string-renderer.ts';
import { filledPixels, strokedPixels, toPolylines } from './coverage.ts';
import { Screen } from './screen.ts';
import { type Shader, Shaders } from './shaders.ts';

export interface TerminalOptions {
  /** Characters across. The default is one for every 8 px. */
  readonly columns?: number;
  /** Lines. The default keeps the picture's shape, in cells twice as high as wide. */
  readonly rows?: number;
  /** Draws in 24-bit ANSI colour instead of plain ASCII. */
  readonly color?: boolean;
}

const CELL_WIDTH = 8;
const MAX_CELLS = 1000;
/** A fill more opaque than this hides the text under it. */
const HIDING = 0.75;

/** What could drive a terminal, break a line or reorder the picture around it. */
const CONTROLS = /[\p{Cc}\p{Bidi_C}\p{Zl}\p{Zp}]/gu;
const UNSEEN = /^[\p{M}\p{Cf}]+$/u;
/** East Asian characters and emoji take two cells. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}\p{EPres}]|\ufe0f/u;

/**
 * Draws with characters, and keeps text as text.
 *
 * @example
 * console.log(new TerminalRenderer({ color: true }).render(primitives, { width: 640, height: 320 }));
 */
export class TerminalRenderer extends StringRenderer {
  readonly #options: TerminalOptions;
  #screen = new Screen(0, 0);
  #shaders = new Shaders();
  #toScreen = IDENTITY;
  #view = box();
  /** The pixels that each open clip leaves. */
  #clips: Set<number>[] = [];
  /** For each open layer, its opacity and, if that matters, the pixels under it. */
  #layers: [number, Float32Array | false][] = [];
  /** Where the last text ended in the picture, and the column after its last character. */
  #textEnd = { x: 0, row: -1, column: 0 };

  constructor(options: TerminalOptions = {}) {
    super();
    this.#options = options;
    for (const [name, count = 1] of Object.entries({
      columns: options.columns,
      rows: options.rows,
    })) {
      if (Number.isInteger(count) && count > 0 && count <= MAX_CELLS) continue;
      throw new RangeError(`cannot draw ${quote(count)} ${name}; expected 1 to ${MAX_CELLS}`);
    }
  }

  beginFrame({ canvas: { width, height } }: StringFrame): void {
    const whole = (count: number): number => Math.max(1, Math.min(MAX_CELLS, Math.round(count)));
    const { columns = whole(width / CELL_WIDTH), rows = whole((height * columns) / width / 2) } =
      this.#options;
    this.#screen = new Screen(columns, rows);
    this.#toScreen = matrix(columns / width, 0, 0, (2 * rows) / height);
    this.#view = box(0, 0, width, height);
    this.#shaders = new Shaders();
    this.#clips = [];
    this.#layers = [];
    this.#textEnd.row = -1;
  }

  toString(): string {
    return this.#options.color ? this.#screen.toAnsi() : this.#screen.toAscii();
  }

  /** It works in doubles, but draws a curve as a few lines, too few for one far larger than the picture. */
  override draw(primitive: Primitive, transform: Matrix, opacity: number): void {
    if (primitive.kind !== 'path' || !isFar(primitive, transform))
      return super.draw(primitive, transform, opacity);
    const [parts, toDevice] = bringNear(primitive, transform, this.#view);
    for (const part of parts) super.draw(part, toDevice, opacity);
  }

  override drawPath(shape: Outlined<PathOutline>, transform: Matrix, opacity: number): void {
    const { outline, fill, fillRule, stroke } = shape;
    const m = multiply(this.#toScreen, transform);
    const lines = toPolylines(outline, m);
    if (fill)
      this.#paint(
        filledPixels(lines, fillRule, this.#screen),
        this.#shaders.ofPaint(fill),
        m,
        opacity,
      );
    if (!stroke) return;
    const pixels = strokedPixels(lines, stroke, scaleRangeOf(m)[0], this.#screen);
    this.#paint(pixels, this.#shaders.ofPaint(stroke.paint), m, opacity, false);
  }

  override drawImage({ image, source, rect }: ImagePrimitive, m: Matrix, opacity: number): void {
    const [across, down] = [rect.width / source.width, rect.height / source.height];
    const place = matrix(across, 0, 0, down, rect.x - source.x * across, rect.y - source.y * down);
    m = multiply(multiply(this.#toScreen, m), place);
    const lines = toPolylines(rectOutline(source.x, source.y, source.width, source.height), m);
    this.#paint(
      filledPixels(lines, 'nonzero', this.#screen),
      this.#shaders.ofImage(image),
      m,
      opacity,
    );
  }

  override drawText({ text, rect, fill, stroke }: TextPrimitive, m: Matrix, opacity: number): void {
    const middle = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
    const color = this.#shaders.ofPaint(fill ?? stroke?.paint ?? '#0000')(middle);
    m = multiply(this.#toScreen, m);
    const { x, y } = transformPoint(m, middle.x, middle.y);
    const { width, height } = this.#screen;
    if (!(y >= 0 && y < height && color[3] * opacity)) return;
    const half = Math.hypot(m.a, m.b) * (rect.width / 2);
    const row = y >> 1;
    let column = Math.round(x - half);
    // Small print takes more cells than room, and must not run into the next words of its line.
    const last = this.#textEnd;
    if (row === last.row && x - half > last.x - 0.5) column = Math.max(column, last.column);
    for (const { segment } of new Intl.Segmenter().segment(text.replace(CONTROLS, ''))) {
      if (UNSEEN.test(segment)) continue;
      const wide = WIDE.test(segment);
      const pixel = Math.floor(y) * width + column;
      const end = column + (wide ? 2 : 1);
      const fits = column >= 0 && end <= width;
      if (fits && this.#shows(pixel))
        this.#screen.write({ character: segment, color, pixel }, wide);
      column = end;
    }
    this.#textEnd = { x: x + half, row, column };
  }

  beginClip({ outline, rule }: Clip, transform: Matrix): void {
    const lines = toPolylines(outline, multiply(this.#toScreen, transform));
    const inside = filledPixels(lines, rule, this.#screen);
    this.#clips.push(new Set(inside.filter((pixel) => this.#shows(pixel))));
  }

  endClip(): void {
    this.#clips.pop();
  }

  beginLayer({ opacity }: Effects): void {
    this.#layers.push([opacity, opacity < 1 && this.#screen.pixels.slice()]);
  }

  /** Fading a group is the same as going part of the way from the picture without it. */
  endLayer(): void {
    const [opacity, before] = this.#layers.pop()!;
    const { pixels } = this.#screen;
    if (before) before.forEach((value, i) => (pixels[i] = value + (pixels[i] - value) * opacity));
  }

  #shows(pixel: number): boolean {
    return this.#clips.at(-1)?.has(pixel) ?? true;
  }

  #paint(pixels: Iterable<number>, shade: Shader, m: Matrix, opacity: number, hides = true): void {
    const screen = this.#screen;
    const toLocal = invert(m);
    if (!toLocal) return;
    const strength = this.#layers.reduce((product, [faded]) => product * faded, opacity);
    for (const pixel of pixels) {
      if (!this.#shows(pixel)) continue;
      const [x, y] = [pixel % screen.width, Math.floor(pixel / screen.width)];
      const color = shade(transformPoint(toLocal, x + 0.5, y + 0.5));
      screen.blend(pixel, color, opacity);
      if (hides && color[3] * strength > HIDING) screen.cover(pixel);
    }
  }
}
