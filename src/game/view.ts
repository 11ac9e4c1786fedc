import {
  type Box,
  EMPTY_BOX,
  type Extension,
  invert,
  type SceneNode,
  createStageSets,
  type Stage,
  transformBox,
  whileStaged,
  worldMatrix,
} from '../core/extension.ts';

/** Something whose content depends on how much of it is in view. */
export interface Viewer {
  readonly node: SceneNode;
  /** Runs before nodes settle. */
  layOut?(): void;
  /** Runs after each change to the scene, with the canvas's box in the node's own space. */
  see(view: Box, stage: Stage): void;
}

const FAILED = 'could not follow the view';

const viewersOf = createStageSets<Viewer>();

export function watchView(viewer: Viewer): void {
  whileStaged(viewer.node, (stage) => {
    viewersOf(stage).add(viewer);
    return () => void viewersOf(stage).delete(viewer);
  });
}

/** It comes after the camera's, so the view is that of this frame. */
export const viewExtension: Extension = {
  name: 'nc-elements/game views',
  order: 400,
  install: (stage) => ({
    layout() {
      for (const viewer of viewersOf(stage)) viewer.node.attempt(FAILED, () => viewer.layOut?.());
    },
    adjust() {
      const { visible } = stage.exportViewport ?? stage.viewport;
      for (const viewer of viewersOf(stage)) {
        const toLocal = invert(worldMatrix(viewer.node));
        const view = toLocal ? transformBox(toLocal, visible) : EMPTY_BOX;
        viewer.node.attempt(FAILED, () => viewer.see(view, stage));
      }
    },
  }),
};
