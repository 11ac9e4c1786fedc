import { attribute, fireNative, flag, flatAncestors, shortcutKeyOf } from '../extension.ts';
import { html, NcWidget, nothing, Typeahead } from '../widget.ts';
import { itemsIn } from './children.ts';
import { NcTreeItem } from './tree-item.ts';

const parentOf = (item: NcTreeItem): NcTreeItem | undefined =>
  flatAncestors(item).find((up): up is NcTreeItem => up !== item && up instanceof NcTreeItem);

/** Some items, each followed by its branch if that passes the test. */
function withBranches(items: NcTreeItem[], test: (item: NcTreeItem) => boolean): NcTreeItem[] {
  return items.flatMap((item) => (test(item) ? [item, ...withBranches(item.items, test)] : item));
}

/**
 * A tree of `<nc-tree-item>`s to open, close and select from.
 *
 * @tag nc-tree
 * @fires {Event} change - The user has changed which items are selected.
 */
export class NcTree extends NcWidget {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** The user can select several items, with Shift, Control or Command. */
  @attribute(flag, false) declare multiple: boolean;

  readonly #typeahead = new Typeahead();
  /** The item that last had the focus. */
  #current: NcTreeItem | undefined;
  /** Where a selection with Shift starts. */
  #anchor: NcTreeItem | undefined;

  constructor() {
    super();
    this.addController({ hostUpdate: () => this.#placeItems() });
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** Its top-level items, less those that are `hidden`. */
  get items(): NcTreeItem[] {
    return itemsIn(this, NcTreeItem);
  }

  /** The selected items at any depth, in order. */
  get selectedItems(): NcTreeItem[] {
    return withBranches(this.items, () => true).filter(({ selected }) => selected);
  }

  override focus(options?: FocusOptions): void {
    this.#tabStop(this.#shown)?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'aria-label') this.requestUpdate();
  }

  protected render(): unknown {
    return html`<nc-column
      role="tree"
      aria-label=${this.ariaLabel ?? nothing}
      aria-multiselectable=${this.multiple}
      @focusin=${this.#onFocus}
      ><slot @slotchange=${this.requestUpdate}></slot
    ></nc-column>`;
  }

  get #shown(): NcTreeItem[] {
    return withBranches(this.items, ({ open }) => open);
  }

  #tabStop(shown: NcTreeItem[]): NcTreeItem | undefined {
    const around = flatAncestors(this.#current ?? null);
    return (
      shown.findLast((item) => around.includes(item)) ??
      shown.find(({ selected }) => selected) ??
      shown[0]
    );
  }

  #placeItems(): void {
    if (!this.#current?.isConnected) this.#current = undefined;
    const tabStop = this.#tabStop(this.#shown);
    const place = (items: NcTreeItem[], level: number): void =>
      items.forEach((item, i) => {
        item.place = { level, position: i + 1, of: items.length, isTabStop: item === tabStop };
        if (item.open) place(item.items, level + 1);
      });
    place(this.items, 1);
  }

  /** The item whose row an event is for. One that is for a control in the row has none. */
  #itemOf(event: Event): NcTreeItem | undefined {
    const path = event.composedPath() as Element[];
    const row = path.findIndex(({ role }) => role === 'treeitem');
    const isControl = (element: Element): boolean => (element as HTMLElement).tabIndex >= 0;
    if (row < 0 || path.slice(0, row).some(isControl)) return;
    return (path[row].getRootNode() as ShadowRoot).host as NcTreeItem;
  }

  #onFocus(event: FocusEvent): void {
    this.#current = this.#itemOf(event) ?? this.#current;
    this.requestUpdate();
  }

  #onClick(event: MouseEvent): void {
    const item = this.#itemOf(event);
    if (!item) return;
    item.focus({ preventScroll: true });
    const onArrow = event.composedPath().includes(item.shadowRoot!.getElementById('arrow')!);
    if (item.canOpen && (onArrow || event.detail === 2)) item.open = !item.open;
    else this.#pick(item, event.ctrlKey || event.metaKey, event.shiftKey);
  }

  #onKey(event: KeyboardEvent): void {
    const item = this.#itemOf(event);
    if (!item || event.altKey || event.defaultPrevented) return;
    const { key, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const shown = this.#shown;
    const at = shown.indexOf(item);
    const [inward, outward] = this.theme.rtl
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: shown.length - 1 }[key];
    if (to !== undefined) {
      shown[to]?.focus();
      if (shiftKey && this.multiple && shown[to]) {
        this.#anchor ??= item;
        this.#pick(shown[to], false, true);
      }
    } else if (key === inward) {
      if (item.open) item.items[0]?.focus();
      else item.open = item.canOpen;
    } else if (key === outward) {
      if (item.open && item.canOpen) item.open = false;
      else parentOf(item)?.focus();
    } else if (key === '*') {
      for (const sibling of (parentOf(item) ?? this).items) sibling.open ||= sibling.canOpen;
    } else if (shortcutKeyOf(event) === 'a' && command && this.multiple) {
      this.#select(shown);
    } else if (this.#typeahead.take(event)) {
      shown[
        this.#typeahead.find(
          shown.map(({ label }) => label),
          at,
        )
      ]?.focus();
    } else if (key === 'Enter' || key === ' ') {
      this.#pick(item, key === ' ' || command, shiftKey);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** Selects an item alone. With `multiple` it can instead be toggled, or be the end of a range. */
  #pick(item: NcTreeItem, toggles: boolean, isRange: boolean): void {
    if (item.disabled && !isRange) return;
    const shown = this.#shown;
    const from = shown.indexOf(this.#anchor ?? this.selectedItems[0]);
    if (this.multiple && isRange && from >= 0) {
      const ends = [from, shown.indexOf(item)];
      return this.#select(shown.slice(Math.min(...ends), Math.max(...ends) + 1));
    }
    this.#anchor = item;
    const others =
      this.multiple && toggles ? this.selectedItems.filter((other) => other !== item) : [];
    this.#select(this.multiple && toggles && item.selected ? others : [...others, item]);
  }

  #select(items: NcTreeItem[]): void {
    const wanted = new Set(items.filter(({ disabled }) => !disabled));
    const changing = [...new Set([...this.selectedItems, ...wanted])].filter(
      (item) => item.selected !== wanted.has(item),
    );
    for (const item of changing) item.selected = !item.selected;
    if (changing.length) fireNative(this, 'change');
  }
}
