import { flag, NODE, resolveClip, restrict, text } from '../../../src/core/extension.ts';
import { hitboxes } from '../../../src/game/collision/collider.ts';
import { attribute } from '../../base/attribute.ts';
import { NcBehavior } from '../../base/behavior.ts';

const shape = restrict(
  text,
  'a CSS shape such as circle(8) or inset(2)',
  (value) => !!resolveClip(value, { x: 0, y: 0, width: 1, height: 1 }),
);

const reshaped = { changed: (collider: NcCollider) => collider.shapeChanged() };

/**
 * Gives its parent a shape to collide with, in place of its outline. There can be several.
 *
 * @tag nc-collider
 */
export class NcCollider extends NcBehavior {
  /** A CSS shape, as `clip` takes, in px of the parent's own space. */
  @attribute(shape, 'inset(0)', reshaped) declare shape: string;
  /** Makes it a platform, which as a solid obstacle stops only what comes down on it. */
  @attribute(flag, false, reshaped) declare oneWay: boolean;

  constructor() {
    super();
    this.shapeChanged();
  }

  /** @internal */
  shapeChanged(): void {
    hitboxes.set(this[NODE], { shape: this.shape, oneWay: this.oneWay });
  }
}
