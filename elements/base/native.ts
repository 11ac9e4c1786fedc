import { Slots } from '../../src/core/dom/slots.ts';
import type { Presence } from '../../src/core/scene/node.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import { NcElement } from './element.ts';

/** These describe the control, so they are passed on to it. */
const ARIA = ['label', 'description', 'pressed', 'expanded', 'haspopup', 'current'].map(
  (name) => `aria-${name}`,
);

/** The base of elements that a transparent native control stands in for, such as a `<button>`. */
export abstract class NcNative<Control extends HTMLElement = HTMLElement> extends NcElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ARIA];
  }

  protected abstract readonly control: Control;

  constructor() {
    super();
    // Host and control then make one tab stop, even when the host has a `tabindex`.
    if (this.presence === 'box') Slots.of(this, true);
  }

  override click(): void {
    stageOf(this)?.updateBoxes();
    if (this.control.parentNode) this.control.click();
    else super.click();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (ARIA.includes(name)) this.setOnControl(name, value);
    else super.attributeChangedCallback(name, old, value);
  }

  protected override get presence(): Presence {
    return 'box';
  }

  protected override createControl(): HTMLElement {
    return this.control;
  }

  protected setOnControl(name: string, value: string | null | undefined): void {
    if (value === null || value === undefined) this.control.removeAttribute(name);
    else this.control.setAttribute(name, value);
  }
}
