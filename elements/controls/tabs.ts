import { NODE } from '../../src/scene/node.ts';
import { NcSwitcher, type PageButton } from './base/switcher.ts';
import { INSET, rowHeight, textWidth } from './skins/common.ts';
import { tabsSkin } from './skins/surfaces.ts';
import type { NcTab } from './tab.ts';

const BELOW_TABS = 16;

/**
 * Shows one of its `<nc-tab>` children, under a row of tabs. Its compositions are given `index`
 * and `items`.
 *
 * @tag nc-tabs
 */
export class NcTabs extends NcSwitcher {
  constructor() {
    super(tabsSkin);
  }

  protected get pagePadding(): number[] {
    return [this.#height + BELOW_TABS, 0, 0];
  }

  protected buttons(): PageButton[] {
    let end = 0;
    return this.pages.map((page, i) => {
      const { label = `${i + 1}`, disabled = false } = page as Partial<NcTab>;
      const width = textWidth(label, this[NODE].style) + 2 * INSET;
      end += width;
      return { label, disabled, x: end - width, y: 0, width, height: this.#height };
    });
  }

  get #height(): number {
    return rowHeight(this[NODE].style) + 4;
  }
}
