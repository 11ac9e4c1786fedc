import type { ReactiveController } from '@lit/reactive-element';
import { NODE, windowOf } from '../../../src/core/extension.ts';
import { isAsleep } from '../../../src/motion/clock.ts';
import type { NcBase } from '../../base/base.ts';

/**
 * Listens to an element's window whenever the element is in the page and its scene is active. Returns a
 * function that ends that for good.
 *
 * @example
 * onWindow(level, 'blur', () => (canvas.clock.paused = true));
 */
export function onWindow<Type extends keyof WindowEventMap>(
  element: NcBase,
  type: Type | (string & {}),
  listener: (event: WindowEventMap[Type]) => void,
  options?: AddEventListenerOptions,
): () => void {
  const hear = (event: Event): void => {
    if (isAsleep(element[NODE])) return;
    if (options?.once) end();
    listener(event as WindowEventMap[Type]);
  };
  let view: Window | undefined;
  const controller = {
    hostConnected: () =>
      (view = windowOf(element)).addEventListener(type, hear, { ...options, once: false }),
    hostDisconnected: () => view?.removeEventListener(type, hear, options),
  } satisfies ReactiveController;
  const end = (): void => {
    controller.hostDisconnected();
    element.removeController(controller);
  };
  element.addController(controller);
  return end;
}
