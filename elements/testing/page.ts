import { doNothing, provide } from './provide.ts';

class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
}

class Toggle extends (globalThis.Event ?? Object) {
  readonly oldState: string;
  readonly newState: string;

  constructor(type: string, { oldState = '', newState = '', ...init }: ToggleEventInit = {}) {
    super(type, init);
    this.oldState = oldState;
    this.newState = newState;
  }
}

const escape = (name: string): string =>
  name.replace(/^\d|[^\w\u0080-\uffff-]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);

/** What a page has for layout, fonts and styles. With no layout, none of it ever reports a change. */
export function installPage(): void {
  provide(globalThis, {
    ResizeObserver: IdleObserver,
    IntersectionObserver: IdleObserver,
    ToggleEvent: Toggle,
    CSS: { escape, supports: () => true },
    matchMedia: (media: string) =>
      Object.assign(document.createComment(''), { media, matches: false }),
  });
  const fonts = Object.assign(document.createComment(''), {
    size: 0,
    ready: Promise.resolve(),
    add: doNothing,
    delete: doNothing,
    check: () => true,
    load: async () => [],
  });
  // Not on the prototype, where Lit would take it as a sign that constructed sheets work.
  provide(document, { fonts, adoptedStyleSheets: [], timeline: {} });
  provide(ShadowRoot.prototype, {
    adoptedStyleSheets: [],
    styleSheets: [],
  });
  // Children then stay in the first slot, as if they were assigned by name.
  provide(HTMLSlotElement.prototype, { assign: doNothing });
  provide(Element.prototype, {
    checkVisibility: () => true,
    setPointerCapture: doNothing,
    releasePointerCapture: doNothing,
    hasPointerCapture: () => false,
    scrollIntoView: doNothing,
    scrollTo({ left, top }: ScrollToOptions) {
      this.scrollLeft = left ?? this.scrollLeft;
      this.scrollTop = top ?? this.scrollTop;
    },
    get assignedSlot() {
      const selector = this.slot ? `slot[name="${escape(this.slot)}"]` : 'slot:not([name])';
      return this.parentElement?.shadowRoot?.querySelector(selector) ?? null;
    },
  });
  provide(HTMLElement.prototype, { togglePopover: doNothing });
  for (const name of ARIA) reflect(`aria${name}`, `aria-${name.toLowerCase()}`);
  // happy-dom's own writes `null` as text.
  Reflect.deleteProperty(Element.prototype, 'role');
  reflect('role', 'role');
  provide(CSSStyleDeclaration.prototype, {
    *[Symbol.iterator]() {
      for (let i = 0; i < this.length; i++) yield this.item(i);
    },
  });
}

const ARIA =
  `Label Hidden Expanded Selected Checked Pressed Disabled Current Modal Orientation HasPopup Live
  Required Invalid ValueNow ValueMin ValueMax ValueText Sort RowIndex ColIndex RowCount ColCount RoleDescription
  MultiSelectable`.split(/\s+/);

function reflect(property: string, attribute: string): void {
  provide(Element.prototype, {
    get [property]() {
      return this.getAttribute(attribute);
    },
    set [property](value: string | null) {
      if (value === null) this.removeAttribute(attribute);
      else this.setAttribute(attribute, value);
    },
  });
}
