import { type DrawContext, type Drawing, type Presence, text } from '../../src/core/extension.ts';
import { reflected } from '../base/form-attributes.ts';
import { NcText } from '../core/text.ts';
import type { NcControl } from './base/control.ts';

/**
 * Text that names a control, and passes clicks on to it.
 *
 * @tag nc-label
 */
export class NcLabel extends NcText {
  /** The id of the control that it names. */
  @reflected(text, '') declare for: string;

  #named: Partial<NcControl> | null = null;

  constructor() {
    super();
    this.addEventListener('click', () => {
      const { control } = this;
      control?.focus();
      // Only what a click toggles or presses is clicked; a list should not open.
      if (control && ('checked' in control || /button$/.test(control.localName))) control.click();
    });
  }

  /** The element that it names. */
  get control(): HTMLElement | null {
    return this.isConnected ? (this.getRootNode() as Document).getElementById(this.for) : null;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#rename();
  }

  /** @internal */
  attributeRead(): void {}

  protected override get presence(): Presence {
    return 'box';
  }

  protected override draw(context: DrawContext): Drawing {
    if (this.control !== this.#named) context.afterFrame(() => this.#rename());
    return super.draw(context);
  }

  #rename(): void {
    this.#named?.refreshName?.();
    this.#named = this.control;
    this.#named?.refreshName?.();
  }
}
