import {
  addModifier,
  type Batch,
  box,
  type Box,
  boxOutline,
  createPart,
  type DrawContext,
  type Drawing,
  ellipseOutline,
  flattenPath,
  GEOMETRY,
  IDENTITY,
  include,
  inkBounds,
  invert,
  type Matrix,
  MODIFIER_ORDER,
  type Outline,
  type Paint,
  pathPrimitive,
  type PathPrimitive,
  type Point,
  polylineOutline,
  rectOutline,
  type SceneNode,
  solidPen,
  type Stroke,
  toPathOutline,
  TRANSFORM,
  transformPoint,
} from '../core/extension.ts';
import type { Handle, HandleOptions } from './frame.ts';

/** What shows a selection. All of it is in CSS pixels of the canvas, so that no zoom changes its size. */
export interface Marks {
  /** Each leads from the unit square. */
  readonly frames: readonly Matrix[];
  readonly handles: readonly [Handle, Point][];
  readonly look: Pick<HandleOptions, 'size' | 'radius'>;
  readonly guides: readonly Matrix[];
  /** The points along each connector. */
  readonly routes: readonly number[][];
  readonly marquee?: Box;
}

export function routeOf({ outline }: SceneNode, toCss: Matrix): number[] {
  const [chain] = outline ? flattenPath(toPathOutline(outline)) : [];
  const points = chain?.points.map(({ x, y }) => transformPoint(toCss, x, y)) ?? [];
  return points.flatMap(({ x, y }) => [x, y]);
}

function squareUnder(frame: Matrix): Outline {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([x, y]) => transformPoint(frame, x, y));
  return polylineOutline(
    corners.flatMap(({ x, y }) => [x, y]),
    true,
  );
}

/** Draws a selection's frame, handles and guides above the whole scene. */
export class SelectionMarks {
  readonly #part: SceneNode;
  #marks: Marks = { frames: [], handles: [], look: { size: 0, radius: 0 }, guides: [], routes: [] };
  #fromCss: Matrix = IDENTITY;
  #shown = '';

  constructor(owner: SceneNode) {
    this.#part = createPart(owner, (context) => this.#draw(context));
    this.#part.portal = true;
    addModifier(this.#part, {
      order: MODIFIER_ORDER.own,
      apply: (transform) => Object.assign(transform, this.#fromCss),
    });
  }

  /** `toCss` leads from the owner's space. Returns whether that is a change. */
  show(marks: Marks, toCss: Matrix): boolean {
    const shown =
      marks.frames.length || marks.handles.length || marks.routes.length || marks.marquee
        ? JSON.stringify([marks, toCss])
        : '';
    if (shown === this.#shown) return false;
    this.#shown = shown;
    this.#marks = marks;
    this.#fromCss = invert(toCss) ?? IDENTITY;
    this.#part.mark(GEOMETRY | TRANSFORM);
    return true;
  }

  #draw(context: DrawContext): Drawing | undefined {
    if (!this.#shown) return;
    const { frames, handles, look, guides, routes, marquee } = this.#marks;
    const { accent, danger, surface } = context.style;
    const paint = (color: string): Paint => context.paint(color, box(0, 0, 1, 1))!;
    const pen = (color: string, width: number): Stroke => ({
      ...solidPen(width),
      join: 'round',
      paint: paint(color),
    });
    const tint = (percent: number): string =>
      `color-mix(in srgb, ${accent} ${percent}%, transparent)`;
    const half = look.size / 2;
    const knob = ([{ turns, corner, adds, isCurrent }, { x, y }]: [
      Handle,
      Point,
    ]): PathPrimitive[] => {
      if (corner !== undefined) {
        const dot = ellipseOutline(x, y, adds ? half - 1 : half + 1);
        return [
          pathPrimitive(dot, paint(isCurrent ? accent : surface), pen(accent, adds ? 1 : 1.5)),
        ];
      }
      const top = transformPoint(frames[0], 0.5, 0);
      const outline = turns
        ? ellipseOutline(x, y, half + 1)
        : rectOutline(x - half, y - half, look.size, look.size, look.radius);
      const stalk = turns
        ? [pathPrimitive(polylineOutline([top.x, top.y, x, y]), null, pen(accent, 1))]
        : [];
      return [...stalk, pathPrimitive(outline, paint(surface), pen(accent, 1.5))];
    };
    const primitives = [
      ...guides.map((guide) => pathPrimitive(squareUnder(guide), null, pen(danger, 1))),
      ...routes.map((route) => pathPrimitive(polylineOutline(route), null, pen(tint(30), 8))),
      ...frames.map((frame, i) =>
        pathPrimitive(squareUnder(frame), null, pen(accent, i ? 1 : 1.5)),
      ),
      ...handles.toReversed().flatMap(knob),
      ...(marquee ? [pathPrimitive(boxOutline(marquee), paint(tint(12)), pen(accent, 1))] : []),
    ];
    const bounds = primitives.reduce((all, primitive) => include(all, inkBounds(primitive)), box());
    // As a batch they take no pointer, so what lies under a frame's edge can still be picked.
    const render: Batch['render'] = (renderer, toDevice, opacity) => {
      for (const primitive of primitives) renderer.draw(primitive, toDevice, opacity);
    };
    return { outline: boxOutline(bounds), primitives: [{ kind: 'batch', bounds, render }] };
  }
}
