import { amount, cssTypes, keyword } from '../../src/core/extension.ts';
import { SPATIAL, type Spatial } from '../../src/solid/spatial.ts';
import { attribute } from '../base/attribute.ts';
import { NcBehavior } from '../base/behavior.ts';
import { triple } from './values.ts';

/**
 * Lights the 3D scene that it is in. The first one replaces the default lights.
 *
 * @tag nc-light
 */
export class NcLight extends NcBehavior {
  /** Ambient light falls alike on every face. */
  @attribute(keyword('directional', 'ambient'), 'directional') declare type:
    'directional' | 'ambient';
  /** The x, y and z of the way that it travels. */
  @attribute(triple, [1, 2, -2]) declare direction: readonly number[];
  /** Any CSS colour. */
  @attribute(cssTypes.color, '#fff') declare color: string;
  /** At 1, a face that meets white light square on has its own colour. */
  @attribute(amount, 1) declare intensity: number;

  /** @internal */
  get [SPATIAL](): Spatial {
    const direction = this.type === 'ambient' ? undefined : this.direction;
    return { beam: [this.color, this.intensity, direction] };
  }
}
