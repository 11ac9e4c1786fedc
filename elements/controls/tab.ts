import { create } from '../../src/core/dom/elements.ts';
import { Slots } from '../../src/core/dom/slots.ts';
import type { Arranger } from '../../src/controls/layout/item.ts';
import { GEOMETRY } from '../../src/core/scene/dirty.ts';
import { NODE, type Presence } from '../../src/core/scene/node.ts';
import { flag, text } from '../../src/core/values/values.ts';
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

  /** @internal */
  get arranger(): Arranger {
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
