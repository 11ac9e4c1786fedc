import type { Outline } from '../geometry/outline.ts';
import type { Box } from '../math/box.ts';
import type { Matrix, Point } from '../math/matrix.ts';
import type { Effects } from '../primitives/effects.ts';
import type { Picture, PictureSource } from '../primitives/images.ts';
import type { Paint } from '../primitives/primitives.ts';
import type { TextBlock, TextOptions } from '../text/text-block.ts';
import type { Style } from '../values/style.ts';
import type { DrawContext, Drawing } from './drawing.ts';
import type { SceneNode } from './node.ts';

// What a block of immediate mode is. It is here since more than one family brings types of block.

/** One thing to draw, as plain data. The block functions make these. */
export interface Block {
  readonly type: string;
  readonly props: BlockProps;
  readonly children?: Blocks;
  /** Draws a type that another family brings. It gets the style with the props applied. */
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

/** What blocks need of their surroundings, which may have no DOM. */
export interface DrawResources {
  readonly style: Style;
  /** The element that is being drawn, if there is one. */
  readonly host?: { readonly node: SceneNode; readonly context: DrawContext };
  paint(value: string, bounds: Box): Paint | null;
  text(content: string, options: TextOptions): TextBlock;
  /** `undefined` until it has loaded. */
  image(src: string | PictureSource, crossOrigin?: string): Picture | undefined;
  effects(style: Style): Effects | null;
  /** Some block takes the pointer from this many screen px away. */
  tolerate?(distance: number): void;
  fault(problem: string): void;
}

/** What a block inherits. */
export type InheritedStyle = Omit<Style, 'fill' | 'stroke'> & Record<'fill' | 'stroke', Paint>;

/** Draws one type of block. */
export type Mark<Props> = (
  props: Props,
  style: InheritedStyle,
  resources: DrawResources,
) => Drawing | undefined;
