import type {
  BlockProps,
  ImageFit,
  Outline,
  Part,
  PictureSource,
  Point,
  TextAlign,
} from '../core/extension.ts';

export type {
  Block,
  BlockDrag,
  BlockHandler,
  BlockPointer,
  BlockProps,
  Blocks,
  BlockStyle,
} from '../core/extension.ts';

export interface RectangleProps extends BlockProps {
  width: number;
  height: number;
  cornerRadius?: number | readonly number[];
}

export interface CircleProps extends BlockProps {
  radius: number;
}

export interface EllipseProps extends BlockProps {
  radiusX: number;
  radiusY: number;
}

export interface LineProps extends BlockProps {
  x1?: number;
  y1?: number;
  x2?: number;
  y2?: number;
}

export interface ArcProps extends CircleProps {
  startAngle?: number;
  endAngle?: number;
  counterclockwise?: boolean;
}

export interface PolygonProps extends BlockProps {
  points: string | readonly (number | readonly number[] | Point)[];
  /** Leaves out the last side. */
  open?: boolean;
}

export interface PathProps extends BlockProps {
  /** SVG path data, or an outline. */
  d: string | Outline;
}

export interface TextProps extends BlockProps {
  text: string | number;
  /** Wraps lines to this, and makes `x` the left edge. */
  width?: number;
  maxLines?: number;
  align?: TextAlign;
  baseline?: 'top' | 'middle' | 'alphabetic' | 'bottom';
  /** A path to follow. `align` then places the text at its start, middle or end. */
  d?: string | Outline;
}

export interface ImageProps extends BlockProps {
  /** A canvas or `ImageData` is read again for each frame, and a video brings a frame with each of its own. */
  src: string | PictureSource;
  /** Whether it is smoothed as it is scaled. `auto` follows the canvas's `pixelated`. */
  imageRendering?: 'auto' | 'smooth' | 'pixelated';
  width?: number;
  height?: number;
  fit?: ImageFit;
  /** The part to show: x, y, width and height in the image's own pixels. */
  crop?: readonly number[];
  crossOrigin?: 'anonymous' | 'use-credentials';
}

export interface PrimitiveProps extends BlockProps {
  /** A primitive or a batch of your own. */
  part: Part;
}

export interface LinkProps extends BlockProps {
  href: string;
  /** Where it opens; `_blank` is a new tab. */
  target?: string;
}
