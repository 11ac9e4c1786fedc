import { css } from '@lit/reactive-element/css-tag.js';
import { nodeOf } from '../scene/node.ts';
import { sharedKey } from '../version.ts';
import { adoptStyles, create } from './elements.ts';
import { flatParent, setTemplate, templateOf } from './flat-tree.ts';
import { isElement, isText } from './realm.ts';
import { NODES_PER_SLOT, SlotList, type Slottable } from './slot-list.ts';

/** The state of a rendered element that must have no box, since CSS would transform or animate it. */
export const BOXLESS = 'nc-boxless';

/**
 * Shown children take no room, so boxes inside a positioned wrapper still start at the corner. The
 * span around the slot cuts off their text, but not boxes, which are positioned against something
 * outside it. On the slot itself, that style would keep late arrivals from Chromium's screen readers.
 * WebKit never brings styles up to date under `display: none`, so there the span is skipped instead.
 */
const STYLES = css`
  ::slotted(*) {
    display: block;
    height: 0;
    margin: 0;
  }
  ::slotted(:state(nc-boxless)) {
    display: contents;
  }
  ::slotted([hidden]) {
    display: none;
  }
  span:not([hidden]) {
    display: block;
    height: 0;
    overflow: clip;
    white-space: nowrap;
  }
  @supports (background: -webkit-named-image(i)) {
    span[hidden] {
      display: block;
      height: 0;
      overflow: clip;
      content-visibility: hidden;
    }
    @supports not (content-visibility: hidden) {
      span[hidden] {
        visibility: hidden;
      }
    }
  }
  ::-webkit-scrollbar {
    display: none;
  }
  #box {
    all: unset;
    position: absolute;
    inset: 0;
  }
`;

/** For a root that holds a template. Its author's HTML shares the root, so no rule names a tag. */
const TEMPLATE_STYLES = css`
  #widget-content {
    height: 0;
    overflow: clip;
    white-space: nowrap;
  }
  #widget-content > :not([hidden]) {
    display: block;
    height: 0;
    margin: 0;
  }
  #widget-content > :not([hidden]):state(nc-boxless) {
    display: contents;
  }
  #box:has(> #widget-content) {
    all: unset;
    position: absolute;
    inset: 0;
  }
`;

/** A registered symbol, since the host may come from another copy of the kit. */
const SLOTS: unique symbol = Symbol.for(sharedKey('slots'));
type Host = Element & { [SLOTS]?: Slots };

/**
 * Decides which of an element's children the browser renders. Most shapes are in no slot at all,
 * so they cost the page's style and layout passes nothing.
 *
 * @example
 * Slots.of(element).root.append(create('input'));
 */
export class Slots {
  readonly root: ShadowRoot;
  /** Holds the slots. It can be moved anywhere in the root. */
  readonly container: HTMLElement;
  readonly #shown = new SlotList();
  #unrendered: HTMLElement | undefined;

  /** `delegatesFocus` counts only the first time, when the shadow root is made. */
  static of(host: Host, delegatesFocus = false): Slots {
    return (host[SLOTS] ??= new Slots(host, { slotAssignment: 'manual', delegatesFocus }, false));
  }

  /** `false` for an element whose subclass has attached a shadow root of its own. @internal */
  static canHost(host: Host): boolean {
    return !!host[SLOTS] || !host.shadowRoot;
  }

  /**
   * Gives a new element a shadow root with ordinary slots, and returns the place in it to render to.
   * What is there then takes the place of its children in the scene.
   */
  static attachTemplate(host: Host, slotAssignment: SlotAssignmentMode = 'named'): HTMLElement {
    const { container } = (host[SLOTS] = new Slots(host, { slotAssignment }, true));
    setTemplate(host, container);
    return container;
  }

  /** Puts an element in the flat tree, unrendered, so that it has a computed style. */
  static reveal(element: Element): void {
    for (let child = element, up; (up = flatParent(child)); child = up) {
      if (!child.assignedSlot) (up as Host)[SLOTS]?.includeAll();
      const node = nodeOf(up);
      if (node && !node.parent) return;
    }
  }

  private constructor(host: Element, init: Partial<ShadowRootInit>, templated: boolean) {
    this.root = host.attachShadow({ mode: 'open', ...init });
    adoptStyles(this.root, templated ? TEMPLATE_STYLES : STYLES);
    this.container = templated
      ? create('div', 'widget-content')
      : create('span', '', this.#shown.first);
    this.root.append(this.container);
  }

  /** Renders just the child nodes that pass the test. @internal */
  show(test: (child: Node) => boolean): void {
    if (!templateOf(this.root.host)) this.#shown.assign(this.childrenThat(test));
  }

  /** Renders just what some elements have slots for, in their order. @internal */
  showChunks(chunks: readonly HTMLElement[]): void {
    this.#shown.assign([]);
    let last: Element = this.#shown.first;
    for (const chunk of chunks) {
      if (last.nextElementSibling !== chunk) last.after(chunk);
      last = chunk;
    }
  }

  /** @internal */
  childrenThat(test: (child: Node) => boolean): Slottable[] {
    const found: Slottable[] = [];
    for (let child = this.root.host.firstChild; child; child = child.nextSibling) {
      if (test(child) && (isElement(child) || isText(child))) found.push(child);
    }
    return found;
  }

  /** Gives the children that are not rendered a place in the flat tree. */
  includeAll(): void {
    if (templateOf(this.root.host)) return;
    const missing = [...this.root.host.children].filter((child) => !child.assignedSlot);
    if (!missing.length) return;
    this.#unrendered ??= this.container.appendChild(
      Object.assign(create('span'), { hidden: true }),
    );
    // Slots that are not full are merged, or each addition would leave one more behind.
    let nodes = missing;
    for (const slot of this.#unrendered.querySelectorAll('slot')) {
      const assigned = slot.assignedElements();
      if (assigned.length >= NODES_PER_SLOT / 2) continue;
      nodes = nodes.concat(assigned);
      slot.assign();
      slot.remove();
    }
    for (let i = 0; i < nodes.length; i += NODES_PER_SLOT) {
      this.#unrendered.appendChild(create('slot')).assign(...nodes.slice(i, i + NODES_PER_SLOT));
    }
  }
}
