import { nodeOf } from '../scene/node.ts';
import { create, createSheet } from './elements.ts';
import { flatParent } from './flat-tree.ts';

/** `assign` takes its nodes as arguments, of which there can be only so many. */
const NODES_PER_SLOT = 20000;

/**
 * Shown children take no room, so boxes inside a positioned wrapper still start at the corner. The
 * span around the slot cuts off their text, but not boxes, which are positioned against something
 * outside it. On the slot itself, that style would keep late arrivals from Chromium's screen readers.
 * WebKit never brings styles up to date under `display: none`, so there the span is skipped instead.
 */
const CSS = `
::slotted(*) { display: block; height: 0; margin: 0 }
::slotted([hidden]) { display: none }
span:not([hidden]) { display: block; height: 0; overflow: clip; white-space: nowrap }
@supports (background: -webkit-named-image(i)) { span[hidden] { display: block; height: 0; overflow: clip; visibility: hidden; content-visibility: hidden } }
::-webkit-scrollbar { display: none }
#box { all: unset; position: absolute; inset: 0 }`;

let sheet: CSSStyleSheet | undefined;
/** A registered symbol, since the host may come from another copy of the kit. */
const SLOTS = Symbol.for('nc-elements.slots');
type Host = Element & { [SLOTS]?: Slots };

/**
 * Decides which of an element's children the browser renders. Most shapes are in no slot at all,
 * so they cost the page's style and layout passes nothing.
 */
export class Slots {
  readonly root: ShadowRoot;
  /** Holds the slots. It can be moved anywhere in the root. */
  readonly container = create('span');
  readonly #shown = create('slot');
  readonly #unrendered = create('span');

  /** `delegatesFocus` counts only the first time, when the shadow root is made. */
  static of(host: Host, delegatesFocus = false): Slots {
    return (host[SLOTS] ??= new Slots(host, delegatesFocus));
  }

  /** Puts an element in the flat tree, unrendered, so that it has a computed style. */
  static reveal(element: Element): void {
    for (let child = element, up; (up = flatParent(child)); child = up) {
      if (!child.assignedSlot) (up as Host)[SLOTS]?.includeAll();
      const node = nodeOf(up);
      if (node && !node.parent) return;
    }
  }

  private constructor(host: Element, delegatesFocus: boolean) {
    this.root = host.attachShadow({ mode: 'open', slotAssignment: 'manual', delegatesFocus });
    this.root.adoptedStyleSheets = [(sheet ??= createSheet(CSS))];
    this.#unrendered.hidden = true;
    this.container.append(this.#shown, this.#unrendered);
    this.root.append(this.container);
  }

  /** Renders just the child nodes that pass the test. */
  show(test: (child: Node) => boolean): void {
    const shown: (Element | Text)[] = [];
    for (let child = this.root.host.firstChild; child; child = child.nextSibling) {
      if (test(child) && (child instanceof Element || child instanceof Text)) shown.push(child);
    }
    const before = this.#shown.assignedNodes();
    if (before.length === shown.length && before.every((node, i) => node === shown[i])) return;
    this.#shown.assign(...shown.slice(0, NODES_PER_SLOT));
  }

  /** Gives the children that are not rendered a place in the flat tree. */
  includeAll(): void {
    const missing = [...this.root.host.children].filter((child) => !child.assignedSlot);
    if (!missing.length) return;
    // Slots that are not full are merged, or each addition would leave one more behind.
    let nodes = missing;
    for (const slot of this.#unrendered.querySelectorAll('slot')) {
      const assigned = slot.assignedElements();
      if (assigned.length >= NODES_PER_SLOT / 2) continue;
      nodes = nodes.concat(assigned);
      slot.remove();
    }
    for (let i = 0; i < nodes.length; i += NODES_PER_SLOT) {
      this.#unrendered.appendChild(create('slot')).assign(...nodes.slice(i, i + NODES_PER_SLOT));
    }
  }
}
