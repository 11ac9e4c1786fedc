import { NcCheckable } from './base/checkable.ts';
import { switchSkin } from './skins/choice.ts';

/**
 * A switch for a setting that is on or off. Its compositions are given `label` and `value`.
 *
 * @tag nc-switch
 */
export class NcSwitch extends NcCheckable {
  constructor() {
    super(switchSkin, 'switch');
  }
}
