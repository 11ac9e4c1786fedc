import type { ReactiveController } from '@lit/reactive-element';
import type { PopoverReference } from '../controls/index.ts';
import { isElement, type NcElement } from '../extension.ts';

/** A finger has to rest for this many ms, within this many px. */
const [HOLD, SLOP] = [500, 10];

/** Hears a right click, the menu key or a held finger on an element, which can come later or be replaced. */
export class ContextTrigger implements ReactiveController {
  readonly #host: NcElement;
  readonly #target: () => Element | null | undefined;
  readonly #triggered: (at: PopoverReference, on: Element) => void;
  #listeners: AbortController | undefined;
  #hold: { press: PointerEvent; timer: ReturnType<typeof setTimeout> } | undefined;
  /** The finger that is down has opened the menu, so lifting it must not click. */
  #held = false;

  /** `triggered` is given where to open, and the innermost element there that the host can see. */
  constructor(
    host: NcElement,
    target: () => Element | null | undefined,
    triggered: (at: PopoverReference, on: Element) => void,
  ) {
    this.#host = host;
    this.#target = target;
    this.#triggered = triggered;
    host.addController(this);
  }

  /** Whether an event is for the target. */
  covers(event: Event): boolean {
    const [path, target] = [event.composedPath(), this.#target()];
    return !!target && path.includes(target) && !path.includes(this.#host);
  }

  hostConnected(): void {
    const { signal } = (this.#listeners = new AbortController());
    const root = this.#host.getRootNode() as Document;
    root.addEventListener('contextmenu', (event) => this.#onMenu(event), { signal });
    root.addEventListener('pointerdown', (event) => this.#onPress(event), { signal });
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      root.addEventListener(type, (event) => this.#onMove(event), { signal });
    root.addEventListener(
      'touchend',
      (event) => this.#held && event.cancelable && event.preventDefault(),
      { signal, capture: true },
    );
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    this.#endHold();
  }

  /** Of two menus whose targets are one inside the other, the inner one opens. */
  #isNearest(event: Event): boolean {
    if (!this.covers(event)) return false;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(this.#target()!));
    const menus = (this.#host.getRootNode() as ParentNode).querySelectorAll('nc-menu');
    return ![...menus].some((menu) => menu.trigger === 'context' && inside.includes(menu.invoker!));
  }

  #onMenu(event: MouseEvent): void {
    // On some systems the event comes after the menu has opened under the pointer.
    if (this.#target() && event.composedPath().includes(this.#host)) event.preventDefault();
    if (event.defaultPrevented || !this.#isNearest(event)) return;
    event.preventDefault();
    if (this.#held) return;
    const byFinger = !!this.#hold;
    this.#endHold();
    this.#held = byFinger;
    const on = event.target as Element;
    const byKey = !byFinger && event.button !== 2 && !event.ctrlKey;
    this.#triggered(byKey ? (event.composedPath().find(isFocusedPart) ?? on) : event, on);
  }

  /** Safari on a phone fires no `contextmenu`. */
  #onPress(press: PointerEvent): void {
    this.#endHold();
    this.#held = false;
    if (press.pointerType !== 'touch' || !press.isPrimary || !this.#isNearest(press)) return;
    const on = press.target as Element;
    const timer = setTimeout(() => {
      this.#endHold();
      this.#held = true;
      this.#triggered(press, on);
    }, HOLD);
    this.#hold = { press, timer };
  }

  #onMove({ type, clientX, clientY }: PointerEvent): void {
    const press = this.#hold?.press;
    if (!press) return;
    const moved = Math.hypot(clientX - press.clientX, clientY - press.clientY);
    if (type !== 'pointermove' || moved > SLOP) this.#endHold();
  }

  #endHold(): void {
    clearTimeout(this.#hold?.timer);
    this.#hold = undefined;
  }
}

const isFocusedPart = (target: EventTarget): target is Element =>
  isElement(target) && target.matches(':focus');
