import { DomBox } from '../dom/dom-box.ts';
import { flatAncestors } from '../dom/flat-tree.ts';
import { windowOf } from '../dom/realm.ts';
import { pathTo } from '../scene/measure.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import { Dispatcher, type DispatcherHost } from './dispatcher.ts';
import { BOUNDARY_EVENTS, isCopy, muteNative } from './events.ts';
import { Feedback } from './feedback.ts';
import { Pointer, type PointerHost } from './pointer.ts';
import { TOUCH_EVENTS, Touches } from './touches.ts';

export interface RouterHost extends DispatcherHost {
  readonly canvas: HTMLElement;
  afterFrame(callback: () => void): void;
  /** An element has started or ceased to be hovered or pressed. */
  pointed(element: Element, state: string, on: boolean): void;
}

const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];
const CLICK_EVENTS = ['click', 'auxclick', 'dblclick'];
const MOUSE_EVENTS = ['mousedown', 'mousemove', 'mouseup', 'contextmenu', 'wheel'];
const CAPTURE_EVENTS = ['gotpointercapture', 'lostpointercapture'];
const DRAG_EVENTS = ['dragstart', 'dragenter', 'dragover', 'dragleave', 'drop', 'dragend'];

/** Takes the input that reaches a canvas, and gives it to the element that the scene has there. */
export class Router {
  readonly #host: RouterHost;
  readonly #element: HTMLElement;
  readonly #dispatcher: Dispatcher;
  readonly #feedback: Feedback;
  readonly #pointers = new Map<number, Pointer>();
  readonly #pointerHost: PointerHost;
  /** The node whose box the browser last found under a pointer. */
  #underPointer: SceneNode | undefined;
  /** After a tap the browser acts as if a mouse had come to rest there. It hovers nothing. */
  #tapMouse: Pointer | undefined;
  /** The latest pointer was a finger. */
  #touched = false;
  #pageListeners: AbortController | undefined;

