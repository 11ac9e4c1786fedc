import { attribute, flag, flatAncestors, type NcElement, text } from '../extension.ts';
import { ChildSlots, css, html, NcWidget, nothing } from '../widget.ts';
import { itemsIn, labelOf, rowPartOf } from './children.ts';
import { glyph, onward } from './glyphs.ts';
import { Hover } from './hover.ts';
import { partOf } from './parts.ts';
import { rowHeightOf } from './rows.ts';
import { Toggle } from './toggle.ts';

/** Where an item is in its tree. */
export interface TreePlace {
  /** From 1, as is `position`. */
  readonly level: number;
  readonly position: number;
  /** How many items its parent has. */
  readonly of: number;
  readonly isTabStop: boolean;
}

const INDENT = 16;

const tellingTree = { changed: (item: NcTreeItem) => item.tellTree() };

/**
 * One row of an `<nc-tree>`, labelled by its text. Items inside it are its branch, and other children lie beside
 * the text.
 *
 * @tag nc-tree-item
 * @fires {ToggleEvent} toggle - It has opened or closed.
 * @cssstate open - Its branch is showing.
 */
export class NcTreeItem extends NcWidget {
  static override slotAssignment: SlotAssignmentMode = 'manual';
  static override styles = css`
    #row {
      --nc-ring-offset: -2px;
    }
  `;

  /** Whether its branch is showing. */
  @attribute(flag, false, tellingTree) declare open: boolean;
  /** Whether it is selected. */
  @attribute(flag, false, tellingTree) declare selected: boolean;
  /** It cannot be selected. */
  @attribute(flag, false) declare disabled: boolean;
  /** It can be opened before it has items. Add them on `toggle`, and then take this off. */
  @attribute(flag, false) declare lazy: boolean;
  /** Tells it apart for your own code. */
  @attribute(text, '') declare value: string;

  readonly #slots = new ChildSlots(this, (child) => rowPartOf(child, 'nc-tree-item'));
  #place: TreePlace = { level: 1, position: 1, of: 1, isTabStop: false };
  /** Its tree, and the item that it is in. It keeps them, so that it can tell them when it has left. */
  #owners: Partial<NcElement>[] = [];
  readonly #hover = new Hover(this);

  constructor() {
    super();
    new Toggle(this, (open) => this.setState('open', open));
  }

  /** Its text. */
  get label(): string {
    return labelOf(this);
  }

  /** The items of its branch, less those that are `hidden`. */
  get items(): NcTreeItem[] {
    return itemsIn(this, NcTreeItem);
  }

  /** @internal */
  get canOpen(): boolean {
    return this.lazy || this.items.length > 0;
  }

  /** @internal */
  set place(place: TreePlace) {
    if (JSON.stringify(place) !== JSON.stringify(this.#place)) this.requestUpdate();
    this.#place = place;
  }

  /** @internal */
  tellTree(): void {
    for (const owner of this.#owners) owner.requestUpdate?.();
  }

  override focus(options?: FocusOptions): void {
    partOf(this, '#row')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const above = flatAncestors(this).slice(1);
    this.#owners = ['nc-tree-item', 'nc-tree'].flatMap(
      (tag) => above.find(({ localName }) => localName === tag) ?? [],
    );
    this.tellTree();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.tellTree();
    this.#owners = [];
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.tellTree();
  }

  protected render(): unknown {
    const { theme, open, selected, disabled, canOpen } = this;
    const { level, position, of, isTabStop } = this.#place;
    const [start, end] = [(level - 1) * INDENT, theme.controlGap];
    const resting = this.#hover.isOver && !disabled ? theme.hover : '#0000';
    const arrow = !canOpen ? 'none' : open ? 'down' : onward(theme.rtl);
    return html`<nc-column>
      <nc-row
        id="row"
        role="treeitem"
        tabindex=${isTabStop ? 0 : -1}
        aria-level=${level}
        aria-posinset=${position}
        aria-setsize=${of}
        aria-expanded=${canOpen ? open : nothing}
        aria-selected=${selected}
        aria-disabled=${disabled || nothing}
        aria-busy=${(open && this.lazy) || nothing}
        align="center"
        height=${rowHeightOf(theme)}
        padding=${theme.rtl ? `0 ${start} 0 ${end}` : `0 ${end} 0 ${start}`}
        corner-radius=${theme.radius}
        background=${selected ? theme.selection : resting}
        opacity=${disabled ? 0.45 : 1}
        cursor=${disabled ? 'default' : 'pointer'}
        @pointerenter=${this.#hover}
        @pointerleave=${this.#hover}
      >
        <nc-row
          id="arrow"
          align="center"
          align-self="stretch"
          padding="0 4"
          shrink="0"
          background="#0000"
          >${glyph(arrow, theme.muted)}</nc-row
        >
        <nc-row grow="1" min-width="0" align="center" gap=${theme.controlGap}>
          ${this.#slots.get('before')}
          <nc-text grow="1" ellipsis font-weight=${selected ? 600 : nothing}
            >${this.#slots.get('label')}</nc-text
          >
          ${this.#slots.get('after')}
        </nc-row>
      </nc-row>
      ${open ? this.#slots.get('nested') : nothing}
    </nc-column>`;
  }
}
