import { boxOutline } from '../../geometry/outline.ts';
import { type Box, boxOfRect, EMPTY_BOX, include, rectOfBox } from '../../math/box.ts';
import { IDENTITY, matrix, type Matrix, type Point } from '../../math/matrix.ts';
import { Canvas2DRenderer } from '../canvas2d/canvas2d-renderer.ts';
import type { Gpu } from './gpu.ts';
import type { Quads, Slot } from './quads.ts';

/** Draws something, with each of its transforms to device pixels followed by `shift`. */
export type Job = (renderer: Canvas2DRenderer, shift: Matrix) => void;

const FIRST_ATLAS_SIDE = 1024;
const LAST_ATLAS_SIDE = 4096;
/** Anything with a longer side gets a texture of its own. */
const LARGEST_IN_ATLAS = 512;
/** Past this many pixels in such textures, those that the frame has not used are deleted. */
const MAX_KEPT_AREA = 4096 * 4096;
/** What even the smallest texture is taken to cost. */
const LEAST_AREA = 64 * 64;

interface Kept {
  readonly slot: Slot;
  frame: number;
}

const costOf = ({ width, height }: Slot): number => Math.max(LEAST_AREA, width * height);

/** Has Canvas 2D draw what the shaders cannot, and keeps the pixels in textures. */
export class Rasters {
  readonly #gpu: Gpu;
  readonly #quads: Quads;
  readonly #packer = new Canvas2DRenderer();
  /** The atlas is drawn here, and what is new in it is sent over before each draw call. */
  readonly #mirror = document
    .createElement('canvas')
    .getContext('2d', { willReadFrequently: true })!;
  readonly #packed = new Map<string, Slot>();
  /** Where the free space starts on the last shelf of each height. */
  #shelves: Point[] = [];
  #top = 0;
  #side = 0;
  /** What is new, by the top of its shelf. */
  readonly #unsent = new Map<number, Box>();
  readonly #loner = new Canvas2DRenderer();
  readonly #scratch = document.createElement('canvas');
  readonly #kept = new Map<string, Kept>();
  #keptArea = 0;
  #pixelated = false;
  #frame = 0;
  #emptiedAt = -Infinity;

  constructor(gpu: Gpu, quads: Quads) {
    this.#gpu = gpu;
    this.#quads = quads;
    quads.prepare = () => this.#send();
  }

  beginFrame(pixelated: boolean): void {
    const changed = pixelated !== this.#pixelated;
    this.#pixelated = pixelated;
    if (changed && this.#side) this.#emptyAtlas(this.#side);
    for (const [key, { slot, frame }] of this.#kept) {
      if (!changed && this.#keptArea <= MAX_KEPT_AREA) break;
      if (!changed && frame === this.#frame) continue;
      this.#gpu.gl.deleteTexture(slot.texture!);
      this.#keptArea -= costOf(slot);
      this.#kept.delete(key);
    }
    this.#frame++;
  }

  /** The pixels that were drawn for a key, if they are still there. */
  find(key: string): Slot | undefined {
    const kept = this.#kept.get(key);
    if (kept) kept.frame = this.#frame;
    return kept?.slot ?? this.#packed.get(key);
  }

  /** Draws some whole device pixels of a job. `apart` keeps them out of the atlas. */
  add(key: string, bounds: Box, job: Job, apart = false): Slot {
    const { x, y, width, height } = rectOfBox(bounds);
    if (apart || Math.max(width, height) > LARGEST_IN_ATLAS) {
      const canvas = Object.assign(this.#scratch, { width, height });
      this.#loner.beginFrame({ canvas, pixelated: this.#pixelated, regions: null });
      job(this.#loner, matrix(1, 0, 0, 1, -x, -y));
      const slot = { x: 0, y: 0, width, height, texture: this.#gpu.createTexture(canvas) };
      this.#gpu.upload(slot.texture, 0, 0, canvas);
      this.#kept.set(key, { slot, frame: this.#frame });
      this.#keptArea += costOf(slot);
      return slot;
    }
    const slot = this.#allocate(width, height);
    this.#unsent.set(slot.y, include(boxOfRect(slot), this.#unsent.get(slot.y) ?? EMPTY_BOX));
    this.#packer.beginClip({ outline: boxOutline(boxOfRect(slot)), rule: 'nonzero' }, IDENTITY);
    try {
      job(this.#packer, matrix(1, 0, 0, 1, slot.x - x, slot.y - y));
    } finally {
      this.#packer.endClip();
    }
    this.#packed.set(key, slot);
    return slot;
  }

  #allocate(width: number, height: number): Slot {
    const size = Math.ceil(height / 8);
    let shelf = this.#shelves[size];
    if (!(shelf?.x + width <= this.#side)) {
      if (this.#top + 8 * size > this.#side) {
        // An atlas that fills again so soon is too small for the scene.
        const side = this.#side * (this.#frame - this.#emptiedAt < 2 ? 2 : 1);
        this.#emptyAtlas(Math.max(FIRST_ATLAS_SIDE, Math.min(LAST_ATLAS_SIDE, side)));
      }
      shelf = this.#shelves[size] = { x: 0, y: this.#top };
      this.#top += 8 * size;
    }
    shelf.x += width;
    return { x: shelf.x - width, y: shelf.y, width, height };
  }

  #emptyAtlas(side: number): void {
    const gpu = this.#gpu;
    const { canvas } = this.#mirror;
    this.#quads.flush();
    if (side !== this.#side) {
      canvas.width = canvas.height = this.#side = side;
      gpu.gl.deleteTexture(gpu.atlas ?? null);
      gpu.atlas = gpu.createTexture(canvas);
    }
    this.#packer.beginFrame({ canvas, pixelated: this.#pixelated, regions: null });
    this.#packed.clear();
    this.#shelves = [];
    this.#top = 0;
    this.#unsent.clear();
    this.#emptiedAt = this.#frame;
  }

  #send(): void {
    for (const part of this.#unsent.values()) {
      const { x, y, width, height } = rectOfBox(part);
      // Given the canvas itself, the browser would copy all of it.
      this.#gpu.upload(this.#gpu.atlas!, x, y, this.#mirror.getImageData(x, y, width, height));
    }
    this.#unsent.clear();
  }
}
