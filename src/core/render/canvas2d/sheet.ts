import { box, type Box } from '../../math/box.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { Font } from '../../text/measure.ts';

/** A canvas to draw on, with a record of its context's state so that none is set twice. */
export class Sheet {
  readonly canvas: HTMLCanvasElement;
  readonly context: CanvasRenderingContext2D;
  /** The device pixels that it stands for. */
  bounds = box();
  font: Font | undefined;
  #fill: unknown;
  #opacity = NaN;
  /** The scales of the current transform, if that is all it does; otherwise `NaN`. */
  #scaleX = NaN;
  #scaleY = NaN;

  constructor(canvas: HTMLCanvasElement = document.createElement('canvas')) {
    const context = canvas.getContext('2d');
    if (!context) throw new Error('the canvas already has another kind of context');
    this.canvas = canvas;
    this.context = context;
  }

  /** Gives the canvas a size, which wipes it if that is a change. */
  resize(width: number, height: number): void {
    if (this.canvas.width !== width) this.canvas.width = width;
    if (this.canvas.height !== height) this.canvas.height = height;
  }

  /** Readies the sheet to stand for `bounds`, and clears some of them. */
  begin(bounds: Box, pixelated: boolean, regions?: readonly Box[] | null): void {
    this.bounds = bounds;
    this.forgetState();
    this.context.resetTransform();
    this.context.imageSmoothingEnabled = !pixelated;
    for (const { minX, minY, maxX, maxY } of regions ?? []) {
      this.context.clearRect(minX, minY, maxX - minX, maxY - minY);
    }
    if (!regions) this.context.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }

  restore(): void {
    this.context.restore();
    this.forgetState();
  }

  forgetState(): void {
    this.#fill = this.font = undefined;
    this.#opacity = this.#scaleX = NaN;
  }

  setFill(fill: string | CanvasGradient | CanvasPattern): void {
    if (fill !== this.#fill) this.context.fillStyle = this.#fill = fill;
  }

  setOpacity(opacity: number): void {
    if (opacity !== this.#opacity) this.context.globalAlpha = this.#opacity = opacity;
  }

  setTransform({ a, b, c, d, e, f }: Matrix): void {
    this.context.setTransform(a, b, c, d, e - this.bounds.minX, f - this.bounds.minY);
    this.#scaleX = NaN;
  }

  setScale(x: number, y: number): void {
    if (x === this.#scaleX && y === this.#scaleY) return;
    this.context.setTransform(x, 0, 0, y, -this.bounds.minX, -this.bounds.minY);
    this.#scaleX = x;
    this.#scaleY = y;
  }

  /** Draws some device pixels of another sheet in the same place on this one, or `dx` to the right. */
  copy(from: Sheet, { minX: x, minY: y, maxX, maxY }: Box, dx = 0): void {
    const [width, height] = [maxX - x, maxY - y];
    const { minX, minY } = from.bounds;
    this.setScale(1, 1);
    this.context.drawImage(
      from.canvas,
      x - minX,
      y - minY,
      width,
      height,
      x + dx,
      y,
      width,
      height,
    );
  }
}
