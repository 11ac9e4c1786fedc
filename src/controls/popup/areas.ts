import {
  box,
  type Box,
  flatAncestors,
  IDENTITY,
  includePoint,
  intersection,
  invert,
  isEmpty,
  type Matrix,
  type Rect,
  rectOfBox,
  type Stage,
  transformBox,
  windowOf,
  boxOfRect,
} from '../../core/extension.ts';

/** Where a popup can go. */
export interface Areas {
  readonly canvas: Rect;
  /** What the user can see of the canvas; all of it if that is nothing. */
  readonly seen: Rect;
  /** The window, or the canvas while that is out of sight. */
  readonly window: Rect;
}

/** The areas around a canvas, in the space from which `toScene` leads. */
export function areasOf(stage: Stage, toScene: Matrix = IDENTITY): Areas {
  const inSpace = (bounds: Box): Rect =>
    rectOfBox(transformBox(invert(toScene) ?? IDENTITY, bounds));
  const { visible } = stage.viewport;
  const view = viewOf(stage.element);
  const uncut = clipsAround(stage.element).reduce((all, clip) => intersection(all, clip), view);
  const seen = isEmpty(uncut) ? uncut : intersection(visible, fromWindow(stage, rectOfBox(uncut)));
  const canvas = inSpace(visible);
  if (!(seen.maxX > seen.minX && seen.maxY > seen.minY))
    return { canvas, seen: canvas, window: canvas };
  return { canvas, seen: inSpace(seen), window: inSpace(fromWindow(stage, rectOfBox(view))) };
}

/** The box in the scene around a rectangle of the window. */
export function fromWindow(stage: Stage, { x, y, width, height }: Rect): Box {
  const bounds = box();
  const toScene = stage.projection().multiply(stage.viewport.toCss).inverse();
  for (const left of [x, x + width]) {
    for (const top of [y, y + height]) {
      const corner = toScene.transformPoint({ x: left, y: top });
      includePoint(bounds, corner.x / corner.w, corner.y / corner.w);
    }
  }
  return bounds;
}

/** Without scrollbars, an on-screen keyboard, or what a pinch has pushed out. */
function viewOf(element: Element): Box {
  const { visualViewport: view, innerWidth, innerHeight } = windowOf(element);
  if (!view) return box(0, 0, innerWidth, innerHeight);
  return boxOfRect({
    x: view.offsetLeft,
    y: view.offsetTop,
    width: view.width,
    height: view.height,
  });
}

function clipsAround(canvas: Element): Box[] {
  const { body, documentElement } = canvas.ownerDocument;
  return flatAncestors(canvas)
    .slice(1)
    .filter((up) => up !== body && up !== documentElement && clips(up))
    .map((up) => boxOfRect(up.getBoundingClientRect()));
}

function clips(element: Element): boolean {
  const { overflow, display } = getComputedStyle(element);
  return /auto|scroll|hidden|clip/.test(overflow) && display !== 'contents' && display !== 'inline';
}
