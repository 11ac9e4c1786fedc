import type { EllipseOutline, PathOutline, RectOutline } from '../../geometry/outline.ts';
import { cornerRadii, toPathOutline } from '../../geometry/to-path.ts';
import { MAX_REACH } from '../../limits.ts';
import { box, type Box, inflate, rectOfBox } from '../../math/box.ts';
import { type Matrix, scaleRangeOf } from '../../math/matrix.ts';
import type { Clip, Effects, Filter, Shadow } from '../../primitives/effects.ts';
import { copyImage, type Picture } from '../../primitives/images.ts';
import { bringNear, isFar, nearClip } from '../../primitives/near.ts';
import {
  type ImagePrimitive,
  inkBounds,
  type PathPrimitive,
  type Primitive,
  type TextPrimitive,
} from '../../primitives/primitives.ts';
import type { Outlined } from '../base-renderer.ts';
import { inDevicePixels } from '../canvas2d/composite.ts';
import { type StringFrame, StringRenderer } from '../string-renderer.ts';
import { Definitions } from './definitions.ts';
import { colorAttributes } from './plain-color.ts';
import { type Attributes, escapeXml, openGroup, pathData, tag, svgTransform } from './xml.ts';

export interface SvgOptions {
  /** The URL to write for an image. Where this gives none, the image is embedded. */
  readonly imageUrl?: (image: HTMLImageElement | HTMLCanvasElement) => string | undefined;
}

/** What comes before the size in a CSS `font`, the size, and the families. */
const FONT = /^(.*?)([\d.]+[a-z]+)(?:\/\S+)? (.+)/;
/** SVG 1.1 has none, and it would be taken for the size. */
const SLANT_ANGLE = /(?<=^oblique) [+-]?[\d.]+(?:deg|g?rad|turn)/;

interface OpenLayer {
  /** The markup that ends it. */
  readonly end: string;
  /** The clips around it. */
  readonly clips: string[];
  /** Where its content starts in the body. */
  readonly start: number;
  /** If it is a mask, the attributes of that. */
  readonly mask?: Attributes;
}

/**
 * Writes an SVG document, with shapes as vectors and text as text.
 *
 * @example
 * new SvgRenderer().render([pathPrimitive(ellipseOutline(9, 9, 8), 'teal')], { width: 18, height: 18 });
 */
export class SvgRenderer extends StringRenderer {
  /** A stylesheet for the document, such as `@font-face` rules. */
  css = '';
  readonly masks = true;
  readonly #urlOf: (image: Picture) => string;
  #frame: StringFrame = { canvas: { width: 0, height: 0 } };
  #definitions: Definitions;
  #body = '';
  /** The opening tags of the clips inside the innermost layer. */
  #clips: string[] = [];
  #layers: OpenLayer[] = [];

  constructor({ imageUrl }: SvgOptions = {}) {
    super();
    this.#urlOf = (image) => imageUrl?.(image) ?? copyImage(image).canvas.toDataURL();
    this.#definitions = new Definitions(this.#urlOf);
  }

  beginFrame(frame: StringFrame): void {
    this.#frame = frame;
    this.#definitions = new Definitions(this.#urlOf);
    this.#body = '';
    this.#clips = [];
    this.#layers = [];
  }

  toString(): string {
    const { width, height } = this.#frame.canvas;
    const markup =
      (this.css && `${tag('style', {}, escapeXml(this.css))}\n`) + this.#definitions.markup;
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      ...(this.#frame.pixelated && imageRendering(false)),
    };
    return tag('svg', attributes, `\n${markup && `<defs>\n${markup}</defs>\n`}${this.#body}`);
  }

