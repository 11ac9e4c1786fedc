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

/**
 * A rectangle whose top-left is at `x`, `y`.
 *
 * @example
 * rectangle({ x: 10, y: 10, width: 80, height: 50, fill: 'teal' });
 */
export const rectangle = maker<RectangleProps>('rectangle');

/**
 * A circle about `x`, `y`.
 *
 * @example
 * circle({ x: 40, y: 40, radius: 20, fill: 'gold' });
 */
export const circle = maker<CircleProps>('circle');

/**
 * An ellipse about `x`, `y`.
 *
 * @example
 * ellipse({ x: 50, y: 30, radiusX: 40, radiusY: 20 });
 */
export const ellipse = maker<EllipseProps>('ellipse');

/**
 * A straight line. Its ends count from `x`, `y`.
 *
 * @example
 * line({ x2: 80, y2: 40, stroke: 'gray' });
 */
export const line = maker<LineProps>('line');

/**
 * Part of a circle about `x`, `y`. A fill closes it with a chord.
 *
 * @example
 * arc({ x: 40, y: 40, radius: 30, endAngle: 270, stroke: 'teal' });
 */
export const arc = maker<ArcProps>('arc');

/**
 * A shape with straight sides.
 *
 * @example
 * polygon({ points: [0, 40, 20, 0, 40, 40], fill: 'tomato' });
 */
export const polygon = maker<PolygonProps>('polygon');

/**
 * Any shape.
 *
 * @example
 * path({ d: 'M0 40Q40 -40 80 40Z', fill: 'gold' });
 */
export const path = maker<PathProps>('path');

/**
 * Text, in which newlines count.
 *
 * @example
 * text({ x: 10, y: 10, text: 'Hello' });
 */
export const text = maker<TextProps>('text');

/**
 * An image whose top-left is at `x`, `y`.
 *
 * @example
 * image({ src: 'photo.jpg', width: 120 });
 */
export const image = maker<ImageProps>('image');

/**
 * Something that a renderer takes as it is.
 *
 * @example
 * primitive({ part: pathPrimitive(rectOutline(0, 0, 20, 20), 'red') });
 */
export const primitive = maker<PrimitiveProps>('primitive');

/**
 * Moves, paints, clips and fades its children together.
 *
 * @example
 * group({ x: 40, y: 40, opacity: 0.5 }, [circle({ radius: 20 }), text({ text: 'A' })]);
 */
export const group = maker<BlockProps>('group');

/**
 * Makes a click on its children open a URL, which is also their tooltip.
 *
 * @example
 * link({ href: '/more' }, [text({ text: 'More' })]);
 */
export const link = maker<LinkProps>('link');

/**
 * Draws its children above the whole scene, outside every clip, and has them picked first.
 *
 * @example
 * portal({}, [text({ text: 'On top' })]);
 */
export const portal = maker<BlockProps>('portal');
