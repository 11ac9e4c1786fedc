import { nodeOf, type SceneNode } from '../../src/core/extension.ts';
import type { Finder } from '../../src/editor/diagram/tracker.ts';
import { cameraOf, NcCamera } from '../motion/camera.ts';
import { describeReference } from '../motion/reference.ts';

/** The camera that a reference names. With none, that is the one around a node, or its canvas's first. */
export function findCamera(
  node: SceneNode,
  reference: string | Element | undefined,
  find: Finder,
): NcCamera | undefined {
  const element = reference ? find(reference) : (cameraOf(node) ?? find('nc-camera'));
  if (element instanceof NcCamera && nodeOf(element)!.scene === node.scene) {
    node.clearFault('no camera');
    return element;
  }
  if (reference && node.element.ownerDocument.readyState !== 'loading') {
    const value = describeReference(reference);
    node.fault('no camera', `has camera=${value}, which is not an <nc-camera> in its canvas`);
  }
}
