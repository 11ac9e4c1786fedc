import {
  type Box,
  boxOfRect,
  clamp,
  type Grab,
  pathTo,
  type Point,
  protocolsOf,
  type SceneNode,
  SCROLLS,
  type Stage,
  windowOf,
} from '../../src/core/extension.ts';
import { clockOf } from '../../src/motion/clock.ts';
import { cameraOf } from './camera.ts';

/** Within this many px of an edge, a pointer moves the view. */
const ZONE = 32;
/** In px a second, at the edge and beyond it. */
const TOP_SPEED = 700;

/** From -1 to 1 on each axis: how hard a point presses against the edges of a box. */
function pressureOn({ minX, minY, maxX, maxY }: Box, { x, y }: Point): Point {
  const along = (at: number, min: number, max: number): number =>
    clamp((Math.max(0, at - max + ZONE) - Math.max(0, min + ZONE - at)) / ZONE, -1, 1);
  return { x: along(x, minX, maxX), y: along(y, minY, maxY) };
}

/** The same drag, but held at the edge of the view it pans the camera, or else scrolls what is around it. */
export function scrollingAtEdges(grab: Grab, stage: Stage, node: SceneNode): Grab {
  const clock = clockOf(stage);
  let latest: PointerEvent;

  /** Returns whether the pointer is at an edge. */
  function scroll(distance: number): boolean {
    const client = { x: latest.clientX, y: latest.clientY };
    const view = windowOf(stage.element);
    const camera = cameraOf(node);
    const scroller = pathTo(node.parent).findLast((up) => protocolsOf(up)[SCROLLS])?.element;
    const { x, y } = camera
      ? pressureOn(camera.portOnCanvas, stage.fromClient(client.x, client.y))
      : pressureOn(
          boxOfRect(
            scroller?.getBoundingClientRect() ??
              new DOMRect(0, 0, view.innerWidth, view.innerHeight),
          ),
          client,
        );
    if (!x && !y) return false;
    if (camera) camera.navigation.panBy({ x: x * distance, y: y * distance });
    else
      (scroller ?? view).scrollBy({ left: x * distance, top: y * distance, behavior: 'instant' });
    return true;
  }

  const ticker = {
    node,
    advance(dt: number): void {
      if (scroll(TOP_SPEED * dt))
        grab.move(stage.fromClient(latest.clientX, latest.clientY), latest);
      else clock.delete(ticker);
    },
  };
  return {
    element: grab.element,
    start: () => grab.start?.() ?? true,
    move(point, event) {
      latest = event;
      clock.add(ticker);
      grab.move(point, event);
    },
    end(cancelled) {
      clock.delete(ticker);
      grab.end?.(cancelled);
    },
    release: (clicked) => grab.release?.(clicked),
  };
}
