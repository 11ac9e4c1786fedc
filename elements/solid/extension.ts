import { untransformPoint } from '../../src/core/math/matrix.ts';
import { worldMatrix } from '../../src/core/scene/measure.ts';
import { NODE, nodeOf, type SceneNode } from '../../src/core/scene/node.ts';
import type { World } from '../../src/solid/world.ts';
import { setPerStage } from '../../src/core/stage/per-stage.ts';
import type { Plugin, Stage } from '../../src/core/stage/stage.ts';
import type { NcSolid } from './solid.ts';

/** The outermost element of a 3D scene. @internal */
export interface Root {
  readonly [NODE]: SceneNode;
  readonly world: World;
  /** Runs before nodes settle. */
  willSettle?(stage: Stage): void;
}

const EVENTS =
  'pointerdown pointermove pointerup pointerover pointerenter click auxclick dblclick contextmenu';

const rootsOf = setPerStage<Root>();

/** Has a canvas keep a root's scene up to date. Returns a function that ends that. @internal */
export function enlist(stage: Stage, root: Root): () => void {
  rootsOf(stage).add(root);
  return () => {
    rootsOf(stage).delete(root);
    root.world.clear();
  };
}

/** What the 3D family adds to each canvas. */
export const solids: Plugin = (stage) => {
  const tellFace = (event: Event): void => {
    const target = event.composedPath().find(nodeOf) as Partial<NcSolid>;
    const { localX, localY } = event as MouseEvent;
    if (target.faceAt) Object.assign(event, { face: target.faceAt(localX, localY) });
  };
  for (const type of EVENTS.split(' '))
    stage.scene.root.element.addEventListener(type, tellFace, true);
  return {
    layOut() {
      for (const root of rootsOf(stage)) {
        root.willSettle?.(stage);
        root.world.check();
      }
    },
    follow: () => [...rootsOf(stage)].filter(({ world }) => world.follow(stage)).length > 0,
    redirect(picked, { x, y }) {
      const root = picked?.element as Root | undefined;
      if (!root || !rootsOf(stage).has(root)) return picked;
      return root.world.pieceAt(untransformPoint(worldMatrix(root[NODE]), x, y))?.node ?? picked;
    },
  };
};
