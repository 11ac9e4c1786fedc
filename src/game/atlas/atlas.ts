import { type Point, SheetCells } from '../../core/extension.ts';
import { limits } from '../assets/limits.ts';
import { cut, type Picture } from './picture.ts';

export interface AtlasFrame extends Picture {
  readonly name: string;
  /** Image pixels for each px. */
  readonly density?: number;
  /** As shares of its width and height. */
  readonly pivot?: Point;
  /** Seconds. */
  readonly duration?: number;
}

const byNumbers = (a: AtlasFrame, b: AtlasFrame): number =>
  a.name.localeCompare(b.name, 'en', { numeric: true });

/** Frames, and animations made of them. */
export class Atlas {
  readonly frames: readonly AtlasFrame[];
  readonly animations = new Map<string, AtlasFrame[]>();
  /** The animations that end by themselves. */
  readonly finite = new Set<readonly AtlasFrame[]>();
  readonly #named = new Map<string, AtlasFrame>();
  readonly #grids = new Map<string, Atlas>();

  constructor(frames: readonly AtlasFrame[]) {
    if (!frames.length) throw new Error('it has no frames');
    this.frames = frames;
    for (const frame of frames) this.#named.set(frame.name.replace(/\.[a-z]+$/i, ''), frame);
    for (const frame of frames) this.#named.set(frame.name, frame);
  }

  /** By its name, with or without the file ending, or else by its index. */
  frame(name: string): AtlasFrame | undefined {
    return this.#named.get(name) ?? (/^\d+$/.test(name) ? this.frames[Number(name)] : undefined);
  }

  /** An animation's name, the start of frame names and a `*`, or frames and ranges: `0-3 7`. */
  sequence(text: string): readonly AtlasFrame[] | undefined {
    let found: (AtlasFrame | undefined)[] | undefined = this.animations.get(text);
    if (text === '*') found ??= [...this.frames];
    if (text.endsWith('*')) {
      found ??= this.frames
        .filter(({ name }) => name.startsWith(text.slice(0, -1)))
        .sort(byNumbers);
    }
    found ??= text.split(/[\s,]+/).flatMap((part) => {
      const [, from, to] = /^(\d+)-(\d+)$/.exec(part) ?? [];
      return this.frame(part) ?? (from ? frameRange(this.frames, +from, +to) : undefined);
    });
    return found.length && found.every(Boolean) ? (found as AtlasFrame[]) : undefined;
  }

  /** Its first frame's image as a sheet of equal cells, in reading order. */
  grid(
    width: number | undefined,
    height: number | undefined,
    margin: number,
    spacing: number,
  ): Atlas {
    const key = [width, height, margin, spacing].join();
    if (!this.#grids.has(key)) {
      const { image } = this.frames[0];
      width ??= image.width - 2 * margin;
      height ??= image.height - 2 * margin;
      const cells = cutGrid(image, width, height, margin, spacing);
      this.#grids.set(key, new Atlas(cells.map((cell, i) => ({ ...cell, name: String(i) }))));
    }
    return this.#grids.get(key)!;
  }
}

/** Both ends are included, and it runs backwards if they do. */
export function frameRange<T>(frames: readonly T[], from: number, to: number): T[] | undefined {
  if (!frames[from] || !frames[to]) return;
  return from <= to ? frames.slice(from, to + 1) : frames.slice(to, from + 1).reverse();
}

export function cutGrid(
  image: Picture['image'],
  width: number,
  height: number,
  margin: number,
  spacing: number,
): Picture[] {
  const sheet = new SheetCells(image, { width, height }, margin, spacing);
  const { length } = sheet;
  if (!(length && length <= limits.frames)) {
    const cells = `${length} cells of ${width}×${height}`;
    throw new Error(`the image holds ${cells}; expected 1 to ${limits.frames}`);
  }
  return Array.from({ length }, (_, i) => {
    const { x, y } = sheet.get(i)!;
    return cut(image, x, y, width, height);
  });
}
