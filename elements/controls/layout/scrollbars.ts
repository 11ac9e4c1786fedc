import { type Border, drawBorder } from '../../../src/controls/layout/border.ts';
import {
  boxOfRect,
  createPart,
  type DrawContext,
  type Drawing,
  GEOMETRY,
  inflate,
  NODE,
  pathPrimitive,
  type Point,
  type Rect,
  rectOfBox,
  rectOutline,
  type SceneNode,
  type Size,
  trackDrag,
} from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';
import { mix } from '../skins/common.ts';

/** What the bars show, in the space of the content. */
export interface Scrolled {
  readonly view: Rect;
  readonly content: Rect;
  readonly border?: Border;
  readonly radius?: number | readonly number[];
}

interface Bar {
  readonly axis: 'x' | 'y';
  readonly lane: Rect;
  readonly thumb: Rect;
  /** Pixels of content for each pixel that the thumb moves. */
  readonly gearing: number;
}

const LANE = 12;
const THUMB = 6;
const SHORTEST_THUMB = 24;
const SIDE: Record<'x' | 'y', keyof Size> = { x: 'width', y: 'height' };

/** Draws a scroller's bars and border over its content, and lets the mouse drag the bars. */
export class Scrollbars {
  readonly #part: SceneNode;
  readonly #measure: () => Scrolled;
  #grip: { bar: Bar; from: number; offset: number } | undefined;

  constructor(
    element: NcElement,
    measure: () => Scrolled,
    scrollTo: (axis: 'x' | 'y', offset: number) => void,
  ) {
    this.#measure = measure;
    this.#part = createPart(element[NODE], (context) => this.#draw(context));
    this.#part.zIndex = Number.MAX_SAFE_INTEGER;
    const pointOf = ({ localX, localY }: PointerEvent): Point => ({ x: localX, y: localY });
    const drag = trackDrag(element, {
      start: (event) => {
        const at = pointOf(event);
        const bar = this.#bars().find(
          ({ lane }) => contains(lane, at, 'x') && contains(lane, at, 'y'),
        );
        if (!bar || event.pointerType === 'touch') return false;
        const { axis, thumb } = bar;
        // A press beside the thumb takes hold of its middle.
        const held = contains(thumb, at, axis) ? at[axis] : thumb[axis] + thumb[SIDE[axis]] / 2;
        const offset = measure().view[axis];
        this.#grip = { bar, from: held - offset, offset };
        this.#part.mark(GEOMETRY);
        return true;
      },
      move: (event) => {
        const { bar, from, offset } = this.#grip!;
        scrollTo(
          bar.axis,
          offset + (pointOf(event)[bar.axis] - measure().view[bar.axis] - from) * bar.gearing,
        );
      },
      end: () => {
        this.#grip = undefined;
        this.#part.mark(GEOMETRY);
      },
    });
    element.addController(drag);
  }

  update(): void {
    this.#part.mark(GEOMETRY);
  }

  #bars(): Bar[] {
    const { view, content, border } = this.#measure();
    const inner = border ? rectOfBox(inflate(boxOfRect(view), -border.width)) : view;
    const edge = this.#part.style.direction === 'rtl' ? inner.x : inner.x + inner.width - LANE;
    const lanes = {
      x: { ...inner, y: inner.y + inner.height - LANE, height: LANE },
      y: { ...inner, x: edge, width: LANE },
    };
    return (['y', 'x'] as const).flatMap((axis) => {
      const side = SIDE[axis];
      const range = content[side] - view[side];
      if (range < 1) return [];
      const inset = (LANE - THUMB) / 2;
      const room = inner[side] - 2 * inset;
      const length = Math.min(room, Math.max(SHORTEST_THUMB, (room * view[side]) / content[side]));
      const gearing = range / Math.max(1, room - length);
      const lane = lanes[axis];
      const thumb = {
        x: lane.x + inset,
        y: lane.y + inset,
        width: THUMB,
        height: THUMB,
        [side]: length,
      };
      thumb[axis] += (view[axis] - content[axis]) / gearing;
      return { axis, lane, thumb, gearing };
    });
  }

  #draw(context: DrawContext): Drawing {
    const primitives = this.#bars().flatMap(({ axis, lane, thumb }) => {
      const color = mix(context.style.text, this.#grip?.bar.axis === axis ? 60 : 32);
      return [
        pathPrimitive(rectOutline(lane.x, lane.y, lane.width, lane.height), '#0000'),
        pathPrimitive(
          rectOutline(thumb.x, thumb.y, thumb.width, thumb.height, THUMB),
          context.paint(color, boxOfRect(thumb)),
        ),
      ];
    });
    const { view, border, radius } = this.#measure();
    const edge = drawBorder(
      border,
      rectOutline(view.x, view.y, view.width, view.height, radius),
      context,
    );
    return { outline: rectOutline(0, 0, 0, 0), primitives: [...primitives, ...edge] };
  }
}

function contains(rect: Rect, point: Point, axis: 'x' | 'y'): boolean {
  return point[axis] >= rect[axis] && point[axis] <= rect[axis] + rect[SIDE[axis]];
}
