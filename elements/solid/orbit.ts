import { clamp, fire, nodeOf, type Point } from '../../src/core/extension.ts';
import { rootOf, spatialOf } from '../../src/solid/spatial.ts';
import type { NcSpace } from './space.ts';

const DEGREES_PER_PIXEL = 0.4;
/** A press that moves fewer px than this is a click. */
const SLOP = 4;
/** What each key adds to the yaw and the pitch, and multiplies the zoom by. */
const KEYS: Partial<Record<string, [number, number, number?]>> = {
  ArrowLeft: [5, 0],
  ArrowRight: [-5, 0],
  ArrowUp: [0, -5],
  ArrowDown: [0, 5],
  '+': [0, 0, 1.1],
  '=': [0, 0, 1.1],
  '-': [0, 0, 1 / 1.1],
};

/** Lets the pointer and the keys turn and zoom a space, while it has `controls`. */
export function listenForOrbit(space: NcSpace): void {
  const pointers = new Map<number, Point>();
  let moving = false;
  let pressed: AbortController | undefined;

  function orbit(yaw: number, pitch: number, zoom = 1): void {
    space.yaw += yaw;
    space.pitch = clamp(space.pitch + pitch, -90, 90);
    if (zoom !== 1) space.zoom = clamp(space.zoom * zoom, space.minZoom, space.maxZoom);
    fire(space, 'nc-orbit');
  }

  /** 2D elements, and 3D ones that can be dragged, keep their input. */
  function isOurs(event: Event): boolean {
    const target = event.composedPath().find(nodeOf) as NcSpace;
    const inScene =
      target === space ||
      (!!spatialOf(nodeOf(target)!).turns &&
        !target.drag &&
        rootOf(nodeOf(target)!).element === space);
    return space.controls && inScene && !event.defaultPrevented;
  }

  space.addEventListener('pointerdown', (event) => {
    if (event.isPrimary) pointers.clear();
    moving &&= pointers.size > 0;
    if (event.button || !isOurs(event)) return;
    // Or a 2D camera around it would pan as well.
    event.preventDefault();
    space.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    // A quick drag can leave the space before its first move.
    const { signal } = (pressed ??= new AbortController());
    space.ownerDocument.addEventListener('pointermove', move, { signal });
    space.ownerDocument.addEventListener('pointerup', release, { signal });
    space.ownerDocument.addEventListener('pointercancel', release, { signal });
  });

  function release({ pointerId }: PointerEvent): void {
    pointers.delete(pointerId);
    if (pointers.size) return;
    pressed?.abort();
    pressed = undefined;
  }

  function move(event: PointerEvent): void {
    const { pointerId, clientX: x, clientY: y } = event;
    if (!event.buttons) release(event);
    const last = pointers.get(pointerId);
    if (!last || !(moving ||= Math.hypot(x - last.x, y - last.y) >= SLOP)) return;
    // This also keeps the release from being a click on a solid.
    space.setPointerCapture(pointerId);
    const other = [...pointers.values()].find((point) => point !== last);
    pointers.set(pointerId, { x, y });
    if (!other) return orbit((last.x - x) * DEGREES_PER_PIXEL, (y - last.y) * DEGREES_PER_PIXEL);
    orbit(
      0,
      0,
      Math.hypot(x - other.x, y - other.y) / Math.hypot(last.x - other.x, last.y - other.y) || 1,
    );
  }

  space.addEventListener(
    'wheel',
    (event) => {
      if (!isOurs(event)) return;
      event.preventDefault();
      orbit(0, 0, Math.exp(-event.deltaY * (event.deltaMode ? 0.03 : 0.001)));
    },
    { passive: false },
  );
  space.addEventListener('keydown', (event) => {
    const change = KEYS[event.key];
    if (!change || event.ctrlKey || event.metaKey || event.altKey || !isOurs(event)) return;
    event.preventDefault();
    orbit(...change);
  });
}
