import { fold } from '../../src/widgets/filter.ts';
import { Language, type NcInput, type NcScroll } from '../controls/index.ts';
import {
  attribute,
  create,
  exactText,
  fire,
  fireNative,
  flag,
  SIZING,
  type SizingMode,
} from '../extension.ts';
import {
  canChoose,
  type Choice,
  formFlag,
  html,
  live,
  NcFormWidget,
  nextChoice,
  nothing,
  OPTION_CHANGES,
  reflected,
} from '../widget.ts';
import { MAX_ROWS, renderList } from './combobox-list.ts';
import { OptionIndex } from './combobox-options.ts';
import { glyph } from './glyphs.ts';
import { partOf } from './parts.ts';
import { rowHeightOf } from './rows.ts';
import { Toggle } from './toggle.ts';

/** What the user has typed into a combobox. */
export interface SearchDetail {
  readonly text: string;
}

const ARROW_WIDTH = 34;

/**
 * A text field that narrows its `<nc-option>` or `<option>` children down to those that match, to choose one.
 *
 * @tag nc-combobox
 * @fires {Event} input - The user has chosen another option.
 * @fires {Event} change - The same, just after.
 * @fires {CustomEvent<SearchDetail>} nc-search - The user has changed its text.
 * @fires {ToggleEvent} toggle - Its list has opened or closed.
 * @cssstate invalid - The user has left it invalid, or tried to submit it so.
 */
export class NcCombobox extends NcFormWidget {
  static override slotAssignment: SlotAssignmentMode = 'manual';

  /** The chosen option's value. The attribute is the default, which a form's reset returns to. */
  @live(exactText) declare value: string;
  /** Shown while it has no text. */
  @attribute(exactText) declare placeholder: string | undefined;
  /** It is invalid while its value is empty. */
  @reflected(formFlag, false) declare required: boolean;
  /** Text that is no option's label is taken as the value. */
  @attribute(flag, false) declare custom: boolean;
  /** It lists every option, for an app that filters them itself on `nc-search`. */
  @attribute(flag, false) declare unfiltered: boolean;
  /** Its list says that options are on their way. */
  @attribute(flag, false) declare loading: boolean;

  readonly #language = new Language(this);
  readonly #observer = new MutationObserver(() => this.#optionsChanged());
  /** Lends the browser's own message for a missing value. */
  readonly #validator = create('input');
  #options: OptionIndex | undefined;
  /** What the user or a script last gave it; until then it follows its markup. */
  #given: string | undefined;
  /** Outlasts its option, which a new search can take away. */
  #lastChosen: Choice | undefined;
  /** What the user has typed since it last had its value's text. */
  #typed: string | undefined;
  #open = false;
  #active = -1;
  #scrollTop = 0;
  #customError = '';
  #checkedByUser = false;

