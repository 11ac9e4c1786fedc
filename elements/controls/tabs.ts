import { isInFlow } from '../../src/controls/layout/flow.ts';
import {
  type Arranger,
  type Item,
  naturalSize,
  type Place,
} from '../../src/controls/layout/item.ts';
import { AFTER_LAYOUT, ARRANGER } from '../../src/controls/layout/protocols.ts';
import {
  CHILD_STYLE,
  clamp,
  NODE,
  nodeOf,
  type SceneNode,
  type Size,
  type Style,
  textStyleOf,
} from '../../src/core/extension.ts';
import { IconInks } from './base/icons.ts';
import { NcSwitcher, type PageButton } from './base/switcher.ts';
import { partGap, rowHeight, sidePadding, textWidth } from './skins/common.ts';
import { tabInk, tabsSkin } from './skins/surfaces.ts';
import type { NcTab } from './tab.ts';

const BELOW_TABS = 16;

/** A child that is shown on a tab, before its text or after it. */
interface Icon {
  readonly node: SceneNode;
  readonly tab: number;
  readonly leads: boolean;
}

const isIcon = ({ slot }: Element): boolean => slot === 'icon' || slot === 'badge';

/**
 * Shows one of its `<nc-tab>` children, under a row of tabs. A child with `slot="icon"` goes before the
 * text of the next tab, and one with `slot="badge"` after that of the one before. Its compositions are given
 * `index` and `items`.
 *
 * @tag nc-tabs
 */
export class NcTabs extends NcSwitcher {
  readonly #inks = new IconInks();
  /** As layout last measured them. */
  readonly #iconSizes = new WeakMap<SceneNode, Size>();

  constructor() {
    super(tabsSkin);
  }

  override get [ARRANGER](): Arranger {
    const stack = super[ARRANGER];
    const children = this.#children;
    if (!children.some(({ element }) => isIcon(element))) return stack;
    /** Measures the icons, and returns the rest. */
    const pagesOf = (items: Item[]): Item[] =>
      items.filter((item, i) => {
        if (!isIcon(children[i].element)) return true;
        this.#iconSizes.set(children[i], naturalSize(item));
        return false;
      });
    return {
      padding: stack.padding,
      contentWidth: (items, sizing) => stack.contentWidth(pagesOf(items), sizing),
      arrange: (items, room) => {
        const pages = stack.arrange(pagesOf(items), room);
        const icons = this.#placeIcons(room.width);
        const places = children.map((child) => icons.get(child) ?? pages.places.shift()!);
        return { ...pages, places };
      },
    };
  }

  [CHILD_STYLE](child: SceneNode): Partial<Style> | undefined {
    return this.#inks.styleOf(child);
  }

  override [AFTER_LAYOUT](): boolean {
    const icons = this.#icons;
    const items = icons.length ? this.skinData.items : [];
    const inks = icons.flatMap(({ node, tab }) =>
      items[tab] ? [[node, tabInk(items[tab], this[NODE].style)] as const] : [],
    );
    const restyled = this.#inks.update(new Map(inks));
    return super[AFTER_LAYOUT]() || restyled;
  }

  protected get pagePadding(): number[] {
    return [this.#height + BELOW_TABS, 0, 0];
  }

  protected get buttonsWidth(): number {
    return this.#tabs.reduce((total, { width }) => total + width, 0);
  }

  protected buttons(): PageButton[] {
    return this.#buttonsIn(this.boxSize.width ?? Infinity);
  }

  protected override isPage(child: HTMLElement): boolean {
    return !isIcon(child) && super.isPage(child);
  }

  protected override buttonAt(path: EventTarget[]): number {
    return this.#icons.find(({ node }) => path.includes(node.element))?.tab ?? super.buttonAt(path);
  }

  /** Tabs that do not fit are all narrowed, and their labels cut. */
  #buttonsIn(room: number): PageButton[] {
    const squeeze = Math.min(1, room / this.buttonsWidth);
    let end = 0;
    return this.#tabs.map((tab) => {
      const width = Math.floor(tab.width * squeeze);
      end += width;
      return { ...tab, x: end - width, y: 0, width, height: this.#height };
    });
  }

  /** The places are inside the padding, which the row of tabs is above. */
  #placeIcons(room: number): Map<SceneNode, Place> {
    const { style } = this[NODE];
    const starts = this.#buttonsIn(room).map(({ x, width, after = 0 }) => ({
      leading: x + sidePadding(style),
      trailing: x + width - sidePadding(style) - after + partGap(style),
    }));
    const places = this.#icons.map(({ node, tab, leads }) => {
      const size = this.#iconSizes.get(node)!;
      const start = starts[tab] ?? { leading: 0, trailing: 0 };
      const side = leads ? 'leading' : 'trailing';
      const x = start[side];
      start[side] += size.width + partGap(style);
      const y = Math.round((this.#height - size.height) / 2) - 1 - this.pagePadding[0];
      return [node, { x, y, ...size }] as const;
    });
    return new Map(places);
  }

  /** Those that layout places, in its order. */
  get #children(): SceneNode[] {
    return (this[NODE].children?.list ?? [])
      .filter((child) => child.shown && isInFlow(child))
      .sort((a, b) => a.order - b.order);
  }

  get #icons(): Icon[] {
    const nodes = this.#children.filter(({ element }) => isIcon(element));
    return nodes.map((node) => {
      const leads = node.element.slot === 'icon';
      const before = this.pages.filter((page) => nodeOf(page)!.order < node.order).length;
      return { node, leads, tab: clamp(leads ? before : before - 1, 0, this.pages.length - 1) };
    });
  }

  get #tabs(): Omit<PageButton, 'x' | 'y' | 'height'>[] {
    const style = textStyleOf(this[NODE]);
    const icons = this.#icons;
    const roomFor = (tab: number, leads: boolean): number =>
      icons
        .filter((icon) => icon.tab === tab && icon.leads === leads)
        .reduce(
          (all, { node }) => all + (this.#iconSizes.get(node)?.width ?? 0) + partGap(style),
          0,
        );
    return this.pages.map((page, i) => {
      const { label = `${i + 1}`, disabled = false } = page as Partial<NcTab>;
      const [before, after] = [roomFor(i, true), roomFor(i, false)];
      const text = label ? textWidth(label, style) : before + after ? -partGap(style) : 0;
      const width = before + text + after + 2 * sidePadding(style);
      return { label, name: label || (page.ariaLabel ?? ''), disabled, before, after, width };
    });
  }

  get #height(): number {
    return rowHeight(this[NODE].style) + 4;
  }
}
