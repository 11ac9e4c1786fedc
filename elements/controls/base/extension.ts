import { followsHeight } from '../../../src/controls/layout/flow.ts';
import { LayoutPass } from '../../../src/controls/layout/layout-pass.ts';
import { AFTER_LAYOUT, FLOAT, layoutProtocolsOf } from '../../../src/controls/layout/protocols.ts';
import { Modality } from '../../../src/controls/modality.ts';
import { Popup } from '../../../src/controls/popup/popup.ts';
import {
  BEFORE_LAYOUT,
  CHILDREN,
  type Extension,
  type ExtensionHooks,
  GEOMETRY,
  internalOwnerOf,
  LAYOUT,
  PAINT,
  pathTo,
  type Point,
  type SceneNode,
  type Stage,
  stageOf,
  TRANSFORM,
} from '../../../src/core/extension.ts';
import { catchUpWithScrollers } from './scrollers.ts';
import { Tooltips } from './tooltips.ts';

/** What the controls family does on each canvas. */
class ControlsHooks implements ExtensionHooks {
  readonly modality: Modality;
  readonly #stage: Stage;
  readonly #pass: LayoutPass;
  readonly #tooltips: Tooltips;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#tooltips = new Tooltips(stage);
    this.modality = new Modality(stage.overlay);
    this.#pass = new LayoutPass(stage);
  }

  layout(): boolean {
    const { root } = this.#stage;
    this.#tooltips.check();
    callOnChanged(root, BEFORE_LAYOUT);
    this.#pass.run();
    this.modality.update();
    const changed = callOnChanged(root, AFTER_LAYOUT);
    Popup.liftAll(this.#stage);
    return changed;
  }

  follow(): void {
    Popup.followAll(this.#stage);
    this.#tooltips.refresh();
  }

  followsView(node: SceneNode): boolean {
    return followsHeight(node);
  }

  /** The shapes that a markup definition puts inside a component count as that component. */
  pick(picked: SceneNode | null, point: Point): SceneNode | null {
    if (catchUpWithScrollers()) return this.#stage.pick(point);
    const owner = picked && outermostOwner(picked);
    return this.modality.redirect(owner) ?? owner;
  }
}

export const controlsExtension: Extension<ControlsHooks> = {
  name: 'nc-elements/controls',
  order: 100,
  install: (stage) => new ControlsHooks(stage),
};

/** Who has the input of an element's canvas, once that is up to date. */
export function modalityOf(element: Element): Modality | undefined {
  const stage = stageOf(element);
  stage?.update();
  return stage?.hooksOf(controlsExtension)?.modality;
}

function outermostOwner(node: SceneNode): SceneNode {
  const owner = internalOwnerOf(node.element);
  if (owner?.scene !== node.scene) return node;
  // A popover that an element has made for itself is no part of its look.
  const made = pathTo(node).find(({ parent }) => parent === owner);
  return made && layoutProtocolsOf(made)[FLOAT] ? node : outermostOwner(owner);
}

/** Calls a protocol on each element that has changed. Returns whether any call returned `true`. */
function callOnChanged(
  node: SceneNode,
  protocol: typeof BEFORE_LAYOUT | typeof AFTER_LAYOUT,
): boolean {
  const { children } = node;
  const changed = children && children.changes !== TRANSFORM ? children.changed : [];
  // Hiding or showing a child marks it with `PAINT`.
  const reshaped = node.dirty & (GEOMETRY | LAYOUT | CHILDREN) || (children?.changes ?? 0) & PAINT;
  const call = reshaped ? layoutProtocolsOf(node)[protocol] : undefined;
  let any: boolean =
    !!call && !!node.attempt('could not be laid out', () => call.call(node.element));
  for (const child of changed) {
    if (child.dirty !== TRANSFORM && child.parent === node)
      any = callOnChanged(child, protocol) || any;
  }
  return any;
}
