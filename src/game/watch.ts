import type { SceneNode } from '../core/scene/node.ts';
import { setPerStage } from '../core/stage/per-stage.ts';
import type { Plugin, Stage } from '../core/stage/stage.ts';
import { whileStaged } from '../core/stage/while-staged.ts';

type Watcher = (stage: Stage) => void;

const watchersOf = setPerStage<Watcher>();

/** Calls back whenever anything in a node's scene has changed, before that settles. Fire no events. */
export function watchScene(node: SceneNode, watcher: Watcher): void {
  whileStaged(node, (stage) => {
    watchersOf(stage).add(watcher);
    return () => watchersOf(stage).delete(watcher);
  });
}

export const watchPlugin: Plugin = (stage) => ({
  layOut: () => watchersOf(stage).forEach((watcher) => watcher(stage)),
});
