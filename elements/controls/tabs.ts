import { NODE, textStyleOf } from '../../src/core/extension.ts';
import { NcSwitcher, type PageButton } from './base/switcher.ts';
import { rowHeight, sidePadding, textWidth } from './skins/common.ts';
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

  protected get buttonsWidth(): number {
    return this.#tabs.reduce((total, { width }) => total + width, 0);
  }

  /** Tabs that do not fit are all narrowed, and their labels cut. */
  protected buttons(): PageButton[] {
    const squeeze = Math.min(1, (this.boxSize.width ?? Infinity) / this.buttonsWidth);
    let end = 0;
    return this.#tabs.map((tab) => {
      const width = Math.floor(tab.width * squeeze);
      end += width;
      return { ...tab, x: end - width, y: 0, width, height: this.#height };
    });
  }

  get #tabs(): Pick<PageButton, 'label' | 'disabled' | 'width'>[] {
    const style = textStyleOf(this[NODE]);
    return this.pages.map((page, i) => {
      const { label = `${i + 1}`, disabled = false } = page as Partial<NcTab>;
      return { label, disabled, width: textWidth(label, style) + 2 * sidePadding(style) };
    });
  }

  get #height(): number {
    return rowHeight(this[NODE].style) + 4;
  }
}
