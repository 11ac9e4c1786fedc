import {
  addModifier,
  denoise,
  type DrawContext,
  type Drawing,
  ellipseOutline,
  flag,
  IDENTITY,
  inflate,
  invisibleArea,
  keyword,
  MEASURE,
  MODIFIER_ORDER,
  NODE,
  type Outline,
  outlineBounds,
  OVERLAY,
  type Point,
  ratio,
  restrict,
  size,
  SIZING,
  type SizingMode,
  text,
  TRANSFORM,
} from '../../src/core/extension.ts';
import { bodyOf, FOLLOWS } from '../../src/editor/diagram/body.ts';
import { exitPoint, type Side, SIDES, terminalOf } from '../../src/editor/diagram/terminal.ts';
import { type Dependencies, follow } from '../../src/editor/diagram/tracker.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';
import { isSelector } from '../motion/reference.ts';

/** The px around a port in which it still takes a press. */
const REACH = 7;

/**
 * A place on its parent's outline where connectors end, and from which the user can draw one.
 * `x` and `y` shift it from there.
 *
 * @tag nc-port
 * @fires {CustomEvent<ConnectDetail>} nc-connectstart - The user is about to draw a connector from it. Cancel it to refuse that.
 * @fires {CustomEvent<ConnectDetail>} nc-connect - The user has drawn a connector from it. Cancel it to have that removed.
 * @cssstate dragover - The end of a connector that it would take is being held over it.
 */
export class NcPort extends NcShape {
  /** The side of its parent that it is on, and that connectors leave by. */
  @attribute(keyword('top', 'right', 'bottom', 'left'), 'right') declare side: Side;
  /** From 0 to 1: how far along that side it is, from the left or the top. */
  @attribute(ratio, 0.5) declare offset: number;
  /** Radius, in px. */
  @attribute(size, 5) declare radius: number;
  /** A selector for what the user can connect it to. Unset, that is anything. */
  @attribute(restrict(text, 'a selector', isSelector)) declare accepts: string | undefined;
  /** The user can connect nothing to it or from it. */
  @attribute(flag, false) declare disabled: boolean;

  readonly [OVERLAY] = true;

  /** @internal */
  readonly [FOLLOWS] = true;
  #place: Point = { x: 0, y: 0 };

  constructor() {
    super();
    follow({ node: this[NODE], early: true, place: () => this.#follow() });
    addModifier(this[NODE], {
      order: MODIFIER_ORDER.layout,
      apply: (matrix) => {
        matrix.e += this.#place.x;
        matrix.f += this.#place.y;
      },
    });
  }

  override get [SIZING](): SizingMode {
    return 'none';
  }

  override [MEASURE](): Outline {
    return this.outline();
  }

  /**
   * Whether it takes a press at a point of its own space.
   * @internal
   */
  reaches({ x, y }: Point): boolean {
    return !this.disabled && Math.hypot(x, y) <= this.radius + REACH;
  }

  protected override get defaultCursor(): string {
    return this.disabled ? '' : 'crosshair';
  }

  protected outline(): Outline {
    return ellipseOutline(0, 0, this.radius);
  }

  protected override draw(context: DrawContext): Drawing {
    const drawing = super.draw(context);
    if (this.disabled) return drawing;
    const bounds = inflate(outlineBounds(drawing.outline), REACH);
    const around = invisibleArea(bounds, (point) => this.reaches(point));
    return { ...drawing, primitives: [...drawing.primitives, around] };
  }

  #follow(): Dependencies {
    const parent = this[NODE].parent!;
    const body = terminalOf(bodyOf(parent), IDENTITY);
    const { minX, minY, maxX, maxY } = body.box;
    const direction = SIDES[this.side];
    const inside = direction.x
      ? { x: body.centre.x, y: minY + this.offset * (maxY - minY) }
      : { x: minX + this.offset * (maxX - minX), y: body.centre.y };
    const exit = exitPoint(body, direction, inside);
    const [x, y] = [denoise(exit.x), denoise(exit.y)];
    if (x !== this.#place.x || y !== this.#place.y) this[NODE].mark(TRANSFORM);
    this.#place = { x, y };
    return { shapes: [parent] };
  }
}
