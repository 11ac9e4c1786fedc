import type { Point } from '../math/matrix.ts';
import { nodeOf } from '../scene/node.ts';

/** What the kit adds to each pointer, mouse and wheel event in a canvas. */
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

/** A new event with the pointer's state from a native one, of the class that `type` calls for. */
export function copyEvent(
  source: MouseEvent,
  type: string,
  overrides?: MouseEventInit,
): MouseEvent {
  // Reading only what the constructor asks for is far quicker than listing all that an event has.
  const init = new Proxy<PointerEventInit>(
    {
      coalescedEvents: type === source.type ? (source as PointerEvent).getCoalescedEvents?.() : [],
      ...overrides,
    },
    { get: (own, name) => (name in own ? own : source)[name as never] },
  );
  const Class = type.startsWith('mouse') ? MouseEvent : (source.constructor as typeof MouseEvent);
  const copy = new Class(type, init);
  // A shape has no box for the browser to measure these from.
  for (const name of ['offsetX', 'offsetY'] as const) {
    Object.defineProperty(copy, name, { value: source[name] });
  }
  copies.add(copy);
  return copy;
}

export function setPosition(event: Event, local: Point, scene: Point, canvas: Point): void {
  Object.assign(event, {
    localX: local.x,
    localY: local.y,
    sceneX: scene.x,
    sceneY: scene.y,
    canvasX: canvas.x,
    canvasY: canvas.y,
  });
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
