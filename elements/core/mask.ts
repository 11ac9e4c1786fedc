import { NODE } from '../../src/core/scene/node.ts';
import { SIZING, type SizingMode } from '../../src/core/scene/protocols.ts';
import { keyword } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

/**
 * Shows its parent only as far as its own children are bright, or opaque. It is in its parent's space.
 *
 * @tag nc-mask
 */
export class NcMask extends NcElement {
  /** What lets the parent through, as CSS `mask-mode`. */
  @attribute(keyword('luminance', 'alpha'), 'luminance', {
    changed: (mask: NcMask) => (mask[NODE].purpose = mask.mode),
  })
  declare mode: 'luminance' | 'alpha';

  constructor() {
    super();
    this[NODE].purpose = 'luminance';
  }

  override get [SIZING](): SizingMode {
    return 'none';
  }
}
