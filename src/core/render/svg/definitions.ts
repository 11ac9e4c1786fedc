import { type Box, inflate, rectOfBox } from '../../math/box.ts';
import { RADIANS_PER_DEGREE } from '../../math/matrix.ts';
import { type Picture, sizeOfImage } from '../../primitives/images.ts';
import { ovalMatrix, unitFocus } from '../../primitives/oval.ts';
import type { ConicGradient, Paint, Pattern } from '../../primitives/primitives.ts';
import { colorAtOffset } from '../colors.ts';
import { colorAttributes } from './plain-color.ts';
import { type Attributes, short, tag, svgTransform } from './xml.ts';

/** SVG has no conic gradient, so one is cut into this many flat wedges. */
const WEDGES = 180;
const IN_USER_SPACE = 'userSpaceOnUse';

/** The paints, images, clips and filters that a picture refers to, each written once. */
export class Definitions {
  markup = '';
  readonly #ids = new Map<string, string>();
  readonly #images = new Map<Picture, string>();
  readonly #urlOf: (image: Picture) => string;

  constructor(urlOf: (image: Picture) => string) {
    this.#urlOf = urlOf;
  }

  /** Returns `#id`. An id has a hash in it, so that pictures in one page do not take each other's. */
  add(name: string, attributes: Attributes, content?: string): string {
    const key = tag(name, attributes, content);
    let id = this.#ids.get(key);
    if (!id) {
      let hash = 0;
      for (let i = 0; i < key.length; i++) hash = (Math.imul(hash, 31) + key.charCodeAt(i)) >>> 0;
      this.#ids.set(key, (id = `nc${this.#ids.size}-${hash.toString(36)}`));
      this.markup += `${tag(name, { id, ...attributes }, content)}\n`;
    }
    return `#${id}`;
  }

  /** An element that shows the image at its own size. */
  image(image: Picture): string {
    const href =
      this.#images.get(image) ??
      this.add('image', {
        ...sizeOfImage(image),
        preserveAspectRatio: 'none',
        href: this.#urlOf(image),
      });
    this.#images.set(image, href);
    return tag('use', { href });
  }

  /** The value of `fill` or `stroke` for a paint that has to cover `ink`. */
  paint(paint: Paint | null, ink: Box): string {
    if (!paint || typeof paint === 'string') return paint || 'none';
    if (paint.type === 'pattern') return `url(${this.#pattern(paint, inflate(ink, 2))})`;
    if (paint.type === 'conic') return `url(${this.#conic(paint, inflate(ink, 2))})`;
    const stops = paint.stops.map(({ offset, color }) =>
      tag('stop', { offset, ...colorAttributes('stop-color', color) }),
    );
    let place: Attributes;
    if (paint.type === 'linear') {
      place = { x1: paint.from.x, y1: paint.from.y, x2: paint.to.x, y2: paint.to.y };
    } else {
      const { x: fx, y: fy, size: fr } = unitFocus(paint);
      const gradientTransform = svgTransform(ovalMatrix(paint));
      place = { cx: 0, cy: 0, r: 1, ...(paint.focus && { fx, fy, fr }), gradientTransform };
    }
    const attributes = { gradientUnits: IN_USER_SPACE, ...place };
    return `url(${this.add(`${paint.type}Gradient`, attributes, stops.join(''))})`;
  }

  /** Along an axis that does not repeat, the tile is made too large to come round again. */
  #pattern({ image, origin, repeat, opacity = 1, transform }: Pattern, ink: Box): string {
    const tile = { ...origin, ...sizeOfImage(image) };
    if (/no|y/.test(repeat)) tile.width += Math.max(ink.maxX - tile.x, tile.x - ink.minX);
    if (/no|x/.test(repeat)) tile.height += Math.max(ink.maxY - tile.y, tile.y - ink.minY);
    const content = opacity < 1 ? tag('g', { opacity }, this.image(image)) : this.image(image);
    const patternTransform = transform && svgTransform(transform);
    return this.add('pattern', { patternUnits: IN_USER_SPACE, ...tile, patternTransform }, content);
  }

  #conic({ center, angle, stops }: ConicGradient, ink: Box): string {
    const tile = rectOfBox(ink);
    const [x, y] = [center.x - tile.x, center.y - tile.y];
    const reach = Math.hypot(x, y) + tile.width + tile.height;
    const rim = (offset: number): string => {
      const turn = (angle + 360 * offset) * RADIANS_PER_DEGREE;
      return `${short(x + reach * Math.sin(turn))} ${short(y - reach * Math.cos(turn))}`;
    };
    const even = Array.from({ length: WEDGES + 1 }, (_, i) => i / WEDGES);
    const cuts = [...new Set([...even, ...stops.map(({ offset }) => offset)])].sort(
      (a, b) => a - b,
    );
    const wedges = cuts.slice(1).map((end, i) => {
      const [r, g, b, alpha] = colorAtOffset(stops, (cuts[i] + end) / 2);
      const fill = colorAttributes('fill', `rgb(${[r, g, b].map(Math.round).join()})`, alpha);
      return tag('path', { d: `M${short(x)} ${short(y)} ${rim(cuts[i])} ${rim(end)}`, ...fill });
    });
    const attributes = { patternUnits: IN_USER_SPACE, ...tile, 'shape-rendering': 'crispEdges' };
    return this.add('pattern', attributes, wedges.join(''));
  }
}
