import { ALL_RULES, GEOMETRY, RULES } from '../../../src/scene/dirty.ts';
import { pathTo } from '../../../src/scene/measure.ts';
import type { SceneNode } from '../../../src/scene/node.ts';
import type { Plugin } from '../../../src/stage/stage.ts';
import { ControlsExtension } from '../../controls/base/extension.ts';

/** Nodes that read more of the page's CSS than the cascade does, and how to tell that it changed. */
export const cssReaders = new Map<SceneNode, () => boolean>();

/** Has those drawn again when the rules on or around them come to mean something else. */
export const restyling: Plugin = (stage) => ({
  layOut() {
    const changed = [...cssReaders].filter(
      ([node, outdated]) =>
        node.scene === stage.scene &&
        pathTo(node).some(({ dirty }) => dirty & (RULES | ALL_RULES)) &&
        outdated(),
    );
    for (const [node] of changed) node.mark(GEOMETRY);
    // Layout has had its turn in this frame.
    if (changed.length) ControlsExtension.of(stage)?.layOut();
  },
});
