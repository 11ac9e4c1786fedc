import {
  type Box,
  Canvas2DRenderer,
  create,
  matrix,
  type Matrix,
  multiply,
  type Size,
} from '../../core/extension.ts';
import type { GridLayer } from './grid-layer.ts';
import { CHUNK } from './layer-view.ts';
import { isAnimated, isUpright, pictureIndex, showTile, type Stamp, type Tile } from './tile.ts';

/** Pictures kept of a chunk that animates. */
const MAX_PICTURES = 8;
/** Far out, a tile is at least this many of a chunk's pixels wide, which bounds the work. */
const LEAST_TILE = 2;

/** A square of a layer, drawn once into a picture of `CHUNK` pixels a side. */
export class Chunk {
  readonly area: Box;
  readonly #layer: GridLayer;
  readonly #animated: Tile[];
  readonly #pictures = new Map<string, HTMLCanvasElement>();
  /** Dropped once drawn, unless they animate. */
  #stamps: Stamp[];

  constructor(layer: GridLayer, area: Box) {
    this.area = area;
    this.#layer = layer;
    this.#stamps = layer.stampsIn(area, LEAST_TILE / this.scale);
    this.#animated = [...new Set(this.#stamps.map(({ tile }) => tile))].filter(isAnimated);
  }

  /** Its pixels for each px. */
  get scale(): number {
    return CHUNK / (this.area.maxX - this.area.minX);
  }

  /** Differs whenever its picture does. Empty if that never changes. */
  phase(time: number): string {
    return this.#animated.map((tile) => pictureIndex(tile, time)).join();
  }

  /** None if it is empty. */
  picture(time: number): HTMLCanvasElement | undefined {
    const phase = this.phase(time);
    if (!this.#pictures.has(phase) && this.#stamps.length) {
      if (this.#pictures.size >= MAX_PICTURES) this.#pictures.clear();
      this.#pictures.set(phase, this.#draw(time));
      if (!phase) this.#stamps = [];
    }
    return this.#pictures.get(phase);
  }

  /** Unsmoothed and on whole pixels, so that nothing bleeds in from beside a tile in its sheet. */
  #draw(time: number): HTMLCanvasElement {
    const { area, scale } = this;
    const canvas = Object.assign(create('canvas'), { width: CHUNK, height: CHUNK });
    const toChunk = matrix(scale, 0, 0, scale, -area.minX * scale, -area.minY * scale);
    const renderer = new Canvas2DRenderer();
    renderer.beginFrame({ canvas, pixelated: true, regions: null });
    for (const { tile, matrix: toMap } of this.#stamps) {
      const exact = multiply(toChunk, toMap);
      const placed = isUpright(exact) ? snap(exact, tile) : exact;
      renderer.draw(showTile(tile, time, this.#layer.traits.tint), placed, 1);
    }
    return canvas;
  }
}

/** Hides the rounding error between two ways to reach one edge. */
const round = (at: number): number => Math.round(at + 1e-6);

/** Moves the edges of a box at the origin to whole pixels, where its neighbours' go too. */
export function snap({ a, b, c, d, e, f }: Matrix, { width, height }: Size): Matrix {
  const along = (from: number, step: number, size: number): number =>
    (round(from + step * size) - round(from)) / size;
  return matrix(
    along(e, a, width),
    along(f, b, width),
    along(e, c, height),
    along(f, d, height),
    round(e),
    round(f),
  );
}
