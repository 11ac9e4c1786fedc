import { Language, type NcPopover } from '../controls/index.ts';
import {
  attribute,
  flag,
  keyword,
  seconds,
  SIZING,
  type SizingMode,
  stageOf,
} from '../extension.ts';
import { ChildSlots, css, holdsFocus, html, NcWidget } from '../widget.ts';
import { rowPartOf } from './children.ts';
import { glyph } from './glyphs.ts';
import { Hover } from './hover.ts';
import { Toggle } from './toggle.ts';

export type ToastPlacement = `${'top' | 'bottom'}${'' | '-start' | '-end'}`;

// prettier-ignore
const placements = keyword<ToastPlacement>(
  'top', 'top-start', 'top-end', 'bottom', 'bottom-start', 'bottom-end',
);

/** Those that are showing, oldest first. */
const showing = new Set<NcToast>();

/**
 * A short message in a corner of the view, which closes by itself. Its text is the message, and other children,
 * such as a button, lie beside that.
 *
 * @tag nc-toast
 * @fires {ToggleEvent} toggle - It has opened or closed.
 */
export class NcToast extends NcWidget {
  static override slotAssignment: SlotAssignmentMode = 'manual';
  static override styles = css`
    #close {
      --nc-control-height: 28px;
    }
  `;

  /** Whether it is showing. */
  @attribute(flag, false) declare open: boolean;
  /** How long it shows, in seconds; 0 is until it is closed. The pointer and the focus hold it open. */
  @attribute(seconds, 5) declare duration: number;
  /** `danger` is for a failure, and a screen reader breaks off to read it. */
  @attribute(keyword('default', 'danger'), 'default') declare variant: 'default' | 'danger';
  /** Its place in the view. Later ones stack beside it. */
  @attribute(placements, 'bottom-end') declare placement: ToastPlacement;

  readonly #language = new Language(this);
  readonly #slots = new ChildSlots(this, rowPartOf);
  /** A screen reader reads only what comes into a live region that was there before. */
  #regionIsReady = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #hover = new Hover(this);

  constructor() {
    super();
    new Toggle(this);
    this.addController({
      hostConnected: () => void this.#awaitRegion(),
      hostUpdated: () => this.#follow(),
      hostDisconnected: () => {
        this.#regionIsReady = this.#hover.isOver = false;
        this.#follow();
      },
    });
    for (const type of ['focusin', 'focusout'])
      this.addEventListener(type, () => this.requestUpdate());
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  override get [SIZING](): SizingMode {
    return 'none';
  }

  /** Opens it, or starts its time again. */
  override showPopover(): void {
    this.#stopTimer();
    this.open = true;
    this.requestUpdate();
  }

  /** Closes it. */
  override hidePopover(): void {
    this.open = false;
  }

  protected render(): unknown {
    const { theme, placement } = this;
    const [side, edge] = placement.split('-');
    const corner = edge ? `${side}-${(edge === 'end') === theme.rtl ? 'left' : 'right'}` : side;
    const isDanger = this.variant === 'danger';
    return html`<nc-group role=${isDanger ? 'alert' : 'status'}>
      <nc-popover
        manual
        .open=${this.#isShowing}
        .reference=${this.#previous?.renderRoot.querySelector<NcPopover>('nc-popover')}
        anchor=${corner}
        anchor-margin="16"
        placement=${placement.replace(side, side === 'top' ? 'bottom' : 'top')}
        distance="8"
        width="100%"
        max-width="340"
        padding="8"
        @pointerenter=${this.#hover}
        @pointerleave=${this.#hover}
      >
        <nc-row gap=${theme.controlGap} align="center">
          <nc-row
            width="4"
            shrink="0"
            align-self="stretch"
            corner-radius="2"
            background=${isDanger ? theme.danger : theme.accent}
          ></nc-row>
          ${this.#slots.get('before')}
          <nc-text grow="1" basis="0" margin="6 2">${this.#slots.get('label')}</nc-text>
          ${this.#slots.get('after')}
          <nc-button
            id="close"
            variant="text"
            aria-label=${this.#language.words.close}
            @click=${this.hidePopover}
            >${glyph('cross', theme.muted)}</nc-button
          >
        </nc-row>
      </nc-popover>
    </nc-group>`;
  }

  get #isShowing(): boolean {
    return this.open && this.#regionIsReady;
  }

  /** The one that it is stacked on. */
  get #previous(): NcToast | undefined {
    const stack = [...new Set([...showing, this])].filter(
      (other) => other.placement === this.placement && stageOf(other) === stageOf(this),
    );
    return stack[stack.indexOf(this) - 1];
  }

  async #awaitRegion(): Promise<void> {
    await this.updateComplete;
    this.#regionIsReady = this.isConnected;
    this.requestUpdate();
  }

  /** Keeps its place in the stack, and its timer, up to date. */
  #follow(): void {
    const isShowing = this.#isShowing;
    if (isShowing !== showing.has(this)) {
      showing[isShowing ? 'add' : 'delete'](this);
      for (const toast of showing) toast.requestUpdate();
    }
    this.#hover.isOver &&= isShowing;
    if (!isShowing || !this.duration || this.#hover.isOver || holdsFocus(this)) this.#stopTimer();
    else this.#timer ??= setTimeout(() => this.hidePopover(), this.duration * 1000);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    this.hidePopover();
  }
}
