import { flatAncestors } from '../dom/flat-tree.ts';

export interface PointerHost {
  readonly element: Element;
  /** Fires an event made from a native one. */
  fire(source: PointerEvent, target: Element, type: string, init: MouseEventInit): void;
  /** What the pointer hovers or presses has changed. This comes before any event about it. */
  changed(): void;
}

const BUBBLING = { bubbles: true, cancelable: true, composed: true };
const NOT_BUBBLING = { bubbles: false, cancelable: false, composed: false };

/** One mouse, finger or pen over a canvas: what it is on, what it pressed, and what captured it. */
export class Pointer {
  latest: PointerEvent;
  /** The element it is on and that one's ancestors, up to the canvas. Empty when it is outside. */
  hovered: Element[] = [];
  pressed: Element[] = [];
  captor: Element | null = null;
  /** As in HTML, a change of capture waits for the pointer's next event. */
  nextCaptor: Element | null = null;
  readonly #host: PointerHost;

  constructor(latest: PointerEvent, host: PointerHost) {
    this.latest = latest;
    this.#host = host;
  }

  press(target: Element): void {
    this.pressed = flatAncestors(target, this.#host.element);
    this.#host.changed();
  }

  /** Returns where a click belongs: the nearest element that holds both press and release. */
  release(): Element {
    const target = this.captor ?? this.pressed.find((element) => this.hovered.includes(element));
    this.pressed = [];
    this.#host.changed();
    return target ?? this.#host.element;
  }

  applyCapture(): void {
    if (this.nextCaptor && !this.nextCaptor.isConnected) this.nextCaptor = null;
    const [lost, got] = [this.captor, this.nextCaptor];
    if (lost === got) return;
    this.captor = got;
    const init = { ...BUBBLING, cancelable: false };
    if (lost) this.#fire(lost.isConnected ? lost : this.#host.element, 'lostpointercapture', init);
    if (!got) return;
    this.moveTo(got);
    this.#fire(got, 'gotpointercapture', init);
  }

  /**
   * Fires out, leave, over and enter as HTML does. `outside` is the element beyond the canvas that
   * the pointer comes from or goes to.
   */
  moveTo(target: Element | null, outside: EventTarget | null = null): void {
    const before = this.hovered;
    const after = flatAncestors(target, this.#host.element);
    if (before.length === after.length && before.every((element, i) => element === after[i]))
      return;
    this.hovered = after;
    this.#host.changed();
    const [from] = before;
    const leaving = { relatedTarget: target ?? outside };
    const entering = { relatedTarget: from ?? outside };
    const { pointerType, isPrimary } = this.latest;
    for (const family of isPrimary && pointerType !== 'touch'
      ? ['pointer', 'mouse']
      : ['pointer']) {
      const fire = (element: Element, name: string, init: MouseEventInit): void => {
        const button = family === 'pointer' ? -1 : 0;
        if (element.isConnected) this.#fire(element, family + name, { ...init, button, detail: 0 });
      };
      if (from && from !== target) fire(from, 'out', { ...BUBBLING, ...leaving });
      for (const element of before) {
        if (!after.includes(element)) fire(element, 'leave', { ...NOT_BUBBLING, ...leaving });
      }
      if (target && from !== target) fire(target, 'over', { ...BUBBLING, ...entering });
      for (const element of [...after].reverse()) {
        if (!before.includes(element)) fire(element, 'enter', { ...NOT_BUBBLING, ...entering });
      }
    }
  }

  #fire(target: Element, type: string, init: MouseEventInit): void {
    this.#host.fire(this.latest, target, type, init);
  }
}
