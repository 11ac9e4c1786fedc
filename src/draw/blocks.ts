import type {
  ArcProps,
  Block,
  BlockProps,
  Blocks,
  CircleProps,
  EllipseProps,
  ImageProps,
  LineProps,
  LinkProps,
  PathProps,
  PolygonProps,
  PrimitiveProps,
  RectangleProps,
  TextProps,
} from './props.ts';

const maker =
  <Props extends BlockProps>(type: string) =>
  (props: Props, children?: Blocks): Block => ({ type, props, children });

/** A rectangle whose top-left is at `x`, `y`. */
export const rectangle = maker<RectangleProps>('rectangle');

/** A circle about `x`, `y`. */
export const circle = maker<CircleProps>('circle');

/** An ellipse about `x`, `y`. */
export const ellipse = maker<EllipseProps>('ellipse');

/** A straight line. Its ends count from `x`, `y`. */
export const line = maker<LineProps>('line');

/** Part of a circle about `x`, `y`. A fill closes it with a chord. */
export const arc = maker<ArcProps>('arc');

/** A shape with straight sides. */
export const polygon = maker<PolygonProps>('polygon');

/** Any shape. */
export const path = maker<PathProps>('path');

/** Text, in which newlines count. */
export const text = maker<TextProps>('text');

/** An image whose top-left is at `x`, `y`. */
export const image = maker<ImageProps>('image');

/** Something that a renderer takes as it is. */
export const primitive = maker<PrimitiveProps>('primitive');

/** Moves, paints, clips and fades its children together. */
export const group = maker<BlockProps>('group');

/** Makes a click on its children open a URL, which is also their tooltip. */
export const link = maker<LinkProps>('link');

/** Draws its children above the whole scene, outside every clip, and has them picked first. */
export const portal = maker<BlockProps>('portal');
