import { hasLoaded } from '../assets/image-pool.ts';
import {
  filesOfImages,
  kindOfSource,
  paintOn,
  type Picture,
  type PictureSource,
  changedPictures,
} from '../primitives/images.ts';
import { GEOMETRY } from '../scene/dirty.ts';
import type { DrawContext } from '../scene/drawing.ts';
import type { SceneNode } from '../scene/node.ts';
import { NodeMap } from './node-state.ts';

/** `HTMLMediaElement.HAVE_CURRENT_DATA` */
const HAS_FRAME = 2;
const OUTCOMES = ['load', 'loadeddata', 'error'];

const feeds = new WeakMap<PictureSource, PictureFeed>();

/**
 * Turns a source into what renderers take, and has the nodes that show it drawn again as it changes.
 *
 * @example
 * const picture = PictureFeed.of(video).pictureFor(node, context);
 */
export class PictureFeed {
  readonly #source: PictureSource;
  /** What loads it. Without one, its pixels are there from the start. */
  readonly #element: HTMLImageElement | HTMLVideoElement | undefined;
  /** Each is told of one change, and comes back as it is drawn. */
  readonly #watchers = new NodeMap<true>();
  /** Its pixels as last read. A copy keeps still, so no frame shows half of a change. */
  #copy: HTMLCanvasElement | undefined;
  #stale = true;
  #load: Promise<void> | undefined;
  #endLoad: (() => void) | undefined;
  #awaitsFrame = false;
  #url: string | undefined;

  static of(source: PictureSource): PictureFeed {
    if (!feeds.has(source)) feeds.set(source, new PictureFeed(source));
    return feeds.get(source)!;
  }

  private constructor(source: PictureSource) {
    const kind = kindOfSource(source);
    this.#source = source;
    if (kind === 'blob') this.#element = imageOfFile(source as Blob);
    else if (kind === 'image' || kind === 'video') this.#element = source as HTMLImageElement;
    // Its owner may close it at once.
    else if (kind === 'bitmap') this.#read();
    for (const type of [...OUTCOMES, 'seeked', 'emptied']) {
      this.#element?.addEventListener(type, () => {
        // A canvas that a cross-origin video has tainted stays so.
        if (type === 'emptied') this.#copy = undefined;
        if (type !== 'seeked') this.#endLoad?.();
        this.refresh();
      });
    }
  }

  /** Why it has no picture, if that has failed. */
  get problem(): string | undefined {
    const [element, video] = [this.#element, this.#video];
    if (kindOfSource(this.#source) === 'bitmap' && !this.#copy) return 'the ImageBitmap is closed';
    if (video) return video.error ? `the video "${video.currentSrc}" failed` : undefined;
    const image = element as HTMLImageElement | undefined;
    if (!image?.src || !image.complete || hasLoaded(image)) return;
    if (image === this.#source) return `the image "${image.src}" failed`;
    const { name, type } = this.#source as File;
    return `${name ? `the file "${name}"` : `a Blob of type "${type}"`} is not an image`;
  }

  /** A URL that gives the same picture, for as long as the page lasts. It throws if the pixels are cross-origin. */
  get url(): string | undefined {
    const kind = kindOfSource(this.#source);
    if (kind === 'blob') return (this.#url ??= URL.createObjectURL(this.#source as Blob));
    const { currentSrc, src } = this.#source as HTMLImageElement;
    if (kind === 'image') return currentSrc || src;
    const copy = this.#read();
    return (this.#url ??= copy?.toDataURL());
  }

  /** Its pixels may have changed. */
  refresh(): void {
    const kind = kindOfSource(this.#source);
    if (kind === 'image') changedPictures.add(this.#source);
    this.#stale = kind !== 'bitmap';
    for (const node of this.#watchers.keys()) node.mark(GEOMETRY);
    this.#watchers.clear();
  }

  /** What a node that is being drawn is to show; `undefined` while it loads, and if it has failed. */
  pictureFor(node: SceneNode, context: DrawContext): Picture | undefined {
    const video = this.#video;
    if (node.scene) this.#watchers.set(node, true);
    if (video) this.#awaitFrame(video);
    if (this.loading) context.waitFor(this.#loaded());
    if (video || !this.#element) return this.#read();
    const image = this.#element as HTMLImageElement;
    return hasLoaded(image) ? image : undefined;
  }

  /** Its first picture is on its way. */
  get loading(): boolean {
    const video = this.#video;
    if (!video) return (this.#element as HTMLImageElement | undefined)?.complete === false;
    const fetches = video.src || video.currentSrc || video.srcObject;
    const willLoad = !!fetches && (video.preload !== 'none' || !video.paused);
    return willLoad && !video.error && !this.#copy && video.readyState < HAS_FRAME;
  }

  get #video(): HTMLVideoElement | undefined {
    return this.#element?.localName === 'video' ? (this.#element as HTMLVideoElement) : undefined;
  }

  #loaded(): Promise<void> {
    return (this.#load ??= new Promise((resolve) => {
      this.#endLoad = () => {
        this.#load = undefined;
        resolve();
      };
    }));
  }

  #awaitFrame(video: HTMLVideoElement): void {
    if (this.#awaitsFrame) return;
    // Frames have passed unseen since the last that anything waited for.
    this.#stale = this.#awaitsFrame = true;
    // jsdom has no such method.
    video.requestVideoFrameCallback?.(() => {
      this.#awaitsFrame = false;
      this.refresh();
    });
  }

  #read(): HTMLCanvasElement | undefined {
    // A video that seeks has no frame for a moment, and the last one stays.
    if (!this.#stale || (this.#video?.readyState ?? HAS_FRAME) < HAS_FRAME) return this.#copy;
    this.#stale = false;
    this.#url = undefined;
    return (this.#copy = paintOn(this.#copy, this.#source as Exclude<PictureSource, Blob>));
  }
}

/** An `<img>`, unlike a bitmap, keeps an SVG file's vectors. */
function imageOfFile(file: Blob): HTMLImageElement {
  const src = URL.createObjectURL(file);
  const image = Object.assign(new Image(), { src });
  for (const type of OUTCOMES) image.addEventListener(type, () => URL.revokeObjectURL(src));
  filesOfImages.set(image, file);
  return image;
}
