import type { Rgba } from '../../values/color.ts';

/** A character in a cell. The second cell of a wide one holds the empty string. */
export interface Glyph {
  readonly character: string;
  readonly color: Rgba;
  /** The pixel that the middle of its line runs through. */
  readonly pixel: number;
}

/** From no ink to the most. */
const RAMP = ' .:-=+*#%@';
/** What shows through a translucent colour, since a terminal's own background is unknown. */
const GREY = 128;
const FAINTEST = 0.1;

/** Character cells, each of two square pixels, one above the other. */
export class Screen {
  readonly width: number;
  /** In pixels, which is twice the rows. */
  readonly height: number;
  /** Premultiplied `Rgba`, one after another. */
  readonly pixels: Float32Array;
  readonly #glyphs: (Glyph | undefined)[] = [];

  constructor(columns: number, rows: number) {
    this.width = columns;
    this.height = 2 * rows;
    this.pixels = new Float32Array(8 * columns * rows);
  }

  blend(pixel: number, color: Rgba, opacity: number): void {
    const alpha = color[3] * opacity;
    for (let i = 0; i < 4; i++) {
      this.pixels[4 * pixel + i] += ((i < 3 ? color[i] : 1) - this.pixels[4 * pixel + i]) * alpha;
    }
  }

  /** Rubs out the character that lies on a pixel. */
  cover(pixel: number): void {
    if (this.#glyphs[this.#cellOf(pixel)]?.pixel === pixel) this.#erase(this.#cellOf(pixel));
  }

  write(glyph: Glyph, wide: boolean): void {
    const cell = this.#cellOf(glyph.pixel);
    this.#erase(cell);
    if (wide) this.#erase(cell + 1);
    this.#glyphs[cell] = glyph;
    if (wide) this.#glyphs[cell + 1] = { ...glyph, character: '', pixel: glyph.pixel + 1 };
  }

  /** The further a cell is from the commonest colour, the heavier its character. */
  toAscii(): string {
    const counts = new Map<string, number>();
    let [paper, most] = [0, 0];
    for (let pixel = 0; pixel < this.width * this.height; pixel++) {
      const key = this.#over(pixel, 255).join();
      counts.set(key, (counts.get(key) ?? 0) + 1);
      // Where anything is transparent, the paper shows.
      const count = this.pixels[4 * pixel + 3] ? counts.get(key)! : Infinity;
      if (count > most) [paper, most] = [pixel, count];
    }
    const paperColor = this.#over(paper, 255);
    const ink = (pixel: number): number => {
      const apart = Math.hypot(...this.#over(pixel, 255).map((value, i) => value - paperColor[i]));
      const bare = this.pixels[4 * pixel + 3] - this.pixels[4 * paper + 3];
      return Math.max(apart / Math.hypot(255, 255, 255), bare * FAINTEST);
    };
    const lines = this.#lines(
      (top, bottom, glyph) =>
        glyph?.character ?? RAMP[Math.round(((ink(top) + ink(bottom)) / 2) * (RAMP.length - 1))],
    );
    return lines.map((cells) => cells.join('').trimEnd()).join('\n');
  }

  /** Half blocks in 24-bit colour. What is transparent keeps the terminal's background. */
  toAnsi(): string {
    const colorOf = (pixel: number): string =>
      this.pixels[4 * pixel + 3] < FAINTEST ? '' : this.#over(pixel, GREY).join(';');
    const lines = this.#lines((top, bottom, glyph) => {
      if (glyph) {
        const back = colorOf(glyph.pixel);
        const rgb = glyph.color.slice(0, 3).map(Math.round);
        // Black or white text would vanish on half of all terminals.
        const plain = !back && Math.max(...rgb) - Math.min(...rgb) < 32;
        return [glyph.character, plain ? '' : rgb.join(';'), back];
      }
      const [upper, lower] = [colorOf(top), colorOf(bottom)];
      return upper === lower ? [' ', '', upper] : upper ? ['▀', upper, lower] : ['▄', lower, ''];
    });
    const join = (cells: string[][]): string => {
      let current = '';
      const coded = [...cells, ['', '', '']].map(([character, front, back]) => {
        const style = (front && `;38;2;${front}`) + (back && `;48;2;${back}`);
        if (style === current) return character;
        current = style;
        return `\x1b[0${style}m${character}`;
      });
      return coded.join('');
    };
    return lines.map(join).join('\n');
  }

  #lines<Cell>(describe: (top: number, bottom: number, glyph?: Glyph) => Cell): Cell[][] {
    const { width } = this;
    return Array.from({ length: this.height / 2 }, (_, row) =>
      Array.from({ length: width }, (_, column) => {
        const top = 2 * row * width + column;
        return describe(top, top + width, this.#glyphs[row * width + column]);
      }),
    );
  }

  /** A pixel's red, green and blue on a grey backdrop. */
  #over(pixel: number, grey: number): number[] {
    const through = grey * (1 - this.pixels[4 * pixel + 3]);
    return [0, 1, 2].map((i) => Math.round(this.pixels[4 * pixel + i] + through));
  }

  #cellOf(pixel: number): number {
    return ((pixel / this.width) >> 1) * this.width + (pixel % this.width);
  }

  /** Both halves of a wide character go together. */
  #erase(cell: number): void {
    const glyphs = this.#glyphs;
    if (glyphs[cell]?.character === '') glyphs[cell - 1] = undefined;
    if (glyphs[cell + 1]?.character === '') glyphs[cell + 1] = undefined;
    glyphs[cell] = undefined;
  }
}
