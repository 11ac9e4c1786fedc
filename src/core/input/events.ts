import type { View } from '../dom/realm.ts';
import { type Matrix, type Point, untransformPoint } from '../math/matrix.ts';
import { nodeOf } from '../scene/node.ts';

/** What the kit adds to each pointer, mouse, wheel and drag event in a canvas. */
export interface ScenePosition {
  /** The pointer in the space of the event's target. */
  readonly localX: number;
  readonly localY: number;
  /** The pointer in the scene's space: that of the camera, if there is one. */
  readonly sceneX: number;
  readonly sceneY: number;
  /** The pointer in the canvas's logical pixels, as `hitTest` takes them. */
  readonly canvasX: number;
  readonly canvasY: number;
}

export const BOUNDARY_EVENTS = ['pointer', 'mouse'].flatMap((family) =>
  ['over', 'out', 'enter', 'leave'].map((name) => family + name),
);

const copies = new WeakSet<Event>();

export function isCopy(event: Event): boolean {
  return copies.has(event);
}

/** Reading only what a constructor asks for is far quicker than listing all that an event has. */
function initFrom<Init extends object>(source: object, overrides: Partial<Init>): Init {
  const get = (own: object, name: PropertyKey): unknown =>
    (name in own ? own : source)[name as never];
  return new Proxy(overrides, { get }) as Init;
}

/**
 * A new event with the pointer's state from a native one, of the class that `type` calls for.
 *
 * @example
 * element.dispatchEvent(copyEvent(event, 'click'));
 */
export function copyEvent(
  source: MouseEvent,
  type: string,
  overrides?: MouseEventInit,
): MouseEvent {
  const init = initFrom<PointerEventInit>(source, {
    coalescedEvents: type === source.type ? (source as PointerEvent).getCoalescedEvents?.() : [],
    ...overrides,
  });
  const { MouseEvent } = (source.view ?? window) as View;
  const Class = type.startsWith('mouse') ? MouseEvent : (source.constructor as typeof MouseEvent);
  const copy = new Class(type, init);
  // A shape has no box for the browser to measure these from.
  for (const name of ['offsetX', 'offsetY'] as const) {
    Object.defineProperty(copy, name, { value: source[name] });
  }
  copies.add(copy);
  return copy;
}

/** A touch event for one element. `targets` has the element that each finger came down on. */
export function copyTouchEvent(
  source: TouchEvent,
  target: Element,
  targets: ReadonlyMap<number, Element>,
): TouchEvent {
  const retarget = (list: TouchList): Touch[] =>
    Array.from(list, (touch) => {
      const init = initFrom<TouchInit>(touch, {
        target: targets.get(touch.identifier) ?? touch.target,
      });
      return new (touch.constructor as typeof Touch)(init);
    });
  const touches = retarget(source.touches);
  const targetTouches = touches.filter((touch) => touch.target === target);
  const init = initFrom<TouchEventInit>(source, {
    touches,
    targetTouches,
    changedTouches: retarget(source.changedTouches),
  });
  const Class = source.constructor as typeof TouchEvent;
  const copy = new Class(source.type, init);
  // Firefox fills an empty list as it dispatches, with the finger that has just been lifted.
  if (!targetTouches.length)
    Object.defineProperty(copy, 'targetTouches', { value: new Class(source.type).targetTouches });
  copies.add(copy);
  return copy;
}

/** `local` and `scene` lead from those spaces to the canvas's, in which `at` is. */
export function setPosition(event: Event, at: Point, local: Matrix, scene: Matrix): void {
  const { x: localX, y: localY } = untransformPoint(local, at.x, at.y);
  const { x: sceneX, y: sceneY } = untransformPoint(scene, at.x, at.y);
  Object.assign(event, { localX, localY, sceneX, sceneY, canvasX: at.x, canvasY: at.y });
}

/** Has the coalesced and predicted events of a move get their positions, if anyone asks for them. */
export function positionSamples(
  event: PointerEvent,
  position: (sample: PointerEvent) => void,
): void {
  for (const method of ['getCoalescedEvents', 'getPredictedEvents'] as const) {
    const native = event[method];
    if (!native) continue;
    event[method] = () => {
      const samples = native.call(event);
      samples.forEach(position);
      return samples;
    };
  }
}

/** Stops one of the browser's boundary events, unless it is for HTML that the scene holds. */
export function muteNative(event: Event): void {
  const [first] = event.composedPath() as Element[];
  const ours = nodeOf(first) || nodeOf((first.getRootNode() as ShadowRoot).host);
  if (ours && event.isTrusted) event.stopImmediatePropagation();
}

/**
 * Boundary events follow the scene, not the boxes. The canvas stops the browser's own, but those
 * that stay inside a component's shadow root never reach it.
 */
export function muteNativeBoundaryEvents(element: Element): void {
  for (const type of BOUNDARY_EVENTS) element.addEventListener(type, muteNative, true);
}

declare global {
  /** Only events from inside a canvas carry these. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the DOM's.
  interface MouseEvent extends ScenePosition {}
}
