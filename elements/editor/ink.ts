import type { getStroke } from 'perfect-freehand';
import {
  type DrawContext,
  type Drawing,
  listOf,
  NODE,
  type Outline,
  PathBuilder,
  points,
  polylineOutline,
  ratio,
  size,
  stageOf,
} from '../../src/core/extension.ts';
import { tidy } from '../../src/editor/reshape.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

let strokeOf: typeof getStroke | undefined;

/** What a pointer with no sensor reports while it is down. */
const DEFAULT_PRESSURE = 0.5;

/**
 * A freehand stroke, which is wider where it was pressed harder. It is painted with its `fill`.
 *
 * @tag nc-ink
 */
export class NcInk extends NcShape {
  /** The x and y of each point in turn, in px from `x`, `y`. */
  @attribute(points, []) declare points: readonly number[];
  /** From 0 to 1: the pressure at each point. Unset, it thins where its points are far apart. */
  @attribute(listOf(ratio)) declare pressures: readonly number[] | undefined;
  /** Its width at half pressure, in px. */
  @attribute(size, 6) declare thickness: number;
  /** From 0 to 1: how much pressure changes its width. */
  @attribute(ratio, 0.5) declare thinning: number;
  /** From 0 to 1: how much of a hand's shake is taken out. */
  @attribute(ratio, 0.5) declare smoothing: number;

  /**
   * Adds the points of a pointer event, and a pen's pressure. It has to be in a canvas.
   *
   * @example
   * canvas.addEventListener('pointermove', (event) => event.buttons && ink.trace(event));
   */
  trace(event: PointerEvent): void {
    if (!stageOf(this))
      throw new Error('<nc-ink> can trace a pointer only while it is in a canvas');
    const coalesced = event.getCoalescedEvents?.() ?? [];
    const samples = coalesced.length ? coalesced : [event];
    const added = samples.flatMap((sample) => {
      const { x, y } = this.fromClient(sample);
      return [tidy(x, 2), tidy(y, 2)];
    });
    if (event.pointerType === 'pen' || this.pressures) {
      const before = this.pressures ?? Array(this.points.length / 2).fill(DEFAULT_PRESSURE);
      this.pressures = [...before, ...samples.map(({ pressure }) => tidy(pressure, 2))];
    }
    this.points = [...this.points, ...added];
  }

  protected outline(): Outline {
    const { points, pressures, thickness, thinning, smoothing } = this;
    if (!strokeOf) return polylineOutline(points);
    const samples = Array.from({ length: points.length / 2 }, (_, i) => [
      points[2 * i],
      points[2 * i + 1],
      pressures?.[i] ?? DEFAULT_PRESSURE,
    ]);
    return curveAround(
      strokeOf(samples, {
        size: thickness,
        thinning,
        streamline: smoothing,
        simulatePressure: !pressures,
        last: true,
      }),
    );
  }

  protected override draw(context: DrawContext): Drawing {
    const [given, needed] = [this.pressures?.length, this.points.length / 2];
    if (given === undefined || given === needed) this[NODE].clearFault('samples');
    else this[NODE].fault('samples', `has ${needed} points, but pressures for ${given}`);
    if (strokeOf) return super.draw(context);
    context.waitFor(import('perfect-freehand').then((loaded) => (strokeOf = loaded.getStroke)));
    return { outline: this.outline(), primitives: [] };
  }
}

/** A closed curve through the middles of a polygon's sides. */
function curveAround(corners: readonly (readonly number[])[]): Outline {
  if (!corners.length) return polylineOutline([]);
  const middleAfter = (i: number): [number, number] => {
    const [from, to] = [corners.at(i)!, corners[(i + 1) % corners.length]];
    return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  };
  const path = new PathBuilder().moveTo(...middleAfter(-1));
  corners.forEach(([x, y], i) => path.quadraticTo(x, y, ...middleAfter(i)));
  return path.close().build();
}
