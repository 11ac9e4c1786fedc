import type { Box } from '../math/box.ts';
import type { Matrix } from '../math/matrix.ts';
import type { Clip, Effects } from './effects.ts';
import type { CustomPrimitive, PathPrimitive, Primitive } from './primitives.ts';

export interface Frame {
  /** The canvas to draw on. Its size is the frame's size in device pixels. */
  readonly canvas: HTMLCanvasElement;
  readonly pixelated: boolean;
  /** Whole device pixels that must come out right, or `null` for all of them. */
  readonly regions: readonly Box[] | null;
}

/**
 * Draws primitives. Each `transform` leads to device pixels, and is reused after the call: copy it
 * to keep it. A renderer without the clip or layer methods draws their content plainly.
 *
 * @example
 * canvas.renderer = { draw: (primitive, transform) => console.log(primitive.kind, transform.e) };
 */
export interface Renderer {
  /**
   * Whether it keeps its pixels between frames. If so, a frame may hold only the primitives that
   * touch its `regions`, and pixels outside those must be left as they are.
   */
  readonly partial?: boolean;
  /**
   * A canvas of its own, which is then sized and shown in place of the usual one. That one may
   * already have a 2D context, and so can give no other kind.
   */
  readonly canvas?: HTMLCanvasElement;
  /** Whether it knows layers that are masks. If not, a masked element comes as an image. */
  readonly masks?: boolean;
  beginFrame?(frame: Frame): void;
  draw(primitive: Primitive, transform: Matrix, opacity: number): void;
  /** Returns whether it drew a primitive of a user's own. If not, `draw` gets that one's fallback. */
  drawCustom?(primitive: CustomPrimitive, transform: Matrix, opacity: number): boolean | void;
  beginClip?(clip: Clip, transform: Matrix): void;
  endClip?(): void;
  /** What follows is drawn apart, within `bounds` (device pixels), and then put through `effects`. */
  beginLayer?(effects: Effects, transform: Matrix, bounds: Box): void;
  endLayer?(): void;
  /** Draws only the shadows of effects, as one shape casts them. Returns `false` if it needs a layer. @internal */
  drawShadows?(
    effects: Effects,
    transform: Matrix,
    shape: PathPrimitive,
    toDevice: Matrix,
  ): boolean;
  endFrame?(): void;
  /** Drops buffers and caches. The next frame, if there is one, is a full one. */
  release?(): void;
}
