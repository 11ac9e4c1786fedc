import { internalOwnerOf } from '../dom/flat-tree.ts';
import { isElement, windowOf } from '../dom/realm.ts';
import { isCopy } from '../input/events.ts';
import type { Point } from '../math/matrix.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import { protocolsOf, TAKES_POINTER } from '../scene/protocols.ts';
import type { Stage } from './stage.ts';

/** What follows one pointer from its press. Points are in the canvas's logical pixels. */
export interface Grab {
  /** It captures the pointer, and its removal from the page ends the gesture. */
  readonly element: Element;
  /** Whether a finger's move is its own, and not the page's to scroll by. The default is yes. */
  readonly holdsTouch?: boolean;
  /** The pointer has gone far enough for this not to be a click. Returns whether to go on. */
  start?(): boolean;
  move(point: Point, event: PointerEvent): void;
  /** Called exactly once if `start` agreed. */
  end?(cancelled: boolean): void;
  /** Called exactly once, started or not. */
  release?(clicked: boolean): void;
}

export interface Press {
  readonly event: PointerEvent;
  readonly point: Point;
  /** The node that was pressed and its ancestors, innermost first. */
  readonly nodes: readonly SceneNode[];
}

interface Gesture {
  readonly grab: Grab;
  readonly origin: Point;
  started: boolean;
}

/** CSS pixels that a pointer can slip during a click. */
const SLOP = { mouse: 3, other: 6 };

const INTERACTIVE = 'input, textarea, select, button, [contenteditable]';

/** The nodes on an event's path. There are none where a control on it has its own use for the pointer. */
function grabbableNodes(event: Event): SceneNode[] {
  const nodes = [];
  for (const target of event.composedPath()) {
    const node = nodeOf(target);
    if (node) nodes.push(node);
    const isControl = node
      ? protocolsOf(node)[TAKES_POINTER]
      : isElement(target) && !internalOwnerOf(target) && target.matches(INTERACTIVE);
    if (isControl) return [];
    if (target === event.currentTarget) break;
  }
  return nodes;
}

/**
 * Follows every pointer that is pressed on one canvas, also once it has left.
 *
 * @example
 * new Gestures(stage, ({ nodes: [{ element }] }) => ({ element, move: (to) => console.log(to) }));
 */
export class Gestures {
  readonly #stage: Stage;
  readonly #gestures = new Map<number, Gesture>();
  #listeners: AbortController | undefined;
  /** The click that ends a drag is no click. */
  #dragged = false;

  /** With `first`, it is asked before every other listener in the canvas. */
  constructor(stage: Stage, claim: (press: Press) => Grab | undefined, first = false) {
    const canvas = stage.element;
    this.#stage = stage;
    canvas.addEventListener('pointerdown', () => (this.#dragged = false), true);
    const onPress = (event: PointerEvent): void => {
      if (event.defaultPrevented || this.#gestures.has(event.pointerId)) return;
      const nodes = grabbableNodes(event);
      const grab = nodes.length && claim({ event, point: this.#pointOf(event), nodes });
      if (!grab) return;
      const origin = { x: event.clientX, y: event.clientY };
      this.#gestures.set(event.pointerId, { grab, origin, started: false });
      this.#listeners ??= this.#listen();
    };
    canvas.addEventListener('pointerdown', onPress, first);
    for (const type of ['click', 'auxclick', 'dblclick'] as const) {
      canvas.addEventListener(
        type,
        (event) => {
          if (!this.#dragged || !event.detail) return;
          event.stopImmediatePropagation();
          event.preventDefault();
        },
        true,
      );
    }
    // `touch-action` cannot differ from shape to shape, and this has to be there before the touch.
    canvas.addEventListener(
      'touchmove',
      (event) => {
        const held = [...this.#gestures.values()].some(({ grab }) => grab.holdsTouch !== false);
        if (held && event.cancelable) event.preventDefault();
      },
      { passive: false },
    );
  }

  /** Call from an update, in which no event can be fired. */
  checkSoon(): void {
    if (this.#gestures.size) queueMicrotask(() => this.#check());
  }

  /** Ends the gestures whose elements have left the page. */
  #check(): void {
    for (const [id, { grab }] of this.#gestures) if (!grab.element.isConnected) this.#end(id, true);
  }

  #listen(): AbortController {
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    const view = windowOf(this.#stage.element);
    const cancelAll = (): void => this.#gestures.forEach((_, id) => this.#end(id, true));
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      view.addEventListener(type, (event) => isCopy(event) || this.#onPointer(event), options);
    }
    view.addEventListener(
      'keydown',
      (event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        cancelAll();
      },
      options,
    );
    // A link or selected text would start the browser's own drag, which takes the pointer away.
    view.addEventListener('dragstart', (event) => event.preventDefault(), options);
    return listeners;
  }

  #onPointer(event: PointerEvent): void {
    this.#check();
    const { pointerId, type, clientX, clientY } = event;
    const gesture = this.#gestures.get(pointerId);
    if (!gesture) return;
    if (type !== 'pointermove') return this.#end(pointerId, type === 'pointercancel');
    // The release was lost, as it is under a context menu.
    if (!event.buttons) return this.#end(pointerId, false);
    const { grab, origin } = gesture;
    if (!gesture.started) {
      const slop = event.pointerType === 'mouse' ? SLOP.mouse : SLOP.other;
      if (Math.hypot(clientX - origin.x, clientY - origin.y) <= slop) return;
      if (grab.start?.() === false) return this.#end(pointerId, true);
      gesture.started = this.#dragged = true;
      if (!grab.element.isConnected) return this.#end(pointerId, true);
      if (event.isTrusted) this.#stage.router.capture(grab.element, pointerId);
    }
    grab.move(this.#pointOf(event), event);
  }

  #end(pointerId: number, cancelled: boolean): void {
    const { grab, started } = this.#gestures.get(pointerId)!;
    this.#gestures.delete(pointerId);
    if (!this.#gestures.size) {
      this.#listeners!.abort();
      this.#listeners = undefined;
    }
    if (started) grab.end?.(cancelled);
    grab.release?.(!started && !cancelled);
  }

  #pointOf({ clientX, clientY }: MouseEvent): Point {
    return this.#stage.fromClient(clientX, clientY);
  }
}
