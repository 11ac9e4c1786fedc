import type { Data } from '../../src/controls/components/definitions.ts';
import {
  count,
  type DrawContext,
  type Drawing,
  isText,
  MEASURE,
  type Outline,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { createNative } from './base/native-control.ts';
import { FieldScrollbar } from './field/field-scrollbar.ts';
import { NcTextField } from './field/text-field.ts';
import { FIELD_PADDING_Y, textareaSkin } from './skins/field.ts';

/**
 * A field for several lines of text. Its default is its `value` attribute, or else its text content.
 *
 * @tag nc-textarea
 */
export class NcTextarea extends NcTextField<HTMLTextAreaElement> {
  /** How many lines it is high, unless it is given a height. */
  @attribute(count, 3) declare rows: number;

  readonly #scrollbar = new FieldScrollbar(this, this.control, () => this.subject);

  constructor() {
    super(textareaSkin, createNative('textarea'), FIELD_PADDING_Y);
    const watched = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => this.refreshValue()).observe(this, watched);
  }

  /** Its `value` attribute, or else its text content. A form's reset returns to it. */
  override get defaultValue(): string {
    const own = [...this.childNodes]
      .filter((child) => isText(child))
      .map(({ data }) => data)
      .join('');
    return this.getAttribute('value') ?? (own.trim() && own.replace(/^\n/, ''));
  }

  override set defaultValue(value: string | null | undefined) {
    super.defaultValue = value;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.refreshValue();
  }

  /** @internal */
  override serializeLive(): string | null {
    return this.value || (this.textContent ? '' : null);
  }

  protected override get skinData(): Data {
    return { rows: this.rows };
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override get defaultCursor(): string {
    return this.#scrollbar.hovered ? 'default' : super.defaultCursor;
  }

  protected override draw(context: DrawContext): Drawing {
    // This has it drawn again when a web font arrives, and lines wrap elsewhere.
    context.text('x');
    context.afterFrame(() => this.#scrollbar.follow());
    return super.draw(context);
  }

  protected override showValue(value: string | null): void {
    super.showValue(value ?? this.defaultValue);
  }
}
