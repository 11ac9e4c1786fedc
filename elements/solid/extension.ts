import {
  type Extension,
  type ExtensionHooks,
  NODE,
  nodeOf,
  type SceneNode,
  createStageSets,
  type Stage,
  untransformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { spatialOf } from '../../src/solid/spatial.ts';
import type { World } from '../../src/solid/world.ts';

/** The outermost element of a 3D scene. @internal */
export interface Root {
  readonly [NODE]: SceneNode;
  readonly world: World;
  /** Runs before nodes settle. */
  willSettle?(stage: Stage): void;
}

const EVENTS =
  'pointerdown pointermove pointerup pointerover pointerenter click auxclick dblclick contextmenu';

const rootsOf = createStageSets<Root>();

/** Has a canvas keep a root's scene up to date. Returns a function that ends that. @internal */
export function enlist(stage: Stage, root: Root): () => void {
  rootsOf(stage).add(root);
  return () => {
    rootsOf(stage).delete(root);
    root.world.clear();
  };
}

export const solidExtension: Extension = { name: 'nc-elements/3d', order: 500, install };

function install(stage: Stage): ExtensionHooks {
  const tellFace = (event: Event): void => {
    const { faceAt } = spatialOf(nodeOf(event.composedPath().find(nodeOf))!);
    const { localX, localY } = event as MouseEvent;
    if (faceAt) Object.assign(event, { face: faceAt(localX, localY) });
  };
  for (const type of EVENTS.split(' ')) stage.element.addEventListener(type, tellFace, true);
  return {
    layout() {
      for (const root of rootsOf(stage)) {
        root.willSettle?.(stage);
        root.world.check();
      }
    },
    adjust() {
      for (const { world } of rootsOf(stage))
        world.root.attempt('could not be projected', () => world.follow(stage));
    },
    pick(picked, { x, y }) {
      const root = picked?.element as Root | undefined;
      if (!root || !rootsOf(stage).has(root)) return picked;
      return root.world.pieceAt(untransformPoint(worldMatrix(root[NODE]), x, y))?.node ?? picked;
    },
  };
}
