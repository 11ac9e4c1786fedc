import { copyTouchEvent } from './events.ts';

export const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend', 'touchcancel'];

/** Gives touch events to the element on which each finger came down, as the browser does. */
export class Touches {
  readonly #pick: (touch: Touch) => Element;
  readonly #targets = new Map<number, Element>();

  constructor(pick: (touch: Touch) => Element) {
    this.#pick = pick;
  }

  /** `found` is the element whose box the browser has aimed the event at. */
  route(event: TouchEvent, found: Element): void {
    const targets = this.#targets;
    // An event also lists the fingers on other boxes, which get an event of their own.
    const own = [...event.changedTouches].filter(({ target }) => target === event.target);
    if (event.type === 'touchstart') {
      for (const touch of own) targets.set(touch.identifier, this.#pick(touch));
    }
    const aimedAt = new Set(own.map(({ identifier }) => targets.get(identifier) ?? found));
    if ([...aimedAt].some((target) => target !== found)) {
      for (const target of aimedAt) {
        // A removed element still hears its touch, but nothing would bubble from it to the canvas.
        if (target.isConnected) event.stopImmediatePropagation();
        if (!target.dispatchEvent(copyTouchEvent(event, target, targets))) event.preventDefault();
      }
    }
    if (event.type === 'touchend' || event.type === 'touchcancel') {
      for (const { identifier } of own) targets.delete(identifier);
    }
  }
}
