import type { ImageAsset } from '../../src/core/assets/images.ts';
import { create } from '../../src/core/dom/elements.ts';
import { fitImage, type ImageFit } from '../../src/core/geometry/fit-image.ts';
import { type Outline, rectOutline } from '../../src/core/geometry/outline.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import type { Presence } from '../../src/core/scene/node.ts';
import { MEASURE } from '../../src/core/scene/protocols.ts';
import {
  extent,
  type Extent,
  keyword,
  listOf,
  restrict,
  size,
  text,
  type ValueType,
} from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import { imageOf, retryImage } from '../base/image-of.ts';

const crop = restrict(
  listOf(size),
  'x, y, width and height',
  (list) => list.length === 4 && list[2] > 0 && list[3] > 0,
);

const modes = keyword('anonymous', 'use-credentials');
export const crossOrigin: ValueType<'anonymous' | 'use-credentials'> = {
  ...modes,
  parse: (value) => modes.parse(value === '' ? 'anonymous' : value),
};

/**
 * A bitmap or SVG image whose top-left is at `x`, `y`.
 *
 * @tag nc-image
 * @fires {Event} load - The image has loaded.
 * @fires {Event} error - The image could not be loaded.
 */
export class NcImage extends NcElement {
  /** The image's URL. Setting it again retries one that has failed. */
  @attribute(text, '', { repeated: retryImage }) declare src: string;
  /** Width, in px. Unset, it follows the image. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px. Unset, it follows the image. */
  @attribute(extent) declare height: Extent | undefined;
  /** How the image meets a box of another shape, as CSS `object-fit`. */
  @attribute(keyword('fill', 'contain', 'cover', 'none', 'scale-down'), 'fill')
  declare fit: ImageFit;
  /** The part to show: x, y, width and height in the image's own pixels. */
  @attribute(crop) declare crop: readonly number[] | undefined;
  /** Requests it with CORS, which exporting an image from another origin needs. */
  @attribute(crossOrigin, undefined, { name: 'crossorigin' })
  declare crossOrigin: 'anonymous' | 'use-credentials' | undefined;
  /** Describes it to screen readers. */
  @attribute(text, '', { changed: (image: NcImage) => image.altChanged() }) declare alt: string;

  /** As in `<img>`, the last image stays until the next has loaded. */
  #shown: HTMLImageElement | undefined;
  #label: HTMLElement | undefined;

  /** The image's own width, in px; 0 until it has loaded. */
  get naturalWidth(): number {
    return this.#shown?.naturalWidth ?? 0;
  }

  /** The image's own height, in px; 0 until it has loaded. */
  get naturalHeight(): number {
    return this.#shown?.naturalHeight ?? 0;
  }

  [MEASURE](context: DrawContext): Outline {
    return this.#describe(
      this.#imageFor(this.src ? context.image(this.src, this.crossOrigin) : undefined),
    ).outline;
  }

  /** @internal */
  altChanged(): void {
    this.refreshPresence();
    if (this.#label) Object.assign(this.#label, { role: this.alt && 'img', ariaLabel: this.alt });
  }

  protected override get presence(): Presence {
    return this.alt ? 'box' : 'none';
  }

  protected override createControl(): HTMLElement {
    this.#label = create('div');
    this.altChanged();
    return this.#label;
  }

  protected override draw(context: DrawContext): Drawing {
    this.#shown = this.#imageFor(imageOf(this, context));
    return this.#describe(this.#shown);
  }

  #imageFor(asset: ImageAsset | undefined): HTMLImageElement | undefined {
    if (asset?.state === 'loading') return this.#shown;
    return asset?.state === 'ready' ? asset.image : undefined;
  }

  #describe(image: HTMLImageElement | undefined): Drawing {
    const { boxSize: size } = this;
    if (!image)
      return { outline: rectOutline(0, 0, size.width ?? 0, size.height ?? 0), primitives: [] };

    const [x, y, width, height] = this.crop ?? [0, 0, image.naturalWidth, image.naturalHeight];
    const scale = (size.width ?? NaN) / width || (size.height ?? NaN) / height || 1;
    const outline = rectOutline(0, 0, size.width ?? width * scale, size.height ?? height * scale);
    const placed = fitImage({ x, y, width, height }, outline, this.fit);
    return { outline, primitives: placed ? [{ kind: 'image', image, ...placed }] : [] };
  }
}
