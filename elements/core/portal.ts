import { NODE } from '../../src/core/scene/node.ts';
import { NcElement } from '../base/element.ts';

/**
 * Draws its children above the whole scene, and has them picked first. They keep their ancestors'
 * transforms and paint, and escape their clips and effects.
 *
 * @tag nc-portal
 */
export class NcPortal extends NcElement {
  constructor() {
    super();
    this[NODE].portal = true;
  }
}