  override draw(primitive: Primitive, transform: Matrix, opacity: number): void {
    if (!isFar(primitive, transform)) return super.draw(primitive, transform, opacity);
    const [parts, toDevice] = bringNear(primitive, transform, this.#view);
    for (const part of parts) super.draw(part, toDevice, opacity);
  }

  override drawRectangle(shape: Outlined<RectOutline>, transform: Matrix, opacity: number): void {
    const { x, y, width, height } = shape.outline;
    const [rx, ...others] = cornerRadii(shape.outline);
    if (others.some((radius) => radius !== rx)) super.drawRectangle(shape, transform, opacity);
    else this.#mark('rect', { x, y, width, height, rx: rx > 0 && rx }, shape, transform, opacity);
  }

  override drawEllipse(shape: Outlined<EllipseOutline>, transform: Matrix, opacity: number): void {
    const { x: cx, y: cy, radiusX: rx, radiusY: ry } = shape.outline;
    if (rx === ry) this.#mark('circle', { cx, cy, r: rx }, shape, transform, opacity);
    else this.#mark('ellipse', { cx, cy, rx, ry }, shape, transform, opacity);
  }

  override drawPath(shape: Outlined<PathOutline>, transform: Matrix, opacity: number): void {
    const { outline, fillRule } = shape;
    const attributes = { d: pathData(outline), 'fill-rule': fillRule === 'evenodd' && fillRule };
    this.#mark('path', attributes, shape, transform, opacity);
  }

  override drawText(text: TextPrimitive, transform: Matrix, opacity: number): void {
    const { x, y, font, letterSpacing, direction, stroke } = text;
    const [, manner = '', size, family] = FONT.exec(font.replace(SLANT_ANGLE, '')) ?? [];
    const attributes = {
      x,
      y,
      'font-family': family,
      'font-size': size,
      'font-weight': /\b(?!400)\d+\b|bold/.exec(manner)?.[0],
      'font-style': /italic|oblique/.exec(manner)?.[0],
      'font-variant': /small-caps/.exec(manner)?.[0],
      'letter-spacing': !!letterSpacing && letterSpacing,
      direction: direction === 'rtl' && direction,
      'text-anchor': direction === 'rtl' && 'end',
      'paint-order': !!stroke && 'stroke',
      'xml:space': 'preserve',
    };
    this.#mark('text', attributes, text, transform, opacity, escapeXml(text.text));
  }

  override drawImage(primitive: ImagePrimitive, m: Matrix, opacity: number): void {
    const { image, source, rect, smoothing } = primitive;
    const { x, y, width, height } = rect;
    const viewBox = `${source.x} ${source.y} ${source.width} ${source.height}`;
    const window = { x, y, width, height, viewBox, preserveAspectRatio: 'none' };
    this.write(
      tag('svg', { ...window, ...imageRendering(smoothing) }, this.#definitions.image(image)),
      m,
      opacity,
    );
  }

  beginClip(clip: Clip, toDevice: Matrix): void {
    const [{ outline, rule }, transform] = nearClip(clip, toDevice, this.#view);
    const d = pathData(toPathOutline(outline));
    const path = tag('path', { d, transform: svgTransform(transform), 'clip-rule': rule });
    const group = openGroup({ 'clip-path': `url(${this.#definitions.add('clipPath', {}, path)})` });
    this.#clips.push(group);
    this.#body += group;
  }

  endClip(): void {
    this.#clips.pop();
    this.#body += '</g>';
  }

  beginLayer(effects: Effects, transform: Matrix, bounds: Box): void {
    const { filters, shadow, moreShadows, opacity, blend } = effects;
    if (effects.mask) {
      const style = effects.mask === 'alpha' && 'mask-type:alpha';
      const mask = { maskUnits: 'userSpaceOnUse', ...rectOfBox(bounds), style };
      this.#layers.push({ end: '', clips: this.#clips, start: this.#body.length, mask });
      this.#clips = [];
      return;
    }
    // Nothing blends through a clip in SVG, so the clips are ended, and begun again inside.
    const blends = blend !== 'normal';
    const clips = blends ? this.#clips : [];
    const steps = filters.map((filter) => this.#filter(filter, transform, bounds));
    if (shadow)
      steps.push(this.#filterOf(shadowList([shadow, ...(moreShadows ?? [])], transform), bounds));
    const groups = [
      openGroup({ opacity, style: blends && `mix-blend-mode:${blend}` }),
      ...clips,
      ...steps.reverse().map(openGroup),
    ];
    this.#body += '</g>'.repeat(clips.length) + groups.join('');
    // Chromium skips a filter whose content is all out of view, though its shadow may not be.
    if (steps.length) this.#body += tag('rect', { ...rectOfBox(bounds), 'fill-opacity': 0 });
    const end = '</g>'.repeat(groups.length) + clips.join('');
    this.#layers.push({ end, clips: this.#clips, start: this.#body.length });
    this.#clips = [];
  }

  endLayer(): void {
    const { end, clips, start, mask } = this.#layers.pop()!;
    this.#body += end;
    this.#clips = clips;
    if (!mask) return;
    const body = this.#body;
    const from = this.#layers.at(-1)!.start;
    const url = `url(${this.#definitions.add('mask', mask, body.slice(start))})`;
    this.#body = body.slice(0, from) + tag('g', { mask: url }, body.slice(from, start));
  }

  /** Adds markup as it is, in the space that `transform` leads from. */
  protected write(markup: string, transform: Matrix, opacity: number): void {
    const attributes = { transform: svgTransform(transform), opacity: opacity < 1 && opacity };
    this.#body += `${tag('g', attributes, markup)}\n`;
  }

  /** All that can show, by itself or through a blur. */
  get #view(): Box {
    const { width, height } = this.#frame.canvas;
    return inflate(box(0, 0, width, height), MAX_REACH);
  }

  #mark(
    name: string,
    geometry: Attributes,
    shape: PathPrimitive | TextPrimitive,
    transform: Matrix,
    opacity: number,
    content?: string,
  ): void {
    const { fill, stroke } = shape;
    const ink = inkBounds(shape);
    const dashed = !!stroke?.dash.length;
    const attributes = {
      ...geometry,
      transform: svgTransform(transform),
      ...colorAttributes('fill', this.#definitions.paint(fill, ink), opacity),
      ...(stroke && {
        ...colorAttributes('stroke', this.#definitions.paint(stroke.paint, ink), opacity),
        'stroke-width': stroke.width,
        'stroke-linecap': stroke.cap !== 'butt' && stroke.cap,
        'stroke-linejoin': stroke.join !== 'miter' && stroke.join,
        'stroke-miterlimit': stroke.miterLimit,
        'stroke-dasharray': dashed && stroke.dash.join(' '),
        'stroke-dashoffset': dashed && stroke.dashOffset,
      }),
    };
    this.#body += `${tag(name, attributes, content)}\n`;
  }

  #filter(filter: Filter, transform: Matrix, bounds: Box): Attributes {
    if (filter.type === 'color') return { style: `filter:${filter.css}` };
    if (filter.type !== 'blur')
      return this.#filterOf(shadowList([filter.shadow], transform), bounds);
    const step = tag('feGaussianBlur', {
      stdDeviation: filter.deviation * scaleRangeOf(transform)[0],
    });
    return this.#filterOf(step, bounds);
  }

  #filterOf(steps: string, bounds: Box): Attributes {
    const attributes = {
      filterUnits: 'userSpaceOnUse',
      ...rectOfBox(bounds),
      'color-interpolation-filters': 'sRGB',
    };
    return { filter: `url(${this.#definitions.add('filter', attributes, steps)})` };
  }
}

/**
 * The attribute is for readers of SVG 1.1, and the style overrides it in browsers. Capitals hide the
 * style from resvg, which would drop the attribute for a value that it does not know.
 */
function imageRendering(smoothing: boolean | undefined): Attributes {
  if (smoothing === undefined) return {};
  return smoothing
    ? { 'image-rendering': 'optimizeQuality', style: 'image-rendering:auto' }
    : { 'image-rendering': 'optimizeSpeed', style: 'IMAGE-RENDERING:pixelated' };
}

/**
 * Filter steps for shadows that are each cast by the content alone, with the first on top.
 * `feDropShadow` is shorter, but SVG 1.1 lacks it, and resvg gets its colour wrong.
 */
function shadowList(shadows: readonly Shadow[], transform: Matrix): string {
  const steps = shadows.flatMap((shadow, i) => {
    const { x: dx, y: dy, deviation, color } = inDevicePixels(shadow, transform);
    return [
      tag('feGaussianBlur', { in: 'SourceAlpha', stdDeviation: deviation }),
      tag('feOffset', { dx, dy, result: 'shape' }),
      tag('feFlood', colorAttributes('flood-color', color)),
      tag('feComposite', { in2: 'shape', operator: 'in', result: `shadow${i}` }),
    ];
  });
  const layers = ['SourceGraphic', ...shadows.map((_, i) => `shadow${i}`)].reverse();
  const merge = layers.map((name) => tag('feMergeNode', { in: name }));
  return steps.join('') + tag('feMerge', {}, merge.join(''));
}
