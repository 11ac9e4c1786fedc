import { type Box, EMPTY_BOX, transformBox } from '../core/math/box.ts';
import { invert } from '../core/math/matrix.ts';
import { worldMatrix } from '../core/scene/measure.ts';
import type { SceneNode } from '../core/scene/node.ts';
import { setPerStage } from '../core/stage/per-stage.ts';
import type { Plugin, Stage } from '../core/stage/stage.ts';
import { whileStaged } from '../core/stage/while-staged.ts';

/** Something whose content depends on how much of it is in view. */
export interface Viewer {
  readonly node: SceneNode;
  /** Runs before nodes settle. */
  layOut?(): void;
  /** Runs after each change to the scene, with the canvas's box in the node's own space. */
  see(view: Box, stage: Stage): void;
}

const viewersOf = setPerStage<Viewer>();

export function watchView(viewer: Viewer): void {
  whileStaged(viewer.node, (stage) => {
    viewersOf(stage).add(viewer);
    return () => void viewersOf(stage).delete(viewer);
  });
}

/** It comes after the camera's, so the view is that of this frame. */
export const viewPlugin: Plugin = (stage) => ({
  layOut: () => viewersOf(stage).forEach((viewer) => viewer.layOut?.()),
  follow() {
    const all = viewersOf(stage);
    if (!all.size) return false;
    for (const viewer of all) {
      const toLocal = invert(worldMatrix(viewer.node));
      viewer.see(
        toLocal ? transformBox(toLocal, stage.surface.viewport.visible) : EMPTY_BOX,
        stage,
      );
    }
    return !!stage.scene.root.dirty;
  },
});
