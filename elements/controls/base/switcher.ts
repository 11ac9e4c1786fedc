import type { Definition } from '../../../src/controls/components/definitions.ts';
import { isInFlow } from '../../../src/controls/layout/flow.ts';
import { grid } from '../../../src/controls/layout/grid.ts';
import type { Arranger } from '../../../src/controls/layout/item.ts';
import { ARRANGER } from '../../../src/controls/layout/protocols.ts';
import { inDirection } from '../../../src/controls/rects.ts';
import {
  BEFORE_LAYOUT,
  count,
  create,
  type DrawContext,
  type Drawing,
  fireNative,
  NODE,
  type Rect,
} from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { NcBehavior } from '../../base/behavior.ts';
import { conceal } from '../../base/conceal.ts';
import type { SwitcherData } from '../skins/surfaces.ts';
import { arrowStep } from './arrow-step.ts';
import { adoptControlStyles, createNative, placeNative } from './native-control.ts';
import { resizeList } from './resize-list.ts';
import { NcSkinned } from './skinned.ts';

/** The button for one page, placed for left-to-right text. */
export interface PageButton extends Rect {
  readonly label: string;
  readonly disabled: boolean;
  /** What screen readers call it, if not its label. */
  readonly name?: string;
  /** The room that icons take before its label, and after it. */
  readonly before?: number;
  readonly after?: number;
}

const owners = new WeakMap<Element, Element>();

/** Shows a page that has left, unless another switcher has taken it since. */
function reveal(page: HTMLElement, from: Element): void {
  if (owners.get(page) === from) conceal(page, false);
}

/**
 * The base of elements that show one child at a time, with a button for each.
 *
 * @fires {Event} input - The user has gone to another child.
 * @fires {Event} change - The user has gone to another child.
 */
export abstract class NcSwitcher extends NcSkinned {
  /** Which child is showing, from 0. */
  @attribute(count, 0, { changed: (switcher: NcSwitcher) => switcher.indexChanged() })
  declare index: number;

  protected pages: HTMLElement[] = [];
  protected readonly box = create('div', '', this.control);
  #hovered = -1;

  constructor(builtIn: Definition<never>) {
    super(builtIn, Object.assign(create('div'), { role: 'tablist' }));
    adoptControlStyles(this);
    this.control.addEventListener('keydown', (event) => this.#onKey(event));
    // What is drawn on a button takes the pointer from it.
    this.addEventListener('click', (event) => {
      const index = event.target === this ? -1 : this.buttonAt(event.composedPath());
      if (index < 0) return;
      this.#select(index);
      (this.control.children[index] as HTMLElement).focus({ focusVisible: false } as FocusOptions);
    });
    for (const type of ['pointermove', 'pointerleave']) {
      this.addEventListener(type, (event) => {
        const hovered = this.buttonAt(event.composedPath());
        if (hovered !== this.#hovered) this.requestUpdate();
        this.#hovered = hovered;
      });
    }
  }

  get [ARRANGER](): Arranger {
    const stack = grid({ stacked: true, padding: this.pagePadding });
    const contentWidth: Arranger['contentWidth'] = (items, sizing) =>
      Math.max(stack.contentWidth(items, sizing), sizing === 'max' ? this.buttonsWidth : 0);
    return { ...stack, contentWidth };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const page of this.pages.splice(0)) reveal(page, this);
  }

  /** @internal */
  indexChanged(): void {
    this.publishContent();
  }

  [BEFORE_LAYOUT](): void {
    const nodes = (this[NODE].children?.list ?? [])
      .filter(isInFlow)
      .sort((a, b) => a.order - b.order);
    const before = this.pages;
    this.pages = nodes.map(({ element }) => element).filter((page) => this.isPage(page));
    for (const page of before) if (!this.pages.includes(page)) reveal(page, this);
    this.pages.forEach((page, i) => {
      owners.set(page, this);
      conceal(page, i !== this.current);
    });
    this.requestUpdate();
  }

  /** The room around a page, in the order of CSS `padding`. */
  protected abstract get pagePadding(): number[];

  /** The width that its buttons would like. */
  protected abstract get buttonsWidth(): number;

  protected abstract buttons(): PageButton[];

  protected isPage(child: HTMLElement): boolean {
    return !(child instanceof NcBehavior || child.hasAttribute('hidden'));
  }

  /** The index of the button that an event with this path is on, or -1. */
  protected buttonAt(path: EventTarget[]): number {
    return [...this.control.children].indexOf(path[0] as Element);
  }

  protected get current(): number {
    return Math.min(this.index, this.pages.length - 1);
  }

  protected get skinData(): SwitcherData & Record<string, unknown> {
    const index = this.current;
    return {
      index,
      items: this.buttons().map((button, i) => ({
        ...button,
        selected: i === index,
        hovered: i === this.#hovered,
      })),
    };
  }

  protected override get contentValue(): unknown {
    return this.index;
  }

  protected override showContent(value: unknown): void {
    this.index = value as number;
  }

  /** Puts a native button where a left-to-right skin draws it. */
  protected place(button: HTMLElement, rect: Rect): void {
    placeNative(button, inDirection(rect, this.boxSize.width ?? 0, this[NODE].style));
  }

  protected override get solid(): boolean {
    return true;
  }

  protected override createControl(): HTMLElement {
    return this.box;
  }

  protected override get defaultCursor(): string {
    return this.#hovered < 0 ? '' : 'pointer';
  }

  protected override draw(context: DrawContext): Drawing {
    const buttons = this.buttons();
    resizeList(this.control, buttons.length, () => this.#createTab()).forEach((tab, i) => {
      const { label, name = label, disabled } = buttons[i];
      const selected = i === this.current;
      Object.assign(tab, {
        ariaLabel: name,
        ariaDisabled: String(disabled),
        ariaSelected: String(selected),
        tabIndex: selected ? 0 : -1,
      });
      tab.ariaControlsElements = [this.pages[i]];
      this.place(tab, buttons[i]);
    });
    return super.draw(context);
  }

  #createTab(): HTMLButtonElement {
    const tab = createNative('button', { role: 'tab' });
    const index = this.control.children.length;
    tab.addEventListener('click', () => this.#select(index));
    return tab;
  }

  #select(index: number): void {
    if (index === this.current || this.buttons()[index].disabled) return;
    this.index = index;
    fireNative(this, 'input');
    fireNative(this, 'change');
  }

  #onKey(event: KeyboardEvent): void {
    const enabled = this.buttons().flatMap(({ disabled }, i) => (disabled ? [] : i));
    const step = /Up|Down/.test(event.key) ? 0 : arrowStep(event, this[NODE].style.direction);
    const place =
      { Home: 0, End: -1 }[event.key] ??
      (step ? (enabled.indexOf(this.current) + step) % enabled.length : undefined);
    const index = place === undefined ? undefined : enabled.at(place);
    if (index === undefined) return;
    event.preventDefault();
    this.#select(index);
    (this.control.children[index] as HTMLElement).focus();
  }
}
