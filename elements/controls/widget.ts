import type { CSSResultGroup, CSSResultOrNative } from 'lit';
import { render, type RootPart } from 'lit/html.js';
import { grid } from '../../src/controls/layout/grid.ts';
import type { Arranger } from '../../src/controls/layout/item.ts';
import { AFTER_LAYOUT, ARRANGER } from '../../src/controls/layout/protocols.ts';
import { adoptStyles, editTemplate, NODE, Slots } from '../../src/core/extension.ts';
import { type Theme, themeOf } from './base/theme.ts';
import { NcLayout } from './layout/base.ts';

/**
 * The base of elements whose `render()` returns a Lit template of `nc-*` tags and slots. What it renders
 * lies in its box as in an `<nc-stack>`.
 *
 * @example
 * class Tag extends NcWidget {
 *   render() {
 *     return html`<nc-row padding="4 8"><nc-text><slot></slot></nc-text></nc-row>`;
 *   }
 * }
 */
export abstract class NcWidget extends NcLayout {
  /** CSS for its shadow root, from Lit's `css` tag. */
  static styles: CSSResultGroup | undefined;

  /** `manual` is for a widget that hands out its children with `ChildSlots`. */
  static slotAssignment: SlotAssignmentMode = 'named';

  /** Holds what it has rendered. */
  protected readonly renderRoot: HTMLElement;

  #part: RootPart | undefined;
  /** The theme that it last read, as text. */
  #theme: string | undefined;

  constructor() {
    super();
    const { styles = [], slotAssignment } = new.target;
    this.renderRoot = Slots.attachTemplate(this, slotAssignment);
    adoptStyles(
      this.shadowRoot!,
      ...(([styles] as unknown[]).flat(Infinity) as CSSResultOrNative[]),
    );
    // As the first controller it renders after every `hostUpdate`, and before any other `hostUpdated`.
    this.addController({
      hostUpdated: () => this.#render(),
      hostConnected: () => this.#part?.setConnected(true),
      hostDisconnected: () => this.#part?.setConnected(false),
    });
    if ('properties' in new.target) {
      this[NODE].fault('properties', 'has static properties; a widget declares static attributes');
    }
  }

  get [ARRANGER](): Arranger {
    return grid({ stacked: true, padding: this.padding });
  }

  [AFTER_LAYOUT](): boolean {
    const before = this.#theme;
    if (before === undefined || before === JSON.stringify(this.theme)) return false;
    this.#render();
    return true;
  }

  /** Its tokens. Once it has read them, it renders again when they change. */
  protected get theme(): Theme {
    const theme = themeOf(this[NODE].style);
    this.#theme = JSON.stringify(theme);
    return theme;
  }

  /** Is called after each change to an attribute or property, and after `requestUpdate()`. */
  protected abstract render(): unknown;

  #render(): void {
    const options = { host: this, isConnected: this.isConnected };
    this[NODE].attempt('could not be rendered', () => {
      const template = this.render();
      editTemplate(
        this.renderRoot,
        () => (this.#part = render(template, this.renderRoot, options)),
      );
    });
  }
}
