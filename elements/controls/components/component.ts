import type { Data } from '../../../src/controls/components/definitions.ts';
import { store } from '../../../src/controls/components/store.ts';
import { number, type Presence, type ValueType } from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { NcSkinned } from '../base/skinned.ts';
import { progressOf } from '../skins/common.ts';

const anything: ValueType<unknown> = {
  expected: 'any value',
  parse: (value) => value,
  format: (value) => (typeof value === 'object' ? null : String(value)),
};

/**
 * An instance of a definition. Its compositions are given `value`, `label` (its text content),
 * `fraction` and `percent` (of the way from `min` to `max`), and its `data-*` attributes.
 *
 * @tag nc-component
 */
export class NcComponent extends NcSkinned {
  /** What it shows. With `content`, this is the value in the store. */
  @attribute(anything, undefined, { changed: (element: NcComponent) => element.valueChanged() })
  declare value: unknown;
  /** The value at which `percent` is 0%. */
  @attribute(number, 0) declare min: number;
  /** The value at which `percent` is 100%. */
  @attribute(number, 100) declare max: number;

  constructor() {
    super();
    new MutationObserver(() => this.requestUpdate()).observe(this, { attributes: true });
  }

  /** @internal */
  valueChanged(): void {
    if (this.content && store.get(this.content) !== this.value) this.publishContent();
  }

  protected override get presence(): Presence {
    return 'none';
  }

  protected get skinData(): Data {
    const { value, min, max, ownText: label } = this;
    const fields = typeof value === 'object' ? value : {};
    return { value, min, max, label, ...progressOf(Number(value), min, max), ...fields };
  }

  protected override get contentValue(): unknown {
    return this.value;
  }

  protected override showContent(value: unknown): void {
    this.value = value;
    this.requestUpdate();
  }
}
