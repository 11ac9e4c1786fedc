import { NcCheckable } from './base/checkable.ts';
import { checkboxSkin } from './skins/choice.ts';

/**
 * A checkbox. Its compositions are given `label` and `value`.
 *
 * @tag nc-checkbox
 * @cssstate indeterminate - It is neither checked nor unchecked.
 */
export class NcCheckbox extends NcCheckable {
  constructor() {
    super(checkboxSkin, null);
  }

  /** Shows it as partly checked, until the user toggles it. */
  get indeterminate(): boolean {
    return this.control.indeterminate;
  }

  set indeterminate(indeterminate: boolean) {
    this.control.indeterminate = indeterminate;
    this.sync();
  }
}
