import {
  box,
  type Box,
  clamp,
  matrix,
  type Matrix,
  type Point,
  RADIANS_PER_DEGREE,
  type Rect,
  rectOfBox,
  type Size,
  transformBox,
  transformPoint,
} from '../../core/extension.ts';

/** Where a camera looks. */
export interface View extends Point {
  readonly zoom: number;
  readonly rotation: number;
}

/** From a distance on screen to the same distance in the world. */
function screenToWorld({ zoom, rotation }: View): Matrix {
  const [cos, sin] = [
    Math.cos(rotation * RADIANS_PER_DEGREE),
    Math.sin(rotation * RADIANS_PER_DEGREE),
  ];
  return matrix(cos / zoom, sin / zoom, -sin / zoom, cos / zoom);
}

function worldToScreen({ zoom, rotation }: View): Matrix {
  return screenToWorld({ x: 0, y: 0, zoom: 1 / zoom, rotation: -rotation });
}

/** The box around all that a view shows through a port. */
export function visibleBox(view: View, { width, height }: Size): Box {
  const toWorld = { ...screenToWorld(view), e: view.x, f: view.y };
  return transformBox(toWorld, box(-width / 2, -height / 2, width / 2, height / 2));
}

/** The nearest centre that shows nothing outside the bounds. Bounds too small for that are centred. */
export function centreWithin(view: View, port: Size, bounds: Rect): Point {
  const seen = rectOfBox(visibleBox({ ...view, x: 0, y: 0 }, port));
  const along = (at: number, start: number, length: number, shown: number): number =>
    shown > length ? start + length / 2 : clamp(at, start + shown / 2, start + length - shown / 2);
  return {
    x: along(view.x, bounds.x, bounds.width, seen.width),
    y: along(view.y, bounds.y, bounds.height, seen.height),
  };
}

/** The nearest centre that has a point inside a zone, which is in screen px about the middle. */
export function centreKeeping(view: View, point: Point, zone: Size): Point {
  const { x, y } = transformPoint(worldToScreen(view), point.x - view.x, point.y - view.y);
  const [keptX, keptY] = [
    clamp(x, -zone.width / 2, zone.width / 2),
    clamp(y, -zone.height / 2, zone.height / 2),
  ];
  if (keptX === x && keptY === y) return view;
  const kept = transformPoint(screenToWorld(view), keptX, keptY);
  return { x: point.x - kept.x, y: point.y - kept.y };
}

/** The zoom at which a box of the world just fits in a port, or just covers it. */
export function zoomToFit(view: View, port: Size, content: Box, cover: boolean): number {
  const { width, height } = rectOfBox(transformBox(worldToScreen({ ...view, zoom: 1 }), content));
  const zoom = (cover ? Math.max : Math.min)(port.width / width, port.height / height);
  return zoom > 0 && zoom < Infinity ? zoom : view.zoom;
}
