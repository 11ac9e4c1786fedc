import { NcElement } from '../base/element.ts';

/**
 * Moves, paints, clips and fades its children together.
 *
 * @tag nc-group
 */
export class NcGroup extends NcElement {}
