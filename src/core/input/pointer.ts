import { flatAncestors } from '../dom/flat-tree.ts';

export interface PointerHost {
  readonly element: Element;
  /** Fires an event made from a native one. */
  fire(source: PointerEvent, target: Element, type: string, init: MouseEventInit): void;
  /** What the pointer hovers or presses has changed. This comes before any event about it. */
  changed(): void;
}

/** One mouse, finger or pen over a canvas: what it is on, what it pressed, and what captured it. */
export class Pointer {
  latest: PointerEvent;
  /** The element it is on and that one's ancestors, up to the canvas. Empty when it is outside. */
  hoverPath: Element[] = [];
  pressPath: Element[] = [];
  captor: Element | null = null;
  /** As in HTML, a change of capture waits for the pointer's next event. */
  nextCaptor: Element | null = null;
  readonly #host: PointerHost;
  readonly #queue: [target: Element, type: string, relatedTarget: EventTarget | null][] = [];

  constructor(latest: PointerEvent, host: PointerHost) {
    this.latest = latest;
    this.#host = host;
  }

  press(target: Element): void {
    this.pressPath = flatAncestors(target, this.#host.element);
    this.#host.changed();
  }

  /** Returns where a click belongs: the nearest element that holds both press and release. */
  release(): Element {
    const target =
      this.captor ?? this.pressPath.find((element) => this.hoverPath.includes(element));
    this.pressPath = [];
    this.#host.changed();
    return target ?? this.#host.element;
  }

  applyCapture(): void {
    if (!this.nextCaptor?.isConnected) this.nextCaptor = null;
    const [lost, got] = [this.captor, this.nextCaptor];
    if (lost === got) return;
    this.captor = got;
    if (lost)
      this.#queue.push([lost.isConnected ? lost : this.#host.element, 'lostpointercapture', null]);
    if (got) {
      this.moveTo(got);
      this.#queue.push([got, 'gotpointercapture', null]);
    }
    this.fireQueued();
  }

  /**
   * Queues out, leave, over and enter as HTML has them. `outside` is the element beyond the canvas
   * that the pointer comes from or goes to.
   */
  moveTo(target: Element | null, outside: EventTarget | null = null): void {
    const before = this.hoverPath;
    const after = flatAncestors(target, this.#host.element);
    const [from] = before;
    const left = before.filter((element) => !after.includes(element));
    const entered = after.filter((element) => !before.includes(element)).reverse();
    if (!left.length && !entered.length) return;
    this.hoverPath = after;
    this.#host.changed();
    const { pointerType, isPrimary } = this.latest;
    // The mouse that a tap stands in for has only mouse events, and those have no type of pointer.
    const families = pointerType === undefined ? [] : ['pointer'];
    if (isPrimary !== false && pointerType !== 'touch') families.push('mouse');
    for (const family of families) {
      const queue = (elements: (Element | null)[], name: string, related: Element | null): void => {
        for (const element of elements) {
          if (element) this.#queue.push([element, family + name, related ?? outside]);
        }
      };
      if (from !== target) queue([from], 'out', target);
      queue(left, 'leave', target);
      if (from !== target) queue([target], 'over', from);
      queue(entered, 'enter', from);
    }
  }

  /** Fires all that is queued, or as far as the last event of one type. */
  fireQueued(upTo?: string): void {
    // WebKit's `mouseover` comes before its `pointerenter`, so that has to go on waiting.
    const family = upTo?.startsWith('mouse') ? 'mouse' : '';
    while (this.#queue.some(([, type]) => !upTo || type === upTo)) {
      const next = this.#queue.findIndex(([, type]) => type.startsWith(family));
      const [[target, type, relatedTarget]] = this.#queue.splice(next, 1);
      const bubbles = !/enter|leave/.test(type);
      const cancelable = /over|out/.test(type);
      const init = { bubbles, composed: bubbles, cancelable, relatedTarget, detail: 0 };
      const button = type.startsWith('mouse') ? 0 : this.latest.button;
      if (target.isConnected) this.#host.fire(this.latest, target, type, { ...init, button });
    }
  }
}
