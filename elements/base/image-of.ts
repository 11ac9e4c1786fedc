import type { ImageAsset } from '../../src/core/assets/images.ts';
import type { DrawContext } from '../../src/core/scene/drawing.ts';
import { NODE } from '../../src/core/scene/node.ts';
import { stageOfNode } from '../../src/core/stage/stage.ts';
import type { AttributeHost } from './attribute.ts';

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

/** Requests an element's image again if it has failed, as setting the `src` of an `<img>` does. */
export function retryImage(element: ImageUser & AttributeHost): void {
  const node = element[NODE];
  if (!stageOfNode(node)?.images.retry(node)) return;
  announced.delete(element);
  node.clearFault('image');
  element.requestUpdate();
}
