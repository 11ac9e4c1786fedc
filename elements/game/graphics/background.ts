import {
  BACKDROP,
  type Box,
  type Drawing,
  EMPTY_BOX,
  extent,
  type Extent,
  keyword,
  length,
  NODE,
  number,
  pathPrimitive,
  type Pattern,
  rectOfBox,
  rectOutline,
  roundOut,
  sameBox,
} from '../../../src/core/extension.ts';
import { type Asset, hold } from '../../../src/game/assets/cache.ts';
import { loadImage } from '../../../src/game/assets/loaders.ts';
import { watchView } from '../../../src/game/view.ts';
import { Ticking } from '../../../src/motion/ticking.ts';
import { attribute } from '../../base/attribute.ts';
import { NcLoading } from './loading.ts';

const REPEATS = { both: 'repeat', x: 'repeat-x', y: 'repeat-y', none: 'no-repeat' };

/**
 * An image that is tiled, and can scroll. With no size it fills the view, wherever a camera goes.
 *
 * @tag nc-background
 */
export class NcBackground extends NcLoading<HTMLImageElement> {
  /** Width from `x`, in px. Unset, it reaches across the view. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height from `y`, in px. Unset, it reaches down the view. */
  @attribute(extent) declare height: Extent | undefined;
  /** The axes along which the image repeats. */
  @attribute(keyword('both', 'x', 'y', 'none'), 'both') declare tiling: 'both' | 'x' | 'y' | 'none';
  /** How far the image is moved to the right, in px. Scrolling adds to it. */
  @attribute(length, 0) declare offsetX: number;
  /** How far the image is moved down, in px. Scrolling adds to it. */
  @attribute(length, 0) declare offsetY: number;
  /** Px a second that the image moves to the right. */
  @attribute(number, 0) declare scrollSpeedX: number;
  /** Px a second that the image moves down. */
  @attribute(number, 0) declare scrollSpeedY: number;
  /** How fast the image passes as a camera moves: 1 is with the scene, and 0 not at all. */
  @attribute(number, 1) declare parallax: number;

  #view: Box = EMPTY_BOX;
  readonly #ticking = new Ticking(this[NODE], (dt) => {
    this.offsetX += this.scrollSpeedX * dt;
    this.offsetY += this.scrollSpeedY * dt;
  });

  constructor() {
    super();
    watchView({
      node: this[NODE],
      see: (view) => {
        const { width, height } = this.boxSize;
        const depends = width === undefined || height === undefined || this.parallax !== 1;
        if (depends && !sameBox(view, this.#view)) this.requestUpdate();
        this.#view = view;
      },
    });
  }

  get [BACKDROP](): boolean {
    const { width, height } = this.boxSize;
    return width === undefined || height === undefined;
  }

  /** @internal */
  protected request(): Asset<HTMLImageElement> | undefined {
    return this.src ? hold(loadImage, this.src) : undefined;
  }

  /** @internal */
  protected show(image: HTMLImageElement | undefined): Drawing {
    this.#ticking.running = !!(image && (this.scrollSpeedX || this.scrollSpeedY));
    const { width, height } = this.boxSize;
    const all = rectOfBox(roundOut(this.#view));
    const [x, y] = [width === undefined ? all.x : 0, height === undefined ? all.y : 0];
    const outline = rectOutline(x, y, width ?? all.width, height ?? all.height);
    if (!image) return { outline, primitives: [] };
    const { tiling, parallax } = this;
    const view = rectOfBox(this.#view);
    const origin = {
      x: this.offsetX + view.x * (1 - parallax),
      y: this.offsetY + view.y * (1 - parallax),
    };
    // Kept small, since renderers work in 32-bit floats.
    if (tiling === 'both' || tiling === 'x') origin.x %= image.width;
    if (tiling === 'both' || tiling === 'y') origin.y %= image.height;
    const pattern: Pattern = { type: 'pattern', image, origin, repeat: REPEATS[tiling] };
    return { outline, primitives: [pathPrimitive(outline, pattern)] };
  }
}
