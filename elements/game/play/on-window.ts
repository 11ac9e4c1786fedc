import type { ReactiveController } from '@lit/reactive-element';
import { NODE } from '../../../src/core/extension.ts';
import { isAsleep } from '../../../src/motion/clock.ts';
import type { NcBase } from '../../base/base.ts';

/**
 * Listens to the window whenever an element is in the page and its scene is active. Returns a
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
  const controller = {
    hostConnected: () => addEventListener(type, hear, { ...options, once: false }),
    hostDisconnected: () => removeEventListener(type, hear, options),
  } satisfies ReactiveController;
  const end = (): void => {
    controller.hostDisconnected();
    element.removeController(controller);
  };
  element.addController(controller);
  return end;
}
