import { NODE } from '../../src/core/scene/node.ts';
import { SIZING, type SizingMode } from '../../src/core/scene/protocols.ts';
import { NcElement } from '../base/element.ts';

/**
 * Cuts its parent to the shapes and text in it, whatever their paint. It is in its parent's space.
 *
 * @tag nc-clip-path
 */
export class NcClipPath extends NcElement {
  constructor() {
    super();
    this[NODE].purpose = 'clip';
  }

  override get [SIZING](): SizingMode {
    return 'none';
  }
}
