import type { ImageAsset } from '../assets/images.ts';
import type { Outline } from '../geometry/outline.ts';
import type { Box } from '../math/box.ts';
import type { Paint, Part, Stroke } from '../primitives/primitives.ts';
import type { TextBlock, TextOptions } from '../text/text-block.ts';
import type { Style } from '../values/style.ts';

/** What an element looks like, in its own space. */
export interface Drawing {
  /** Its geometry without any stroke: the source of its box, and of a bare `clip`. */
  readonly outline: Outline;
  readonly primitives: readonly Part[];
  /** Cuts the primitives and the children to the outline. */
  readonly clips?: boolean;
  /** The primitives stand for its descendants too, so it has itself left out what is invisible. */
  readonly honorsVisibility?: boolean;
  /** What the focus ring goes around, if not the whole outline. */
  readonly focus?: Outline;
  /** Screen px around it in which its batches want to be asked about the pointer. */
  readonly hitTolerance?: number;
}

/** What an element can use to describe itself. It is valid only during the call to `draw`. */
export interface DrawContext {
  readonly style: Readonly<Style>;
  /** Resolves paint text, such as `style.background`, for a shape with these bounds. */
  paint(value: string, bounds: Box): Paint | null;
  /** The same, at the style's `fillOpacity`. */
  fill(value: string, bounds: Box): Paint | null;
  /** The same, at the style's `strokeOpacity` and with the pen that it describes. */
  stroke(value: string, bounds: Box): Stroke | null;
  /** Starts to load an image if need be. The element is drawn again when that ends. */
  image(url: string, crossOrigin?: string): ImageAsset;
  /** Breaks text into lines in the style's font. The element is drawn again when fonts arrive. */
  text(content: string, options?: TextOptions): TextBlock;
  /** Has `updateComplete` wait for a load, and then draws the element again: at once if that succeeds,
   * and a few times later if it fails, so that the element can try again. */
  waitFor(load: Promise<unknown>): void;
  /** Runs a callback once the frame is drawn, which is the time to fire events. */
  afterFrame(callback: () => void): void;
}
