import type { Arranger } from '../../src/controls/layout/item.ts';
import { ARRANGER } from '../../src/controls/layout/protocols.ts';
import {
  create,
  flag,
  GEOMETRY,
  NODE,
  type Presence,
  Slots,
  text,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcFlex } from './layout/flex.ts';

const listed = { changed: (tab: NcTab) => tab.buttonChanged() };

/**
 * One page of `<nc-tabs>`. It lays its children out in a column.
 *
 * @tag nc-tab
 */
export class NcTab extends NcFlex {
  /** The text on its tab. */
  @attribute(text, '', listed) declare label: string;
  /** The user cannot go to it. */
  @attribute(flag, false, listed) declare disabled: boolean;

  readonly #panel = Object.assign(create('div'), { role: 'tabpanel', tabIndex: 0 });

  constructor() {
    super();
    Slots.of(this, true);
  }

  get [ARRANGER](): Arranger {
    return this.arrangerFor('column');
  }

  /** @internal */
  buttonChanged(): void {
    this.#panel.ariaLabel = this.label;
    this[NODE].parent?.mark(GEOMETRY);
  }

  protected override get presence(): Presence {
    return 'box';
  }

  protected override createControl(): HTMLElement {
    return this.#panel;
  }
}
