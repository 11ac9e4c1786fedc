import type { EllipseOutline, Outline, PathOutline, RectOutline } from '../geometry/outline.ts';
import { toPathOutline } from '../geometry/to-path.ts';
import type { Matrix } from '../math/matrix.ts';
import type {
  ImagePrimitive,
  PathPrimitive,
  Primitive,
  TextPrimitive,
} from '../primitives/primitives.ts';
import type { Renderer } from '../primitives/renderer.ts';

/** A path primitive whose outline is known to be of one type. */
export type Outlined<Type extends Outline> = PathPrimitive & { readonly outline: Type };

const asPath = (shape: PathPrimitive): Outlined<PathOutline> => ({
  ...shape,
  outline: toPathOutline(shape.outline),
});

/**
 * A renderer with a method for each kind of thing. Override those that you can do something
 * special with; each of the others hands its primitive on to a more general one.
 *
 * @example
 * class Words extends BaseRenderer {
 *   drawText({ text }) {
 *     console.log(text);
 *   }
 * }
 */
export class BaseRenderer implements Renderer {
  /** Vue wraps objects with no tag in a proxy, through which private fields cannot be read. @internal */
  get [Symbol.toStringTag](): string {
    return 'Renderer';
  }

  /** Sends a primitive to the most specific method for it. */
  draw(primitive: Primitive, transform: Matrix, opacity: number): void {
    if (primitive.kind === 'text') return this.drawText(primitive, transform, opacity);
    if (primitive.kind === 'image') return this.drawImage(primitive, transform, opacity);
    const { outline } = primitive;
    // The compiler does not narrow a primitive by its outline.
    const shape = primitive as never;
    if (outline.type === 'rect') this.drawRectangle(shape, transform, opacity);
    else if (outline.type === 'ellipse') this.drawEllipse(shape, transform, opacity);
    else if (outline.verbs === 'MLLZ') this.drawTriangle(shape, transform, opacity);
    else if (/^MLL+Z$/.test(outline.verbs)) this.drawPolygon(shape, transform, opacity);
    else this.drawPath(shape, transform, opacity);
  }

  /** Falls back to `drawPolygon`, or to `drawPath` if the corners are rounded. */
  drawRectangle(shape: Outlined<RectOutline>, transform: Matrix, opacity: number): void {
    if (shape.outline.radii) this.drawPath(asPath(shape), transform, opacity);
    else this.drawPolygon(asPath(shape), transform, opacity);
  }

  /** Circles come here too. Falls back to `drawPath`. */
  drawEllipse(shape: Outlined<EllipseOutline>, transform: Matrix, opacity: number): void {
    this.drawPath(asPath(shape), transform, opacity);
  }

  /** Falls back to `drawPolygon`. */
  drawTriangle(shape: Outlined<PathOutline>, transform: Matrix, opacity: number): void {
    this.drawPolygon(shape, transform, opacity);
  }

  /** One closed run of straight lines, through `outline.coordinates`. Falls back to `drawPath`. */
  drawPolygon(shape: Outlined<PathOutline>, transform: Matrix, opacity: number): void {
    this.drawPath(shape, transform, opacity);
  }

  /** Falls back to `drawPrimitive`. */
  drawPath(shape: Outlined<PathOutline>, transform: Matrix, opacity: number): void {
    this.drawPrimitive?.(shape, transform, opacity);
  }

  /** Falls back to `drawPrimitive`. */
  drawText(text: TextPrimitive, transform: Matrix, opacity: number): void {
    this.drawPrimitive?.(text, transform, opacity);
  }

  /** Falls back to `drawPrimitive`. */
  drawImage(image: ImagePrimitive, transform: Matrix, opacity: number): void {
    this.drawPrimitive?.(image, transform, opacity);
  }

  /** Gets whatever no other method took. Without it, that is left out. */
  drawPrimitive?(primitive: Primitive, transform: Matrix, opacity: number): void;
}
