import { contentChanged } from '../../src/core/dom/tree-sync.ts';
import { NODE, type NodeHooks } from '../../src/core/scene/node.ts';
import { NcBase } from './base.ts';

const HOOKS: NodeHooks = {
  draw: () => undefined,
  setState: () => {},
  control: (element) => element,
  cursor: () => '',
};

/** The base of tags that act in a scene and draw nothing, such as timers, tweens and sounds. */
export abstract class NcBehavior extends NcBase {
  constructor() {
    super(HOOKS);
    // So that layouts and picking pass over it.
    this[NODE].hidden = true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    contentChanged(this.parentNode);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[NODE].scene?.remove(this[NODE]);
  }
}
