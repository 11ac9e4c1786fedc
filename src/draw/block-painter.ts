import {
  IDENTITY,
  matrix,
  type Matrix,
  multiply,
  type Outline,
  RADIANS_PER_DEGREE,
} from '../core/extension.ts';
import type * as P from './props.ts';
import type { BlockProps, Blocks } from './props.ts';

interface State {
  readonly transform: Matrix;
  readonly props?: BlockProps;
  /** Where marks go: the whole picture, or the inside of the latest clip. */
  readonly list: Blocks[];
}

/**
 * Draws call by call, as on a canvas. Each call records a block, and takes that block's props last.
 *
 * @example
 * painter.save().translate(50, 50).rotate(45).rect(-10, -10, 20, 20, { fill: 'teal' }).restore();
 */
export class BlockPainter {
  /** @internal */
  readonly blocks: Blocks[] = [];
  #state: State = { transform: IDENTITY, list: this.blocks };
  readonly #saved: State[] = [];

  /** Remembers the transform, the style and the clip. */
  save(): this {
    this.#saved.push(this.#state);
    return this;
  }

  /** Goes back to what the last `save()` remembered. */
  restore(): this {
    this.#state = this.#saved.pop() ?? this.#state;
    return this;
  }

  /** Moves all that follows, in px. */
  translate(x: number, y: number): this {
    return this.transform(matrix(1, 0, 0, 1, x, y));
  }

  /** Degrees clockwise. */
  rotate(degrees: number): this {
    const [cos, sin] = [
      Math.cos(degrees * RADIANS_PER_DEGREE),
      Math.sin(degrees * RADIANS_PER_DEGREE),
    ];
    return this.transform(matrix(cos, sin, -sin, cos));
  }

  /** Scales all that follows by a factor, or by one for each axis. */
  scale(x: number, y = x): this {
    return this.transform(matrix(x, 0, 0, y));
  }

  /** Applies a matrix to all that follows. */
  transform(by: Matrix): this {
    this.#state = { ...this.#state, transform: multiply(this.#state.transform, by) };
    return this;
  }

  /** Sets props for all that follows, such as `fill`, `fontSize`, `opacity` or `shadow`. */
  style(props: BlockProps): this {
    this.#state = { ...this.#state, props: { ...this.#state.props, ...props } };
    return this;
  }

  /** Cuts all that follows to a CSS shape or an outline. */
  clip(clip: string | Outline): this {
    const { transform, props, list } = this.#state;
    const children: Blocks[] = [];
    list.push({ type: 'group', props: { transform, clip }, children });
    this.#state = { transform: IDENTITY, props, list: children };
    return this;
  }

  /** A rectangle with a corner at `x`, `y`. */
  rect(
    x: number,
    y: number,
    width: number,
    height: number,
    more?: Partial<P.RectangleProps>,
  ): this {
    if (width < 0) [x, width] = [x + width, -width];
    if (height < 0) [y, height] = [y + height, -height];
    return this.#add('rectangle', { x, y, width, height }, more);
  }

  /** A circle about `x`, `y`. */
  circle(x: number, y: number, radius: number, more?: BlockProps): this {
    return this.#add('circle', { x, y, radius }, more);
  }

  /** An ellipse about `x`, `y`. */
  ellipse(x: number, y: number, radiusX: number, radiusY: number, more?: BlockProps): this {
    return this.#add('ellipse', { x, y, radiusX, radiusY }, more);
  }

  /** A straight line between two points. */
  line(x1: number, y1: number, x2: number, y2: number, more?: BlockProps): this {
    return this.#add('line', { x1, y1, x2, y2 }, more);
  }

  /** Part of a circle about `x`, `y`, between two angles in degrees. */
  arc(
    x: number,
    y: number,
    radius: number,
    startAngle: number,
    endAngle: number,
    more?: Partial<P.ArcProps>,
  ): this {
    return this.#add('arc', { x, y, radius, startAngle, endAngle }, more);
  }

  /** A shape with straight sides. */
  polygon(points: P.PolygonProps['points'], more?: Partial<P.PolygonProps>): this {
    return this.#add('polygon', { points }, more);
  }

  /** Any shape, from SVG path data or an outline. */
  path(d: string | Outline, more?: BlockProps): this {
    return this.#add('path', { d }, more);
  }

  /** Text, in which newlines count. */
  text(text: string | number, x: number, y: number, more?: Partial<P.TextProps>): this {
    return this.#add('text', { text, x, y }, more);
  }

  /** An image whose top-left is at `x`, `y`. */
  image(src: P.ImageProps['src'], x: number, y: number, more?: Partial<P.ImageProps>): this {
    return this.#add('image', { src, x, y }, more);
  }

  /** Draws blocks under the current transform, style and clip. */
  draw(blocks: Blocks): this {
    return this.#add('group', {}, undefined, blocks);
  }

  /** Adds to `own`, since spreading into a new object takes several times as long. */
  #add(
    type: string,
    own: BlockProps & Record<string, unknown>,
    more?: BlockProps,
    children?: Blocks,
  ): this {
    const { transform, props, list } = this.#state;
    if (props) own = Object.assign({}, props, own);
    if (more) Object.assign(own, more);
    if (transform !== IDENTITY) {
      own.transform = own.transform ? multiply(transform, own.transform) : transform;
    }
    list.push({ type, props: own, children });
    return this;
  }
}
