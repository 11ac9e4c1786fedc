import { toPath2D } from '../../geometry/trace.ts';
import {
  area,
  box,
  type Box,
  inflate,
  intersection,
  roundOut,
  transformBox,
} from '../../math/box.ts';
import { invert, matrix, type Matrix, multiply } from '../../math/matrix.ts';
import type { Clip, Effects } from '../../primitives/effects.ts';
import { bringNear, isFar, nearClip } from '../../primitives/near.ts';
import { ovalMatrix } from '../../primitives/oval.ts';
import {
  type ImagePrimitive,
  inkBounds,
  type Paint,
  type PathPrimitive,
  type Primitive,
  type RadialGradient,
  type TextPrimitive,
} from '../../primitives/primitives.ts';
import type { Frame, Renderer } from '../../primitives/renderer.ts';
import { BLEED } from '../../scene/damage.ts';
import { applyMask } from './apply-mask.ts';
import { castShadow } from './cast-shadow.ts';
import { composite, inDevicePixels } from './composite.ts';
import { LayerPool } from './layer-pool.ts';
import { drawImage, fillShape, strokeShape } from './marks.ts';
import { PaintStyles } from './paint-style.ts';
import { Sheet } from './sheet.ts';

type Shape = PathPrimitive | TextPrimitive;

interface OpenLayer {
  readonly parent: Sheet;
  readonly effects: Effects;
  readonly transform: Matrix;
}

/**
 * The default renderer.
 *
 * @example
 * canvas.renderer = new Canvas2DRenderer();
 */
export class Canvas2DRenderer implements Renderer {
  readonly partial = true;
  readonly masks: boolean = true;
  #frame!: Frame;
  #sheet!: Sheet;
  #front: Sheet | undefined;
  #back: Sheet | undefined;
  #layers: OpenLayer[] = [];
  #pool = new LayerPool();
  #styles = new PaintStyles();
  /** Of the primitive that is being drawn. */
  #opacity = 1;

  /** Vue wraps objects with no tag in a proxy, through which private fields cannot be read. @internal */
  get [Symbol.toStringTag](): string {
    return 'Renderer';
  }

