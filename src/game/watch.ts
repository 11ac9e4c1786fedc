import type { SceneNode } from '../scene/node.ts';
import type { Plugin, Stage } from '../stage/stage.ts';
import { whileStaged } from '../stage/while-staged.ts';

type Watcher = (stage: Stage) => void;

const watchers = new WeakMap<Stage, Set<Watcher>>();

/** Calls back whenever anything in a node's scene has changed, before that settles. Fire no events. */
export function watchScene(node: SceneNode, watcher: Watcher): void {
  whileStaged(node, (stage) => {
    watchers.set(stage, (watchers.get(stage) ?? new Set()).add(watcher));
    return () => watchers.get(stage)!.delete(watcher);
  });
}

export const watchPlugin: Plugin = (stage) => ({
  layOut: () => watchers.get(stage)?.forEach((watcher) => watcher(stage)),
});
