import type { ImageAsset } from '../../src/core/assets/images.ts';
import type { DrawContext } from '../../src/core/scene/drawing.ts';

interface ImageUser extends EventTarget {
  readonly src?: string;
  readonly crossOrigin?: string;
}

const announced = new WeakMap<ImageUser, string>();

/** The image that an element's `src` names. It fires `load` or `error` once for each. */
export function imageOf(element: ImageUser, context: DrawContext): ImageAsset | undefined {
  const { src } = element;
  const asset = src ? context.image(src, element.crossOrigin) : undefined;
  const outcome = `${asset?.state} ${src}`;
  if (asset?.state === 'loading' || outcome === announced.get(element)) return asset;
  announced.set(element, outcome);
  const type = asset?.state === 'ready' ? 'load' : 'error';
  if (asset) context.afterFrame(() => element.dispatchEvent(new Event(type)));
  return asset;
}
