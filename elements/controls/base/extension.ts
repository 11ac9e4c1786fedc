import { pollTextContent } from '../../../src/core/dom/text-content.ts';
import { Modality } from '../../../src/controls/modality.ts';
import { LayoutPass } from '../../../src/controls/layout/layout-pass.ts';
import type { Point } from '../../../src/core/math/matrix.ts';
import { CHILDREN, GEOMETRY, PAINT, TRANSFORM } from '../../../src/core/scene/dirty.ts';
import { nodeOf, type SceneNode } from '../../../src/core/scene/node.ts';
import { forEachNode } from '../../../src/core/scene/scene.ts';
import type { Stage } from '../../../src/core/stage/stage.ts';
import type { Extension } from '../../../src/core/stage/frame.ts';
import { catchUpWithScrollers } from './scrollers.ts';
import { Tooltips } from './tooltips.ts';

/** What an element can do around layout. */
export interface LayoutHooks {
  willLayOut?(): void;
  /** Returns whether it has changed the scene, which then has to be laid out again. */
  didLayOut?(): boolean;
}

/** Markup definitions can use one another this deep and still settle in one frame. */
const MAX_ROUNDS = 8;

/** What the controls family adds to each canvas. */
export class ControlsExtension implements Extension {
  readonly modality: Modality;
  readonly #stage: Stage;
  readonly #pass: LayoutPass;
  readonly #tooltips: Tooltips;

  static of(stage: Stage | undefined): ControlsExtension | undefined {
    stage?.update();
    return stage?.updater.extensions.find((more): more is ControlsExtension => 'modality' in more);
  }

  constructor(stage: Stage) {
    const { scene, surface, updater } = stage;
    this.#stage = stage;
    this.#tooltips = new Tooltips(stage);
    // The scene may have been drawn before this family was loaded.
    forEachNode(scene.root, (node) => node.mark(GEOMETRY));
    this.modality = new Modality(surface.shell.overlay);
    this.#pass = new LayoutPass(
      scene.root,
      updater.builder.rebuild,
      () => surface.viewport.visible,
    );
  }

  layOut(): void {
    const { scene, updater } = this.#stage;
    this.#tooltips.check();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      callOnChanged(scene.root, (element) => element.willLayOut?.());
      this.#pass.run();
      if (!callOnChanged(scene.root, (element) => element.didLayOut?.())) break;
      pollTextContent();
      updater.prepare();
    }
    this.modality.update();
  }

  /** The shapes that a markup definition puts inside a component count as that component. */
  redirect(picked: SceneNode | null, point: Point): SceneNode | null {
    if (catchUpWithScrollers()) return this.#stage.pick(point);
    let owner = picked;
    for (let host; owner && (host = nodeOf((owner.element.getRootNode() as ShadowRoot).host));) {
      if (host.scene !== owner.scene) break;
      owner = host;
    }
    return this.modality.redirect(owner) ?? owner;
  }
}

/** Returns whether any call did. */
function callOnChanged(node: SceneNode, call: (element: LayoutHooks) => unknown): boolean {
  const { children } = node;
  const changed = children && children.changes !== TRANSFORM ? children.changed : [];
  // That is how hiding or showing a child marks it.
  const reshaped = node.dirty & (GEOMETRY | CHILDREN) || (children?.changes ?? 0) & PAINT;
  let any = !!(reshaped && !node.isPart && call(node.element as LayoutHooks));
  for (const child of changed) {
    if (child.dirty !== TRANSFORM && child.parent === node) any = callOnChanged(child, call) || any;
  }
  return any;
}
