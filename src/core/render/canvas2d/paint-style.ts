import { IS_WEBKIT } from '../../dom/engine.ts';
import { IDENTITY, matrix, multiply, RADIANS_PER_DEGREE } from '../../math/matrix.ts';
import { copyImage, type Picture, sizeOfImage } from '../../primitives/images.ts';
import { unitFocus } from '../../primitives/oval.ts';
import type { Gradient, Paint, Pattern } from '../../primitives/primitives.ts';

type CanvasPaint = string | CanvasGradient | CanvasPattern;

/** Turns paints into what a context takes, making each gradient and pattern once. */
export class PaintStyles {
  readonly #made = new WeakMap<Gradient | Pattern, CanvasPaint>();

  get(paint: Paint, context: CanvasRenderingContext2D): CanvasPaint {
    if (typeof paint === 'string') return paint;
    let made = this.#made.get(paint);
    if (!made) {
      made = paint.type === 'pattern' ? pattern(paint, context) : gradient(paint, context);
      this.#made.set(paint, made);
    }
    return made;
  }
}

const copies = new WeakMap<Picture, HTMLCanvasElement>();

/** In WebKit a pattern of any SVG image taints the canvas, but one of a copy of it does not. */
function copyOf(image: Picture): HTMLCanvasElement | undefined {
  const { width, height } = sizeOfImage(image);
  if (width && height && !copies.has(image)) copies.set(image, copyImage(image).canvas);
  return copies.get(image);
}

function pattern(
  { image, origin, repeat, transform = IDENTITY }: Pattern,
  context: CanvasRenderingContext2D,
): CanvasPaint {
  const tile = IS_WEBKIT ? copyOf(image) : image;
  const made = tile && context.createPattern(tile, repeat);
  made?.setTransform(multiply(transform, matrix(1, 0, 0, 1, origin.x, origin.y)));
  return made ?? 'transparent';
}

/** A canvas has only round radial gradients; an oval one comes out unturned, with its `radiusX`. */
function gradient(paint: Gradient, context: CanvasRenderingContext2D): CanvasGradient {
  let made: CanvasGradient;
  if (paint.type === 'linear') {
    made = context.createLinearGradient(paint.from.x, paint.from.y, paint.to.x, paint.to.y);
  } else if (paint.type === 'radial') {
    const [{ x, y }, r, focus] = [paint.center, paint.radiusX, unitFocus(paint)];
    made = context.createRadialGradient(x + focus.x * r, y + focus.y * r, focus.size * r, x, y, r);
  } else {
    const { x, y } = paint.center;
    made = context.createConicGradient((paint.angle - 90) * RADIANS_PER_DEGREE, x, y);
  }
  for (const { offset, color } of paint.stops) made.addColorStop(offset, color);
  return made;
}
