import { live } from 'lit/directives/live.js';
import {
  Invoker,
  type NcPopover,
  type Placement,
  PLACEMENTS,
  type PopoverReference,
} from '../controls/index.ts';
import {
  attribute,
  flag,
  flatAncestors,
  flatParent,
  keyword,
  NODE,
  SIZING,
  type SizingMode,
  text,
} from '../extension.ts';
import { html, NcWidget, nothing, Typeahead } from '../widget.ts';
import { itemsIn } from './children.ts';
import { ContextTrigger } from './context-trigger.ts';
import { menuAround, NcMenuItem } from './menu-item.ts';
import { partOf } from './parts.ts';
import { Toggle } from './toggle.ts';

/** A pointer that rests on an item for this many ms opens its submenu. Until then it can cross items on its way to one. */
const HOVER_DELAY = 200;
const PADDING = 4;

/**
 * A menu of `<nc-menu-item>`s. It opens from a button, as a context menu, or as the submenu of the item that it is
 * in. With `bar` it is a row that always shows.
 *
 * @tag nc-menu
 * @fires {ToggleEvent} toggle - It has opened or closed.
 */
export class NcMenu extends NcWidget {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** Whether it is showing. */
  @attribute(flag, false) declare open: boolean;
  /** The id of the element that opens it. Unset, a context menu is its parent's. */
  @attribute(text) declare for: string | undefined;
  /** `context` opens it by a right click, the menu key or a held finger. */
  @attribute(keyword('click', 'context'), 'click') declare trigger: 'click' | 'context';
  /** It is a menu bar. */
  @attribute(flag, false) declare bar: boolean;
  /** The side of its button that it prefers, and the edge that they share. */
  @attribute(keyword(...PLACEMENTS), 'bottom-start') declare placement: Placement;

