import { attribute, flag, text } from '../extension.ts';
import { ChildSlots, css, html, NcWidget } from '../widget.ts';
import { isLabel } from './children.ts';
import { glyph, onward } from './glyphs.ts';
import { Hover } from './hover.ts';
import { partOf } from './parts.ts';
import { Toggle } from './toggle.ts';

/**
 * Shows its text as a heading, which opens and closes a column of its other children.
 *
 * @tag nc-details
 * @fires {ToggleEvent} toggle - It has opened or closed.
 * @cssstate open - Its children are showing.
 */
export class NcDetails extends NcWidget {
  static override slotAssignment: SlotAssignmentMode = 'manual';
  static override styles = css`
    #summary {
      --nc-ring-offset: -2px;
    }
  `;

  /** Whether its children are showing. */
  @attribute(flag, false, { changed: closeOthers }) declare open: boolean;
  /** Of those with the same name, only one is open at a time. */
  @attribute(text) declare name: string | undefined;
  /** The user cannot open or close it. */
  @attribute(flag, false) declare disabled: boolean;

  readonly #slots = new ChildSlots(this, (child) => {
    if (child !== this.#summary) return isLabel(child) ? 'label' : 'content';
  });
  readonly #summaryChanges = new MutationObserver(() => this.requestUpdate());
  readonly #hover = new Hover(this);

  constructor() {
    super();
    new Toggle(this, (open) => this.setState('open', open));
  }

  override focus(options?: FocusOptions): void {
    partOf(this, '#summary')?.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#summaryChanges.disconnect();
  }

  protected render(): unknown {
    const { open, disabled, theme } = this;
    const { controlPadding: inset, radius } = theme;
    const summary = this.#summary;
    if (summary && this.isConnected)
      this.#summaryChanges.observe(summary, {
        subtree: true,
        childList: true,
        characterData: true,
      });
    const corner = Math.max(0, radius - 1);
    return html`<nc-column
      background=${theme.surface}
      border="1px solid ${theme.border}"
      corner-radius=${radius}
    >
      <nc-row
        id="summary"
        role="button"
        tabindex=${disabled ? -1 : 0}
        aria-expanded=${open}
        aria-disabled=${disabled}
        align="center"
        gap=${theme.controlGap}
        min-height=${theme.controlHeight + 4}
        padding="4 ${inset}"
        corner-radius=${open ? `${corner} ${corner} 0 0` : corner}
        background=${this.#hover.isOver && !disabled ? theme.hover : '#0000'}
        opacity=${disabled ? 0.45 : 1}
        cursor=${disabled ? 'not-allowed' : 'pointer'}
        @click=${this.#toggle}
        @keydown=${this.#onKey}
        @pointerenter=${this.#hover}
        @pointerleave=${this.#hover}
      >
        <nc-text grow="1" font-weight="600"
          >${summary?.textContent}${this.#slots.get('label')}</nc-text
        >
        ${glyph(open ? 'down' : onward(theme.rtl), theme.muted)}
      </nc-row>
      <nc-column ?hidden=${!open} gap=${inset} padding="4 ${inset} ${inset}">
        ${this.#slots.get('content')}
      </nc-column>
    </nc-column>`;
  }

  /** It would be a second button inside the first, so only its text is shown. */
  get #summary(): Element | undefined {
    return [...this.children].find(({ localName }) => localName === 'summary');
  }

  #toggle(): void {
    if (!this.disabled) this.open = !this.open;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    this.#toggle();
  }
}

function closeOthers(details: NcDetails): void {
  if (!details.open || !details.name) return;
  for (const other of (details.getRootNode() as ParentNode).querySelectorAll('nc-details')) {
    if (other !== details && other.name === details.name) other.open = false;
  }
}
