import type { ImageAsset } from '../../src/core/assets/images.ts';
import type { DrawContext } from '../../src/core/scene/drawing.ts';
import { NODE } from '../../src/core/scene/node.ts';
import { stageOfNode } from '../../src/core/stage/stage.ts';
import type { AttributeHost } from './attribute.ts';

interface ImageUser extends EventTarget {
  readonly src?: string;
  readonly crossOrigin?: string;
}

const announced = new WeakMap<ImageUser, [type: string | undefined, subject: unknown]>();

/** Fires `load` or `error`, unless that was the last word on the same image. */
export function announce(
  element: ImageUser,
  context: DrawContext,
  type: 'load' | 'error' | undefined,
  subject: unknown,
): void {
  const [lastType, lastSubject] = announced.get(element) ?? [];
  if (type === lastType && subject === lastSubject) return;
  announced.set(element, [type, subject]);
  if (type) context.afterFrame(() => element.dispatchEvent(new Event(type)));
}

/** The image that an element's `src` names. It fires `load` or `error` once for each. */
export function imageOf(element: ImageUser, context: DrawContext): ImageAsset | undefined {
  const { src } = element;
  const asset = src ? context.image(src, element.crossOrigin) : undefined;
  if (asset?.state !== 'loading')
    announce(element, context, asset && (asset.state === 'ready' ? 'load' : 'error'), src);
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
