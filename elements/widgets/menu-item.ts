import { ariaShortcut, showShortcut } from '../../src/widgets/shortcut.ts';
import {
  attribute,
  fire,
  flag,
  flatAncestors,
  isShown,
  keyword,
  NODE,
  text,
} from '../extension.ts';
import { ChildSlots, css, html, NcWidget, nothing } from '../widget.ts';
import { elementsIn, labelOf, rowPartOf } from './children.ts';
import { glyph, onward } from './glyphs.ts';
import { Hover } from './hover.ts';
import type { NcMenu } from './menu.ts';
import { partOf } from './parts.ts';
import { rowHeightOf } from './rows.ts';
import { isApple, ShortcutListener, shortcutText } from './shortcuts.ts';

export type MenuItemType = 'normal' | 'checkbox' | 'radio' | 'separator';

const ROLES = { normal: 'menuitem', checkbox: 'menuitemcheckbox', radio: 'menuitemradio' };

/** What an item needs to know of the rest of its menu. */
export interface MenuPlace {
  readonly inBar: boolean;
  /** Some item has a tick or a dot, so all leave room for one. */
  readonly hasMarks: boolean;
  readonly isTabStop: boolean;
}

/** It may not have been upgraded yet. */
export const menuAround = (element: Element): Partial<NcMenu> | undefined =>
  flatAncestors(element)
    .slice(1)
    .find(({ localName }) => localName === 'nc-menu');

const tellingMenu = { changed: (item: NcMenuItem) => menuAround(item)?.requestUpdate?.() };

/**
 * One row of an `<nc-menu>`, labelled by its text. An `<nc-menu>` inside it is its submenu, and other children lie
 * beside the text.
 *
 * @tag nc-menu-item
 * @fires {CustomEvent<null>} nc-select - The user has chosen it, and its menu has closed.
 */
export class NcMenuItem extends NcWidget {
  static override slotAssignment: SlotAssignmentMode = 'manual';
  static override styles = css`
    #row {
      --nc-ring-offset: -2px;
      user-select: none;
      -webkit-user-select: none;
    }
  `;

  /** Choosing a `checkbox` turns it on or off. Of the `radio`s between two separators, one is on. */
  @attribute(
    keyword<MenuItemType>('normal', 'checkbox', 'radio', 'separator'),
    'normal',
    tellingMenu,
  )
  declare type: MenuItemType;
  /** Whether a checkbox or a radio is on. */
  @attribute(flag, false) declare checked: boolean;
  /** It cannot be chosen. */
  @attribute(flag, false, tellingMenu) declare disabled: boolean;
  /** Keys that choose it while its menu is closed too. `Mod` is Command on Apple's systems, and Control elsewhere. */
  @attribute(shortcutText) declare shortcut: string | undefined;
  /** Tells it apart for your own code. */
  @attribute(text, '') declare value: string;

  readonly #slots = new ChildSlots(this, (child) => rowPartOf(child, 'nc-menu'));
  readonly #keys = new ShortcutListener(this, (event) => this.#onShortcut(event));
  #place: MenuPlace = { inBar: false, hasMarks: false, isTabStop: false };
  /** It is kept, so that it can be told when the item has left. */
  #menu: Partial<NcMenu> | undefined;
  readonly #hover = new Hover(this);

  /** Its text. */
  get label(): string {
    return labelOf(this);
  }

  /** The menu inside it. */
  get submenu(): NcMenu | undefined {
    return elementsIn(this.childNodes).find((element): element is NcMenu =>
      element.matches('nc-menu:defined'),
    );
  }

  /** @internal What its submenu hangs from. */
  get rowElement(): HTMLElement | null {
    return this.renderRoot.querySelector('#row');
  }

