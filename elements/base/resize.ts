import { rectOfBox, type Size } from '../../src/core/math/box.ts';
import { geometryBounds } from '../../src/core/scene/measure.ts';
import type { SceneNode } from '../../src/core/scene/node.ts';
import { stageOfNode } from '../../src/core/stage/stage.ts';

/** The `detail` of `nc-resize`. */
export interface ResizeDetail {
  readonly width: number;
  readonly height: number;
}

export const RESIZE = 'nc-resize';

/** A group whose children all move measures a little differently each time, by rounding alone. */
const TOLERANCE = 1e-6;

/** Fires `nc-resize` after each frame that gives a node another size, and for its first size. */
export function watchSize(node: SceneNode, measure: () => Size | undefined): void {
  let last: Size | undefined;
  const check = (): void => {
    const size = node.scene && measure();
    if (!size) return;
    const { width, height } = size;
    if (last && Math.abs(width - last.width) + Math.abs(height - last.height) < TOLERANCE) return;
    last = size;
    node.element.dispatchEvent(new CustomEvent(RESIZE, { detail: { width, height } }));
  };
  const checkAfterFrame = (): void => stageOfNode(node)?.afterFrame(check);
  node.observe({ settled: checkAfterFrame });
  if (node.parent) checkAfterFrame();
}

const listenersByNode = new WeakMap<SceneNode, Map<unknown, AddEventListenerOptions>>();

/** Notes a listener for `nc-resize`. An element is measured only while it has one. */
export function addResizeListener(node: SceneNode, listener: unknown, options: unknown): void {
  if (!listenersByNode.has(node)) {
    const listeners = new Map<unknown, AddEventListenerOptions>();
    listenersByNode.set(node, listeners);
    watchSize(node, () => {
      for (const [known, { signal }] of listeners) if (signal?.aborted) listeners.delete(known);
      return listeners.size ? rectOfBox(geometryBounds(node)) : undefined;
    });
    EventTarget.prototype.addEventListener.call(node.element, RESIZE, () => {
      for (const [known, { once }] of listeners) if (once) listeners.delete(known);
    });
  }
  listenersByNode.get(node)!.set(listener, Object(options) as AddEventListenerOptions);
}

export function removeResizeListener(node: SceneNode, listener: unknown): void {
  listenersByNode.get(node)?.delete(listener);
}