  /**
   * A clip changes how the browser anti-aliases the edges it cuts, which would leave seams. So a
   * partial frame is drawn unclipped on a second canvas, and only its regions are copied over.
   */
  beginFrame(frame: Frame): void {
    const { canvas, pixelated, regions } = frame;
    if (this.#front?.canvas !== canvas) this.#front = new Sheet(canvas);
    this.#frame = frame;
    this.#layers = [];
    this.#sheet = regions?.length ? (this.#back ??= new Sheet()) : this.#front;
    this.#sheet.resize(canvas.width, canvas.height);
    this.#sheet.begin(box(0, 0, canvas.width, canvas.height), pixelated, regions);
  }

  endFrame(): void {
    const { regions, pixelated } = this.#frame;
    if (!regions) return;
    const front = this.#front!;
    front.begin(this.#sheet.bounds, pixelated, []);
    front.setOpacity(1);
    // One at a time, since regions can overlap.
    for (const region of regions) {
      const { minX, minY, maxX, maxY } = region;
      front.context.clearRect(minX, minY, maxX - minX, maxY - minY);
      front.copy(this.#sheet, region);
    }
  }

  draw(primitive: Primitive, transform: Matrix, opacity: number): void {
    this.#sheet.setOpacity((this.#opacity = opacity));
    if (!isFar(primitive, transform)) return this.#drawNear(primitive, transform);
    const [parts, toDevice] = bringNear(primitive, transform, this.#sheet.bounds);
    for (const part of parts) this.#drawNear(part, toDevice);
  }

  beginClip(clip: Clip, transform: Matrix): void {
    const [{ outline, rule }, toDevice] = nearClip(clip, transform, this.#sheet.bounds);
    this.#sheet.context.save();
    this.#sheet.setTransform(toDevice);
    this.#sheet.context.clip(toPath2D(outline), rule);
  }

  endClip(): void {
    this.#sheet.restore();
  }

  beginLayer(effects: Effects, transform: Matrix, bounds: Box): void {
    this.#layers.push({ parent: this.#sheet, effects, transform: { ...transform } });
    this.#sheet = this.#pool.take(bounds, this.#frame.pixelated);
  }

  endLayer(): void {
    const { parent, effects, transform } = this.#layers.pop()!;
    const { filters, shadow, moreShadows = [], opacity, blend, mask } = effects;
    if (mask) {
      const drawn = this.#sheet;
      this.#sheet = parent;
      applyMask(drawn, parent, mask);
      return this.#pool.give(drawn);
    }
    // A canvas fades and blends a shadow apart from what casts it, so the two are joined first.
    const twice = shadow && (opacity < 1 || blend !== 'normal' || moreShadows.length);
    let layer = this.#sheet;
    if (twice) {
      const joined = this.#pool.take(layer.bounds, this.#frame.pixelated);
      for (const lower of [...moreShadows].reverse()) {
        composite(layer, joined, { filters, shadow: lower }, transform, true);
      }
      composite(layer, joined, { filters, shadow }, transform);
      this.#pool.give(layer);
      layer = joined;
    }
    composite(layer, parent, twice ? { opacity, blend } : effects, transform);
    this.#pool.give(layer);
    this.#sheet = parent;
  }

  /** @internal */
  drawShadows(
    effects: Effects,
    transform: Matrix,
    shape: PathPrimitive,
    toDevice: Matrix,
  ): boolean {
    // A subclass expects shadows as layers, and may draw a shape as something else.
    if (this.constructor !== Canvas2DRenderer || isFar(shape, toDevice)) return false;
    const { shadow, moreShadows = [] } = effects;
    for (const one of [shadow!, ...moreShadows].reverse())
      castShadow(this.#sheet, this.#pool, shape, inDevicePixels(one, transform), toDevice);
    return true;
  }

  release(): void {
    this.#back?.resize(0, 0);
    this.#front = this.#back = undefined;
    this.#pool = new LayerPool();
    this.#styles = new PaintStyles();
  }

  /** Lends a subclass the context, inside the open clips and layers and in a primitive's space. */
  protected withContext(
    transform: Matrix,
    opacity: number,
    paint: (context: CanvasRenderingContext2D) => void,
  ): void {
    const sheet = this.#sheet;
    sheet.context.save();
    sheet.setTransform(transform);
    sheet.setOpacity(opacity);
    try {
      paint(sheet.context);
    } finally {
      sheet.restore();
    }
  }

  #drawNear(primitive: Primitive, transform: Matrix): void {
    if (primitive.kind === 'image') return this.#drawImage(primitive, transform);
    const { fill, stroke, kind } = primitive;
    if (stroke && kind === 'text') this.#mark(strokeShape, stroke.paint, primitive, transform);
    if (fill) this.#mark(fillShape, fill, primitive, transform);
    if (stroke && kind === 'path') this.#mark(strokeShape, stroke.paint, primitive, transform);
  }

  #drawImage(image: ImagePrimitive, transform: Matrix): void {
    const sheet = this.#sheet;
    if (image.smoothing === undefined) return drawImage(sheet, image, transform);
    sheet.context.imageSmoothingEnabled = image.smoothing;
    try {
      drawImage(sheet, image, transform);
    } finally {
      sheet.context.imageSmoothingEnabled = !this.#frame.pixelated;
    }
  }

  #mark(mark: typeof fillShape, paint: Paint, shape: Shape, transform: Matrix): void {
    if (
      typeof paint !== 'string' &&
      paint.type === 'radial' &&
      (paint.radiusX !== paint.radiusY || paint.rotation)
    ) {
      return this.#markWithOval(mark, paint, shape, transform);
    }
    const sheet = this.#sheet;
    // After a gradient, Chromium goes on dithering whatever else the context draws, until it is restored.
    const flat = typeof paint === 'string';
    if (!flat) sheet.context.save();
    try {
      const style = this.#styles.get(paint, sheet.context);
      if (mark === fillShape) sheet.setFill(style);
      else sheet.context.strokeStyle = style;
      if (!flat && paint.type === 'pattern') sheet.setOpacity(this.#opacity * (paint.opacity ?? 1));
      mark(sheet, shape, transform);
    } finally {
      if (!flat) sheet.restore();
    }
  }

  /** Makes the mark as a stencil, and paints a round gradient through it, squashed. */
  #markWithOval(mark: typeof fillShape, oval: RadialGradient, shape: Shape, m: Matrix): void {
    const ink = roundOut(inflate(transformBox(m, inkBounds(shape)), BLEED));
    const bounds = intersection(ink, this.#sheet.bounds);
    const { center, radiusX: radius } = oval;
    const toUnit = matrix(1 / radius, 0, 0, 1 / radius, -center.x / radius, -center.y / radius);
    const toDevice = multiply(m, multiply(ovalMatrix(oval), toUnit));
    const fromDevice = invert(toDevice);
    if (!area(bounds) || !fromDevice) return;
    const stencil = this.#pool.take(bounds, this.#frame.pixelated);
    const { context } = stencil;
    context.save();
    context.globalAlpha = 1;
    context.fillStyle = context.strokeStyle = '#000';
    mark(stencil, shape, m);
    stencil.setTransform(toDevice);
    context.fillStyle = this.#styles.get(oval, context);
    context.globalCompositeOperation = 'source-in';
    const { minX, minY, maxX, maxY } = transformBox(fromDevice, inflate(bounds, BLEED));
    context.fillRect(minX, minY, maxX - minX, maxY - minY);
    stencil.restore();
    this.#sheet.copy(stencil, bounds);
    this.#pool.give(stencil);
  }
}