  /** @internal */
  set place(place: MenuPlace) {
    if (JSON.stringify(place) !== JSON.stringify(this.#place)) this.requestUpdate();
    this.#place = place;
  }

  override focus(options?: FocusOptions): void {
    partOf(this, '#row')?.focus(options);
  }

  /** Chooses it, as the user would. */
  override click(): void {
    partOf(this, '#row')?.click();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#menu = menuAround(this);
    this.#menu?.requestUpdate?.();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#menu?.requestUpdate?.();
    this.#menu = undefined;
  }

  protected render(): unknown {
    const { theme, type, checked, disabled, submenu } = this;
    if (type === 'separator')
      return html`<nc-row
        role="separator"
        height="1"
        margin="4 0"
        background=${theme.border}
      ></nc-row>`;
    const { inBar, hasMarks, isTabStop } = this.#place;
    const { shortcut } = this.#keys;
    const isActive = submenu?.open || (!inBar && this.rowElement?.matches(':focus'));
    const resting = inBar && this.#hover.isOver && !disabled ? theme.hover : '#0000';
    const mark = !checked || type === 'normal' ? 'none' : type === 'radio' ? 'dot' : 'tick';
    return html`<nc-row
        id="row"
        role=${ROLES[type]}
        tabindex=${isTabStop ? 0 : -1}
        aria-checked=${type === 'normal' ? nothing : checked}
        aria-disabled=${disabled || nothing}
        aria-haspopup=${submenu ? 'menu' : nothing}
        aria-expanded=${submenu ? submenu.open : nothing}
        aria-keyshortcuts=${shortcut ? ariaShortcut(shortcut) : nothing}
        align="center"
        gap=${theme.controlGap}
        height=${rowHeightOf(theme)}
        padding="0 ${Math.max(0, theme.controlPadding - (inBar ? 0 : 4))}"
        corner-radius=${Math.max(0, theme.radius - 2)}
        background=${isActive && !disabled ? theme.selection : resting}
        opacity=${disabled ? 0.45 : 1}
        cursor=${disabled ? 'default' : 'pointer'}
        @click=${this.#onClick}
        @focus=${this.requestUpdate}
        @blur=${this.requestUpdate}
        @pointerenter=${this.#hover}
        @pointerleave=${this.#hover}
      >
        ${hasMarks ? glyph(mark, theme.accent) : nothing} ${this.#slots.get('before')}
        <nc-text grow="1" ellipsis>${this.#slots.get('label')}</nc-text>
        ${this.#slots.get('after')}
        ${
          shortcut
            ? html`<nc-text
                aria-hidden="true"
                shrink="0"
                font-size="0.875em"
                margin=${theme.rtl ? '0 16 0 0' : '0 0 0 16'}
                fill=${theme.muted}
                >${showShortcut(shortcut, isApple())}</nc-text
              >`
            : nothing
        }
        ${submenu && !inBar ? glyph(onward(theme.rtl), theme.muted) : nothing}
      </nc-row>
      ${this.#slots.get('nested')}`;
  }

  #onClick(event: MouseEvent): void {
    if (this.disabled) return event.stopPropagation();
    if (this.submenu) return this.#menu?.enterSubmenu?.(this, event);
    if (this.type === 'checkbox') this.checked = !this.checked;
    if (this.type === 'radio') for (const item of this.#group) item.checked = item === this;
    this.#menu?.closeAll?.();
    fire(this, 'nc-select');
  }

  /** The radios between the separators around it. */
  get #group(): NcMenuItem[] {
    const items = this.#menu?.items ?? [this];
    const at = items.indexOf(this);
    const from = items.findLastIndex(({ type }, i) => i < at && type === 'separator');
    const to = items.findIndex(({ type }, i) => i > at && type === 'separator');
    return items.slice(from + 1, to < 0 ? undefined : to).filter(({ type }) => type === 'radio');
  }

  #onShortcut(event: KeyboardEvent): void {
    const above = flatAncestors(this) as (Element & Partial<NcMenuItem & NcMenu>)[];
    const inMenus = above.filter(({ localName }) => localName.startsWith('nc-menu'));
    const root = inMenus.at(-1)!;
    if (inMenus.some(({ disabled, hidden }) => disabled || hidden)) return;
    if (!isShown(root[NODE]!) || !root.takesShortcut?.(event)) return;
    event.preventDefault();
    this.click();
  }
}