  constructor(host: RouterHost) {
    this.#host = host;
    this.#element = host.root.element;
    this.#dispatcher = new Dispatcher(host);
    this.#feedback = new Feedback(host.canvas, host.pointed);
    this.#pointerHost = {
      element: this.#element,
      fire: (source, target, type, init) => void this.#dispatcher.fire(source, target, type, init),
      changed: () => this.#feedback.showStates([...this.#pointers.values()]),
    };
    // Added before any listener of the page's can be, so that those never see both events.
    this.#listen(POINTER_EVENTS, this.#onPointer);
    this.#listen(CLICK_EVENTS, this.#onClick);
    this.#listen(MOUSE_EVENTS, this.#onMouse);
    this.#listen(BOUNDARY_EVENTS, this.#onBoundary);
    this.#listen(CAPTURE_EVENTS, this.#onCapture);
    this.#listen(DRAG_EVENTS, this.#onDrag);
    const touches = new Touches(
      ({ clientX, clientY }) =>
        host.pick(host.fromClient(clientX, clientY))?.element ?? this.#element,
    );
    this.#listen<TouchEvent>(TOUCH_EVENTS, (event, { element }) => touches.route(event, element));
  }

  /** The scene or the page has moved, perhaps under a resting pointer. */
  readonly refresh = (): void => {
    for (const pointer of this.#pointers.values()) {
      if (pointer.hoverPath.length) this.#aim(pointer);
    }
  };

  /** Forgets all pointers, without events. */
  stop(): void {
    this.#pointers.clear();
    this.#dispatcher.reset();
    this.#tapMouse = this.#underPointer = undefined;
    this.#pointerHost.changed();
    this.#watchPage();
  }

  capture(element: Element, pointerId: number): void {
    const { canvas } = this.#host;
    canvas.setPointerCapture(pointerId);
    const pointer = this.#pointers.get(pointerId);
    if (pointer && canvas.hasPointerCapture(pointerId)) pointer.nextCaptor = element;
  }

  hasCapture(element: Element, pointerId: number): boolean {
    return this.#pointers.get(pointerId)?.nextCaptor === element;
  }

  releaseCapture(element: Element, pointerId: number): void {
    if (!this.hasCapture(element, pointerId)) return;
    this.#pointers.get(pointerId)!.nextCaptor = null;
    this.#host.canvas.releasePointerCapture(pointerId);
  }

  #listen<E extends UIEvent = PointerEvent>(
    types: string[],
    handle: (event: E, owner: SceneNode) => void,
  ): void {
    const listener = (event: Event): void => {
      if (isCopy(event) || !('clientX' in event || 'changedTouches' in event)) return;
      const path = event.composedPath();
      const owner = nodeOf(path.find(nodeOf))!;
      const ours = owner.scene === this.#host.root.scene;
      // What a script or a `<label>` dispatches on an element is already where it belongs.
      const aimed = !event.isTrusted || (event.type === 'click' && path[0] === owner.element);
      if (ours && !(aimed && owner.parent)) handle.call(this, event as Event as E, owner);
    };
    const options = { capture: true, passive: false };
    for (const type of types) this.#element.addEventListener(type, listener, options);
  }

  #track(event: PointerEvent, owner: SceneNode): Pointer {
    const pointer = this.#pointers.get(event.pointerId) ?? new Pointer(event, this.#pointerHost);
    this.#pointers.set(event.pointerId, pointer);
    pointer.latest = event;
    this.#underPointer = owner;
    this.#touched = event.pointerType === 'touch';
    this.#watchPage();
    return pointer;
  }

  #onPointer(event: PointerEvent, owner: SceneNode): void {
    const pointer = this.#track(event, owner);
    const { type } = event;
    pointer.applyCapture();
    // A cancelled pointer comes with no position.
    const target = (type === 'pointercancel' && pointer.hoverPath[0]) || this.#aim(pointer);
    this.#dispatcher.lead = { event, target };
    if (type === 'pointerdown') {
      pointer.press(target);
      if (event.pointerType === 'touch' && target !== this.#element) pointer.nextCaptor = target;
    }
    const ends = type === 'pointerup' || type === 'pointercancel';
    if (ends) this.#dispatcher.lead.click = pointer.release();
    this.#dispatcher.deliver(event, owner, target);
    if (!ends) return;
    // It may have been let go over something else than what had captured it.
    if (pointer.captor) this.#host.afterFrame(this.refresh);
    pointer.nextCaptor = null;
    // The browser's own event has yet to reach its target, and the end of its capture follows that.
    if (event.pointerType !== 'touch' || owner.element !== target) pointer.applyCapture();
  }

  #onMouse(event: MouseEvent, owner: SceneNode): void {
    const led = event.type !== 'wheel' && this.#dispatcher.leadOf(event);
    const target = led ? led.target : this.#dispatcher.pick(event);
    if (event.type === 'mousemove') this.#followTap(event, target);
    const prevented = this.#dispatcher.deliver(event, owner, target);
    if (event.type === 'mousedown' && !prevented && !this.#holds(owner, target, true)) {
      this.#moveFocus(event, target);
    }
  }

  #onClick(event: MouseEvent, owner: SceneNode): void {
    const led = this.#dispatcher.leadOf(event);
    // Keys, screen readers and `click()` have no pointer, and mean the element they name.
    const unaimed = !event.detail || (event as PointerEvent).pointerId === -1;
    if (unaimed && !led && (owner.parent || !(event.clientX || event.clientY))) return;
    const target = led?.click ?? this.#dispatcher.pick(event);
    this.#dispatcher.deliver(event, owner, target);
    // The copy of a click activates links and labels on its way up; other buttons need the native.
    const native = event.type === 'click' ? owner.element === target : this.#holds(owner, target);
    if (!native) event.preventDefault();
  }

  #onBoundary(event: PointerEvent, owner: SceneNode): void {
    muteNative(event);
    const { type, relatedTarget, pointerId } = event;
    const entered = this.#pointers.get(pointerId)?.hoverPath.length;
    if (type === 'pointerover') {
      if (event.pointerType !== 'touch') this.#endTap(event);
      const pointer = this.#track(event, owner);
      pointer.applyCapture();
      this.#aim(pointer, relatedTarget, type);
    } else if (/over|enter/.test(type)) {
      if (type === 'mouseover') this.#followTap(event, undefined, type);
      // In step with the browser's own, so that ours come after those of the canvas's ancestors.
      for (const pointer of this.#pointers.values()) pointer.fireQueued(type);
      this.#tapMouse?.fireQueued(type);
    } else if (flatAncestors(relatedTarget as Element).includes(this.#element)) {
      // It has only gone from one of the canvas's boxes to another.
    } else if (type === 'mouseout') {
      this.#endTap(event);
    } else if (entered) {
      const pointer = this.#track(event, owner);
      pointer.moveTo(null, relatedTarget);
      pointer.fireQueued();
      if (!pointer.pressPath.length) this.#forget(pointerId);
    }
  }

  /** Fires the mouse's boundary events that come before the click of a tap. */
  #followTap(event: MouseEvent, target?: Element, upTo?: string): void {
    if (!this.#touched) return;
    const mouse = (this.#tapMouse ??= new Pointer(event as PointerEvent, this.#pointerHost));
    const entering = !mouse.hoverPath.length;
    mouse.latest = event as PointerEvent;
    mouse.moveTo(
      target ?? this.#dispatcher.leadOf(event)?.target ?? this.#dispatcher.pick(event),
      event.relatedTarget,
    );
    mouse.fireQueued(entering ? upTo : undefined);
  }

  /** A tap has come outside the canvas, or a real mouse inside it. */
  #endTap({ type, relatedTarget }: MouseEvent): void {
    this.#tapMouse?.moveTo(null, type === 'mouseout' ? relatedTarget : null);
    this.#tapMouse?.fireQueued();
    this.#tapMouse = undefined;
  }

  /** The browser's drag and drop keeps its own targets, and only gains the positions. */
  #onDrag(event: MouseEvent, owner: SceneNode): void {
    this.#dispatcher.locate(event, event, owner.element, this.#dispatcher.pick(event));
  }

  #onCapture(event: PointerEvent, owner: SceneNode): void {
    // Capture that the page sets on the canvas itself is left to the browser.
    if (event.composedPath()[0] === this.#element) return;
    event.stopImmediatePropagation();
    const pointer = this.#pointers.get(event.pointerId);
    if (!pointer) return;
    pointer.latest = event;
    // A box loses the browser's capture when the canvas takes it on the box's behalf.
    const handedOver = owner.parent && this.#host.canvas.hasPointerCapture(event.pointerId);
    if (event.type === 'lostpointercapture' && !handedOver) pointer.nextCaptor = null;
    pointer.applyCapture();
  }

  /** Brings a pointer's hover and cursor up to date, and returns its target. */
  #aim(pointer: Pointer, outside?: EventTarget | null, upTo?: string): Element {
    const entering = !pointer.hoverPath.length;
    if (pointer.captor?.isConnected === false) pointer.applyCapture();
    const captured = this.#element.hasPointerCapture(pointer.latest.pointerId);
    const target =
      pointer.captor ?? (captured ? this.#element : this.#dispatcher.pick(pointer.latest));
    pointer.moveTo(target, outside);
    pointer.fireQueued(entering ? upTo : undefined);
    this.#feedback.showCursor(nodeOf(target), this.#underPointer);
    this.#feedback.showCovered(this.#underPointer);
    return target;
  }

  /** Whether the box that the browser found is around the target, or is the `nearest` that is. */
  #holds(owner: SceneNode, target: Element, nearest = false): boolean {
    const path = pathTo(nodeOf(target) ?? null);
    return nearest ? owner === (path.findLast(DomBox.find) ?? path[0]) : path.includes(owner);
  }

  /** The browser would focus the box it found, which the scene has covered or clipped here. */
  #moveFocus(event: MouseEvent, target: Element): void {
    event.preventDefault();
    (this.#element.ownerDocument.activeElement as HTMLElement | null)?.blur();
    for (const { element } of pathTo(nodeOf(target) ?? null).reverse()) {
      element.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
      if (element.matches(':focus')) return;
    }
  }

  #forget(pointerId: number): void {
    this.#pointers.delete(pointerId);
    this.#pointerHost.changed();
    this.#watchPage();
  }

  /** While any pointer is known, the page can scroll under it, or see it released outside. */
  #watchPage(): void {
    if (!this.#pointers.size) {
      this.#pageListeners?.abort();
      this.#pageListeners = undefined;
    } else if (!this.#pageListeners) {
      this.#pageListeners = new AbortController();
      const options = { capture: true, passive: true, signal: this.#pageListeners.signal };
      const onRelease = (event: PointerEvent): void => {
        const left = this.#pointers.get(event.pointerId)?.hoverPath.length === 0;
        if (left && !event.composedPath().includes(this.#element)) this.#forget(event.pointerId);
      };
      const view = windowOf(this.#element);
      view.addEventListener('scroll', this.refresh, options);
      view.addEventListener('pointerup', onRelease, options);
      view.addEventListener('pointercancel', onRelease, options);
    }
  }
}
