import {
  type Box,
  forEachNode,
  hideFromTopLayer,
  isElement,
  LAYOUT,
  liveMatrix,
  nodeOf,
  outlineBounds,
  protocolsOf,
  rectOfBox,
  type SceneNode,
  SCROLLS,
  showInTopLayer,
  type Stage,
  scaleRangeOf,
  transformBox,
} from '../../core/extension.ts';
import { boundsInFlow } from '../layout/fixed-content.ts';
import { fromWindow } from './areas.ts';
import { Popup } from './popup.ts';

// What the elements that float over the scene have in common.

/** What a popover hangs from: an element in a canvas or the page, or a point in the window such as an event's. */
export type PopoverReference = Element | { readonly clientX: number; readonly clientY: number };

/** The popup of an element that has the `FLOAT` protocol. `boxRises` says when its real box is in the top layer. */
export function floatingPopup(
  node: SceneNode,
  box: HTMLElement,
  boxRises: 'always' | 'when-lifted',
  takesEscape?: () => boolean,
): Popup {
  return new Popup(node, {
    box,
    takesEscape,
    invalidate: () => node.mark(LAYOUT),
    showBox(stage, lifted) {
      const rises = boxRises === 'always' || lifted;
      if (rises && node.outline)
        showInTopLayer(box, stage, node, rectOfBox(outlineBounds(node.outline)));
      else if (box.popover) hideFromTopLayer(box);
    },
  });
}

/** By how much a popup is enlarged, so that it can be read on a canvas that is scaled down. */
export const readableScale = (stage: Stage): number =>
  Math.max(1, 1 / scaleRangeOf(stage.viewport.toCss)[0]);

/** A reference's box in the scene, before that has settled. */
export function boundsOfReference(stage: Stage, reference: PopoverReference): Box {
  if (!isElement(reference))
    return fromWindow(stage, { x: reference.clientX, y: reference.clientY, width: 0, height: 0 });
  const node = nodeOf(reference);
  if (node?.scene !== stage.scene || !node.parent)
    return fromWindow(stage, reference.getBoundingClientRect());
  return transformBox(liveMatrix(node), boundsInFlow(stage, node));
}

export function holdsScroller(root: SceneNode): boolean {
  let found = false;
  forEachNode(root, (node) => (found ||= !!protocolsOf(node)[SCROLLS]));
  return found;
}
