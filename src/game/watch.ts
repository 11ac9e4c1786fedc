import {
  type Extension,
  type SceneNode,
  createStageSets,
  type Stage,
  whileStaged,
} from '../core/extension.ts';

type Watcher = (stage: Stage) => void;

const watchersOf = createStageSets<Watcher>();

/** Calls back whenever anything in a node's scene has changed, before that settles. Fire no events. */
export function watchScene(node: SceneNode, watcher: Watcher): void {
  whileStaged(node, (stage) => {
    const guarded: Watcher = () => node.attempt('could not follow its scene', () => watcher(stage));
    watchersOf(stage).add(guarded);
    return () => watchersOf(stage).delete(guarded);
  });
}

export const watchExtension: Extension = {
  name: 'nc-elements/game watchers',
  order: 410,
  install: (stage) => ({ layout: () => watchersOf(stage).forEach((watcher) => watcher(stage)) }),
};