  constructor() {
    super();
    new Toggle(this);
    this.#observer.observe(this, OPTION_CHANGES);
    this.addController({ hostUpdated: () => this.#sync() });
    this.addEventListener('invalid', () => {
      this.#checkedByUser = true;
      this.#changed();
    });
  }

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  /** Whether its list is showing. */
  get open(): boolean {
    return this.#open && !this.isDisabled;
  }

  /** Takes the focus and opens its list, unless it is disabled. */
  showPicker(): void {
    if (this.isDisabled) return;
    this.focus();
    this.#open = true;
    const chosen = this.#chosen?.element;
    this.#highlight(this.#shown.findIndex(({ element }) => element === chosen));
  }

  /** As on `<input>`. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.#changed();
  }

  override focus(options?: FocusOptions): void {
    partOf(this, 'nc-input')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#optionsChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#open = false;
  }

  formResetCallback(): void {
    this.#checkedByUser = false;
    this.writeLive(undefined);
  }

  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.writeLive((JSON.parse(state) as string[])[0]);
  }

  /** @internal */
  readLive(): string {
    const marked = (): Choice | undefined =>
      this.#index.choices.findLast(({ element }) => element.hasAttribute('selected'));
    return this.#given ?? this.getAttribute('value') ?? marked()?.value ?? '';
  }

  /** @internal */
  writeLive(value: string | undefined): void {
    // A framework gives it its own value again with each render, such as the one for a search.
    if (value !== this.value) this.#typed = undefined;
    this.#given = value;
    this.#changed();
  }

  /** @internal */
  serializeLive(): string | null {
    return this.value || (this.hasAttribute('value') ? '' : null);
  }

  /** @internal */
  override attributeRead(): void {
    this.#changed();
  }

  protected render(): unknown {
    const { theme, open, isDisabled, accessibleName: name } = this;
    const count = open ? this.#shown.length : 0;
    const { words } = this.#language;
    return html`<nc-input
        role="combobox"
        aria-label=${name || nothing}
        aria-autocomplete="list"
        aria-expanded=${count > 0}
        aria-controls=${count ? 'list' : nothing}
        aria-activedescendant=${count && this.#active >= 0 ? `option-${this.#active}` : nothing}
        aria-required=${this.required || nothing}
        autocomplete="off"
        placeholder=${this.placeholder ?? nothing}
        padding-end=${ARROW_WIDTH}
        ?disabled=${isDisabled}
        @input=${this.#onInput}
        @keydown=${this.#onKey}
        @click=${() => this.open || this.showPicker()}
        @blur=${this.#onBlur}
      ></nc-input>
      <nc-row
        anchor=${theme.rtl ? 'left' : 'right'}
        width=${ARROW_WIDTH}
        height="100%"
        align="center"
        justify="center"
        background="#0000"
        opacity=${isDisabled ? 0.45 : 1}
        cursor=${isDisabled ? 'not-allowed' : 'pointer'}
        @mousedown=${keepFocus}
        @click=${() => (this.open ? this.#close() : this.showPicker())}
        >${glyph(open ? 'up' : 'down', theme.muted)}</nc-row
      >
      <nc-popover
        manual
        match-width
        .reference=${this}
        .open=${open}
        width="1"
        padding="4"
        gap="0"
        @mousedown=${keepFocus}
      >
        ${count ? this.#renderList(name) : nothing}
        <nc-row role="status">
          ${
            open && (this.loading || !count)
              ? html`<nc-text margin="6 8" fill=${theme.muted}
                  >${this.loading ? words.loading : words.noMatches}</nc-text
                >`
              : nothing
          }
        </nc-row>
      </nc-popover>`;
  }

  #renderList(name: string): unknown {
    const { theme } = this;
    const matches = this.#shown;
    const list = renderList({
      matches,
      name,
      theme,
      active: this.#active,
      chosen: this.#chosen?.element,
      scrollTop: this.#scrollTop,
      pointed: (index) => canChoose(matches[index]) && this.#highlight(index, false),
      clicked: (index) => canChoose(matches[index]) && this.#choose(matches[index]),
    });
    return html`<nc-scroll
      tab-stop="false"
      height=${Math.min(matches.length, MAX_ROWS) * rowHeightOf(theme)}
      @scroll=${this.#onScroll}
      >${list}</nc-scroll
    >`;
  }

  get #index(): OptionIndex {
    if (this.#observer.takeRecords().length) this.#optionsChanged();
    return (this.#options ??= new OptionIndex(this));
  }

  /** What its options are filtered by. */
  get #query(): string {
    return this.unfiltered ? '' : (this.#typed ?? '');
  }

  /** The options in its list. */
  get #shown(): readonly Choice[] {
    return this.#index.matching(this.#query);
  }

  get #chosen(): Choice | undefined {
    const { value } = this;
    const last = this.#lastChosen?.value === value ? this.#lastChosen : undefined;
    const having = this.#index.choices.filter((choice) => choice.value === value);
    return (this.#lastChosen =
      having.find(({ element }) => element === last?.element) ?? having[0] ?? last);
  }

  get #field(): NcInput | null {
    return this.renderRoot.querySelector('nc-input');
  }

  #optionsChanged(): void {
    const before = (this.#open && this.#options?.matching(this.#query)) || [];
    // An option that the user has gone to stays the active one.
    const active = this.#active === this.#firstMatchIn(before) ? undefined : before[this.#active];
    this.#options = undefined;
    if (this.#open) {
      const shown = this.#shown;
      const kept = shown.findIndex(({ value }) => value === active?.value);
      this.#active = kept < 0 ? this.#firstMatchIn(shown) : kept;
    }
    this.#changed();
  }

  /** Enter takes it, unless the user's own text would do. */
  #firstMatchIn(matches: readonly Choice[]): number {
    return this.#typed?.trim() && !this.custom ? nextChoice(matches, 0, 1) : -1;
  }

  #changed(): void {
    this.#sync();
    this.requestUpdate();
  }

  /** Tells its form and its field of its value. */
  #sync(): void {
    const { value, internals } = this;
    const field = this.#field;
    const text = this.#typed ?? this.#chosen?.label ?? (this.custom ? value : '');
    if (field && field.value !== text) field.value = text;
    // Under jsdom and happy-dom, it can join a form only with `nc-elements/testing`.
    if (!internals.setFormValue) return;
    const forgets = /^off$/i.test(this.form?.getAttribute('autocomplete') ?? '');
    internals.setFormValue(
      value,
      JSON.stringify(forgets || this.#given === undefined ? [] : [value]),
    );
    const valueMissing = this.required && !value;
    this.#validator.required = valueMissing;
    const message = this.#customError || this.#validator.validationMessage;
    internals.setValidity(
      { valueMissing, customError: !!this.#customError },
      message,
      // The browser cannot focus an element that only passes the focus on.
      field?.shadowRoot!.querySelector('input') ?? undefined,
    );
    const shown = this.#checkedByUser ? message : '';
    this.setState('invalid', !!shown);
    if (field && field.validationMessage !== shown) {
      field.setCustomValidity(shown);
      field.checkValidity();
    }
  }

  #highlight(index: number, reveal = true): void {
    if (index === this.#active && !reveal) return;
    this.#active = index;
    this.requestUpdate();
    const scroller = reveal && partOf<NcScroll>(this, 'nc-scroll');
    if (!scroller) return;
    const height = rowHeightOf(this.theme);
    const top = Math.max(0, index) * height;
    scroller.scrollTop = Math.min(
      top,
      Math.max(scroller.scrollTop, top + height - scroller.getBBox().height),
    );
    this.#scrollTop = scroller.scrollTop;
    this.requestUpdate();
  }

  #close(): void {
    this.#open = false;
    this.#active = -1;
    this.#scrollTop = 0;
    this.requestUpdate();
  }

  #choose(choice: Choice | undefined, value = choice?.value ?? ''): void {
    const isChange = value !== this.value;
    this.#lastChosen = choice ?? this.#lastChosen;
    this.#typed = undefined;
    this.#checkedByUser ||= isChange;
    if (isChange) this.#given = value;
    this.#close();
    this.#sync();
    if (isChange) for (const type of ['input', 'change'] as const) fireNative(this, type);
  }

  /** Takes what has been typed if that can be a value, and otherwise goes back to the value's text. */
  #settle(): void {
    const typed = this.#typed?.trim();
    if (typed === undefined) return this.#close();
    const folded = fold(typed);
    const exact = this.#shown.find((choice) => canChoose(choice) && fold(choice.label) === folded);
    this.#choose(exact, exact?.value ?? (this.custom || !typed ? typed : this.value));
  }

  #onInput(event: Event): void {
    // Its own `input` is for a change of its value.
    event.stopPropagation();
    const text = (this.#typed = this.#field!.value);
    this.#open = true;
    fire<SearchDetail>(this, 'nc-search', { text });
    this.#highlight(this.#firstMatchIn(this.#shown));
  }

  #onBlur(): void {
    // Another window has the focus, which will come back.
    if (this.shadowRoot!.activeElement) return;
    this.#settle();
  }

  #onScroll({ target }: Event): void {
    this.#scrollTop = (target as NcScroll).scrollTop;
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey } = event;
    if (event.isComposing) return;
    const shown = this.#shown;
    const active = this.open ? shown[this.#active] : undefined;
    const jump = { ArrowDown: 1, ArrowUp: -1, PageDown: MAX_ROWS, PageUp: -MAX_ROWS }[key];
    if (key === 'Tab') {
      if (active) this.#choose(active);
      else this.#settle();
      // The list's scroller must be gone before the browser looks for the next stop.
      return void partOf(this, 'nc-scroll');
    }
    if (key === 'Escape' && (this.open || this.#typed !== undefined)) {
      // It must not also close a dialog around the combobox.
      event.stopPropagation();
      if (this.open) this.#close();
      else this.#choose(undefined, this.value);
    } else if (key === 'Enter') {
      const wasOpen = this.open;
      if (active) this.#choose(active);
      else this.#settle();
      if (!wasOpen) this.submitForm();
    } else if (jump && this.open) {
      const from = this.#active < 0 && jump < 0 ? shown.length : this.#active;
      const next = nextChoice(shown, from + jump, jump);
      if (altKey) this.#close();
      else if (next >= 0) this.#highlight(next);
    } else if (jump && key.startsWith('Arrow')) {
      this.showPicker();
      if (!altKey && this.#active < 0)
        this.#highlight(nextChoice(shown, jump < 0 ? Infinity : 0, jump));
    } else {
      return;
    }
    event.preventDefault();
  }
}

function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}
