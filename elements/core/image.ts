import type { ImageAsset } from '../../src/core/assets/images.ts';
import { create } from '../../src/core/dom/elements.ts';
import { fitImage, type ImageFit } from '../../src/core/geometry/fit-image.ts';
import { type Outline, rectOutline } from '../../src/core/geometry/outline.ts';
import {
  kindOfSource,
  type Picture,
  type PictureSource,
  SMOOTHING,
  sizeOfImage,
} from '../../src/core/primitives/images.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { NODE, type Presence } from '../../src/core/scene/node.ts';
import { LIVE_ATTRIBUTES, MEASURE } from '../../src/core/scene/protocols.ts';
import { PictureFeed } from '../../src/core/stage/picture-feed.ts';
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
import { announce, imageOf, retryImage } from '../base/image-of.ts';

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

const source: ValueType<PictureSource> = {
  expected: 'a Blob, an ImageBitmap, ImageData, a canvas, an <img> or a <video>',
  parse: (value) => (kindOfSource(value) ? (value as PictureSource) : undefined),
  format: () => null,
};

function readSource({ source }: NcImage): void {
  if (source) PictureFeed.of(source).refresh();
}

/**
 * A bitmap, an SVG image or a video whose top-left is at `x`, `y`.
 *
 * @tag nc-image
 * @fires {Event} load - The image has loaded.
 * @fires {Event} error - The image could not be loaded.
 */
export class NcImage extends NcElement {
  /** The image's URL. Setting it again retries one that has failed. */
  @attribute(text, '', { repeated: retryImage }) declare src: string;
  /** A picture from script, shown in place of `src`. Set a canvas again after drawing on it. */
  @attribute(source, undefined, { changed: readSource, repeated: readSource })
  declare source: PictureSource | undefined;
  /** Width, in px. Unset, it follows the image. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px. Unset, it follows the image. */
  @attribute(extent) declare height: Extent | undefined;
  /** How the image meets a box of another shape, as CSS `object-fit`. */
  @attribute(keyword('fill', 'contain', 'cover', 'none', 'scale-down'), 'fill')
  declare fit: ImageFit;
  /** The part to show: x, y, width and height in the image's own pixels. */
  @attribute(crop) declare crop: readonly number[] | undefined;
  /** Whether it is smoothed as it is scaled. `auto` follows the canvas's `pixelated`. */
  @attribute(keyword('auto', 'smooth', 'pixelated'), 'auto')
  declare imageRendering: 'auto' | 'smooth' | 'pixelated';
  /** Requests it with CORS, which exporting an image from another origin needs. */
  @attribute(crossOrigin, undefined, { name: 'crossorigin' })
  declare crossOrigin: 'anonymous' | 'use-credentials' | undefined;
  /** Describes it to screen readers. */
  @attribute(text, '', { changed: (image: NcImage) => image.altChanged() }) declare alt: string;

  /** As in `<img>`, the last image stays until the next has loaded. */
  #shown: Picture | undefined;
  #label: HTMLElement | undefined;

  /** The image's own width, in px; 0 until it has loaded. */
  get naturalWidth(): number {
    return this.#shown ? sizeOfImage(this.#shown).width : 0;
  }

  /** The image's own height, in px; 0 until it has loaded. */
  get naturalHeight(): number {
    return this.#shown ? sizeOfImage(this.#shown).height : 0;
  }

  [MEASURE](context: DrawContext): Outline {
    if (this.source) return this.#describe(this.#pictureOf(this.source, context)).outline;
    return this.#describe(
      this.#imageFor(this.src ? context.image(this.src, this.crossOrigin) : undefined),
    ).outline;
  }

  /** Markup cannot hold a `source`, so that is written as a URL. */
  override [LIVE_ATTRIBUTES](): Map<string, string> {
    const attributes = super[LIVE_ATTRIBUTES]();
    const feed = this.source && PictureFeed.of(this.source);
    const url = feed && this[NODE].attempt('could not save its source', () => feed.url);
    return url ? attributes.set('src', url) : attributes;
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
    const { source } = this;
    this.#shown = source
      ? this.#pictureOf(source, context)
      : this.#imageFor(imageOf(this, context));
    if (source) this.#report(source, context);
    return this.#describe(this.#shown);
  }

  #pictureOf(source: PictureSource, context: DrawContext): Picture | undefined {
    const feed = PictureFeed.of(source);
    return feed.pictureFor(this[NODE], context) ?? (feed.loading ? this.#shown : undefined);
  }

  #report(source: PictureSource, context: DrawContext): void {
    const { problem, loading } = PictureFeed.of(source);
    if (problem) this[NODE].fault('image', `could not show its source: ${problem}`);
    else this[NODE].clearFault('image');
    if (!loading) announce(this, context, problem ? 'error' : this.#shown && 'load', source);
  }

  #imageFor(asset: ImageAsset | undefined): Picture | undefined {
    if (asset?.state === 'loading') return this.#shown;
    return asset?.state === 'ready' ? asset.image : undefined;
  }

  #describe(image: Picture | undefined): Drawing {
    const { boxSize: size } = this;
    if (!image)
      return { outline: rectOutline(0, 0, size.width ?? 0, size.height ?? 0), primitives: [] };

    const natural = sizeOfImage(image);
    const [x, y, width, height] = this.crop ?? [0, 0, natural.width, natural.height];
    const scale = (size.width ?? NaN) / width || (size.height ?? NaN) / height || 1;
    const outline = rectOutline(0, 0, size.width ?? width * scale, size.height ?? height * scale);
    const placed = fitImage({ x, y, width, height }, outline, this.fit);
    const smoothing = SMOOTHING[this.imageRendering];
    return { outline, primitives: placed ? [{ kind: 'image', image, ...placed, smoothing }] : [] };
  }
}
