import type { ImageFit } from '../core/geometry/fit-image.ts';
import type { Outline } from '../core/geometry/outline.ts';
import type { Matrix, Point } from '../core/math/matrix.ts';
import type { Paint, Part } from '../core/primitives/primitives.ts';
import type { Style } from '../core/values/style.ts';
import type { TextAlign } from '../core/text/place-text.ts';
import type { Mark } from './marks.ts';

/** One thing to draw, as plain data. The block functions make these. */
export interface Block {
  readonly type: string;
  readonly props: BlockProps;
  readonly children?: Blocks;
  /** Draws a type that another family brings. It gets the style with the props applied. @internal */
  readonly mark?: Mark<never>;
}

/** Lists can nest, and `false`, `null` and `undefined` draw nothing. */
export type Blocks = Block | false | null | undefined | readonly Blocks[];

/** The pointer in the space of the block whose handler is called. */
export interface BlockPointer extends Point {
  /** The innermost block under it. */
  readonly target: Block;
}

/** The pointer in the space of the dragged block's parent, where the block's `x` and `y` are. */
export interface BlockDrag extends Point {
  /** How far it has gone since the last call. */
  readonly dx: number;
  readonly dy: number;
}

export type BlockHandler<E = PointerEvent> = (event: E, at: BlockPointer) => void;

/** What blocks inherit from their groups, and those from the `<nc-draw>`. */
export interface BlockStyle extends Partial<
  Pick<
    Style,
    | `stroke${'Width' | 'Dash' | 'DashOffset' | 'Cap' | 'Join'}`
    | `font${'Family' | 'Size' | 'Weight' | 'Style'}`
    | 'fillRule'
    | 'lineHeight'
    | 'letterSpacing'
    | 'hitTolerance'
  >
> {
  /** As the attribute, or a gradient as data in the block's own space. */
  fill?: Paint;
  stroke?: Paint;
  pointerEvents?: 'auto' | 'none';
}

/** What every block takes. The names and units are those of the elements' properties. */
export interface BlockProps
  extends BlockStyle, Partial<Pick<Style, 'opacity' | 'blend' | 'shadow' | 'filter' | 'cursor'>> {
  x?: number;
  y?: number;
  rotation?: number;
  scale?: number;
  scaleX?: number;
  scaleY?: number;
  skewX?: number;
  skewY?: number;
  /** Applies after all of those. */
  transform?: Matrix;
  /** A CSS shape or an outline. `true` stands for its own outline. */
  clip?: string | Outline | boolean;
  /** Says which block of the last frame this is. Without one, its place in the tree does. */
  key?: string | number;
  /** Shown while the pointer is on it. A function is called in each frame. */
  tooltip?: string | Block | (() => string | Blocks);
  onClick?: BlockHandler<MouseEvent>;
  onDoubleClick?: BlockHandler<MouseEvent>;
  onContextMenu?: BlockHandler<MouseEvent>;
  onPointerDown?: BlockHandler;
  onPointerMove?: BlockHandler;
  onPointerUp?: BlockHandler;
  onWheel?: BlockHandler<WheelEvent>;
  /** The pointer has come onto it or its children, or has left. */
  onHover?: (hovered: boolean) => void;
  onDragStart?: () => void;
  onDrag?: (event: PointerEvent, drag: BlockDrag) => void;
  onDragEnd?: (cancelled: boolean) => void;
}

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
  /** A canvas or `ImageData` is read again for each frame. */
  src: string | HTMLImageElement | HTMLCanvasElement | ImageData;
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