  readonly #invoker = new Invoker(this, 'click keydown', (event) => this.#onInvoked(event));
  readonly #context = new ContextTrigger(
    this,
    () => (this.trigger === 'context' ? this.invoker : undefined),
    (at, on) => this.#openInContext(at, on),
  );
  readonly #typeahead = new Typeahead();
  #reference: PopoverReference | undefined;
  #contextTarget: WeakRef<Element> | undefined;
  /** The item that last had the focus. */
  #current: NcMenuItem | undefined;
  #hover: { item: NcMenuItem; timer?: ReturnType<typeof setTimeout> } | undefined;

  constructor() {
    super();
    new Toggle(this, (open) => this.#onToggled(open));
    this.addController({
      hostUpdate: () => this.#follow(),
      hostDisconnected: () => this.#hoverOn(undefined),
    });
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('pointermove', (event) => this.#onPointer(event));
    this.addEventListener('pointerleave', () => this.#hoverOn(undefined));
  }

  override get [SIZING](): SizingMode {
    return this.bar ? super[SIZING] : 'none';
  }

  /** Its items, less those that are `hidden`. */
  get items(): NcMenuItem[] {
    return itemsIn(this, NcMenuItem);
  }

  /** The element that opens it. */
  get invoker(): Element | null {
    if (this.for) return this.#invoker.element ?? null;
    return this.#parentItem ?? (this.trigger === 'context' ? flatParent(this) : null);
  }

  /** What the user last opened a context menu on, or pressed one of its shortcuts on. */
  get contextTarget(): Element | null {
    return this.#contextTarget?.deref() ?? null;
  }

  /** Opens it beside an element or at a pointer event, or else beside its invoker, and gives it the focus. */
  override showPopover(at?: PopoverReference): void {
    this.#reference = at && ('clientX' in at ? { clientX: at.clientX, clientY: at.clientY } : at);
    this.open = true;
    this.requestUpdate();
    this.focus();
  }

  /** Closes it. If it has the focus, that goes back to what had it before. */
  override hidePopover(): void {
    this.renderRoot.querySelector('nc-popover')?.hidePopover();
    this.open = false;
  }

  override focus(options?: FocusOptions): void {
    (this.bar ? this.#tabStop : partOf(this, '#menu'))?.focus({
      preventScroll: !this.bar,
      ...options,
    });
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'aria-label') this.requestUpdate();
  }

  /** @internal Closes it and the menus that it came from. */
  closeAll(): void {
    this.hidePopover();
    this.#parentMenu?.closeAll();
  }

  /** @internal An item that has a submenu has been clicked. */
  enterSubmenu(item: NcMenuItem, click: MouseEvent): void {
    if (this.bar && item.submenu!.open && click.detail) item.submenu!.hidePopover();
    else this.#openSubmenu(item, click.detail ? undefined : 0);
  }

  /** @internal A context menu's shortcuts work only where it can be opened. */
  takesShortcut(event: KeyboardEvent): boolean {
    if (this.trigger !== 'context' || this.open) return true;
    if (!this.#context.covers(event)) return false;
    const root = this.getRootNode();
    const on = event.composedPath().find((target) => (target as Node).getRootNode?.() === root);
    this.#contextTarget = new WeakRef(on as Element);
    return true;
  }

  protected render(): unknown {
    const slot = html`<slot @slotchange=${this.requestUpdate}></slot>`;
    const parent = this.#parentItem;
    const name =
      this.ariaLabel ??
      parent?.label ??
      (this.trigger === 'click' && this.invoker?.textContent.trim());
    if (this.bar)
      return html`<nc-row
        role="menubar"
        aria-label=${name || nothing}
        gap="2"
        wrap
        @focusin=${this.#onFocus}
        >${slot}</nc-row
      >`;
    const isBeside = !!parent && !this.#parentMenu?.bar;
    return html`<nc-popover
      .reference=${this.#reference ?? parent?.rowElement ?? this.invoker}
      .open=${live(this.open)}
      placement=${isBeside ? 'end-start' : this.placement}
      distance=${isBeside ? PADDING - 1 : this.#reference ? 2 : 4}
      min-width="160"
      padding=${PADDING}
      @toggle=${({ target }: Event) => (this.open = (target as NcPopover).open)}
    >
      <nc-scroll tab-stop="false">
        <nc-column id="menu" role="menu" tabindex="-1" aria-label=${name || nothing}
          >${slot}</nc-column
        >
      </nc-scroll>
    </nc-popover>`;
  }

  get #parentItem(): NcMenuItem | undefined {
    const up = flatAncestors(this).find((up) => up !== this && up.localName.startsWith('nc-menu'));
    return up instanceof NcMenuItem ? up : undefined;
  }

  get #parentMenu(): NcMenu | undefined {
    const menu = this.#parentItem && menuAround(this);
    return menu instanceof NcMenu ? menu : undefined;
  }

  /** The items that the keys go through. */
  get #stops(): NcMenuItem[] {
    return this.items.filter(({ type, disabled }) => type !== 'separator' && !disabled);
  }

  get #tabStop(): NcMenuItem | undefined {
    const stops = this.#stops;
    return stops.find((item) => item === this.#current) ?? stops[0];
  }

  #follow(): void {
    const { items, bar: inBar, open } = this;
    this.#invoker.follow(this.for, {
      active: this.trigger === 'click',
      expanded: open,
      kind: 'menu',
    });
    if (open) this.#invoker.find();
    const hasMarks = !inBar && items.some(({ type }) => type === 'checkbox' || type === 'radio');
    const tabStop = inBar && this.#tabStop;
    for (const item of items) item.place = { inBar, hasMarks, isTabStop: item === tabStop };
    if (this.querySelector(':scope > hr'))
      this[NODE].fault('hr', 'has an <hr>; a separator is <nc-menu-item type="separator">');
  }

  #onToggled(open: boolean): void {
    this.#parentItem?.requestUpdate();
    if (open) return;
    this.#reference = undefined;
    this.#hoverOn(undefined);
    for (const { submenu } of this.items) submenu?.hidePopover();
  }

  /** `index` is that of the item to focus, from the end if negative. */
  #showFrom(index: number | undefined): void {
    this.showPopover(this.#reference);
    if (index !== undefined) this.#stops.at(index)?.focus();
  }

  #openSubmenu(item: NcMenuItem, index: number | undefined): void {
    // The focus comes back to the item when its submenu closes.
    if (!item.submenu!.open) item.focus({ preventScroll: true });
    item.submenu!.#showFrom(index);
  }

  #openInContext(at: PopoverReference, on: Element): void {
    this.#contextTarget = new WeakRef(on);
    this.showPopover(at);
    if (!('clientX' in at)) this.#showFrom(0);
  }

  #onInvoked(event: Event): void {
    if (event.type === 'click') {
      if (this.open) this.hidePopover();
      else this.#showFrom((event as MouseEvent).detail ? undefined : 0);
      return;
    }
    const index = { ArrowDown: 0, ArrowUp: -1 }[(event as KeyboardEvent).key];
    if (index === undefined) return;
    event.preventDefault();
    this.#showFrom(index);
  }

  /** Its own item that an event has come through. */
  #itemOf(event: Event): NcMenuItem | undefined {
    const path = event.composedPath();
    return this.items.find((item) => path.includes(item));
  }

  #onFocus(event: FocusEvent): void {
    this.#current = this.#itemOf(event);
    this.requestUpdate();
  }

  #onPointer(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    const item = this.#itemOf(event);
    if (item === this.#hover?.item) return;
    this.#hoverOn(undefined);
    if (!item || !this.#stops.includes(item) || item.submenu?.open) return;
    const hasOpen = this.items.some(({ submenu }) => submenu?.open);
    const enter = (): void => {
      item.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
      if (item.submenu) item.submenu.open = true;
    };
    if (this.bar) {
      if (hasOpen) enter();
      return this.#hoverOn({ item });
    }
    if (!hasOpen) item.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    this.#hoverOn({
      item,
      timer: hasOpen || item.submenu ? setTimeout(enter, HOVER_DELAY) : undefined,
    });
  }

  #hoverOn(hover: { item: NcMenuItem; timer?: ReturnType<typeof setTimeout> } | undefined): void {
    clearTimeout(this.#hover?.timer);
    this.#hover = hover;
  }

  /** A key that a submenu has no use for comes on to its parent. */
  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    // The browser's own move then starts from where the menu was opened.
    if (key === 'Tab') return this.closeAll();
    const stops = this.#stops;
    const item = this.#itemOf(event);
    const at = stops.indexOf(item!);
    const [inward, outward] = this.theme.rtl
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const [next, previous] = this.bar ? [inward, outward] : ['ArrowDown', 'ArrowUp'];
    const isFromSubmenu = !!item?.submenu && event.composedPath().includes(item.submenu);
    if (isFromSubmenu && !(this.bar && (key === next || key === previous))) return;
    const to = {
      [next]: (at + 1) % stops.length,
      [previous]: Math.max(at, 0) - 1,
      Home: 0,
      End: -1,
    }[key];
    const entry = this.bar ? { ArrowDown: 0, ArrowUp: -1 }[key] : key === inward ? 0 : undefined;
    if (to !== undefined) {
      const target = stops.at(to);
      if (this.bar && item?.submenu?.open && target?.submenu) this.#openSubmenu(target, 0);
      else target?.focus();
    } else if (entry !== undefined && item?.submenu) {
      this.#openSubmenu(item, entry);
    } else if (key === outward && this.#parentMenu && !this.#parentMenu.bar) {
      this.hidePopover();
    } else if (this.#typeahead.take(event)) {
      stops[
        this.#typeahead.find(
          stops.map(({ label }) => label),
          at,
        )
      ]?.focus();
    } else if (key === 'Enter' || key === ' ') {
      item?.click();
    } else {
      return;
    }
    event.preventDefault();
  }
}
