import {
  keyword,
  length,
  type Outline,
  PathBuilder,
  polylineOutline,
  size,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * An arrow between two points, which count from `x`, `y`.
 *
 * @tag nc-arrow
 */
export class NcArrow extends NcShape {
  /** The start's x, in px. */
  @attribute(length, 0) declare x1: number;
  /** The start's y, in px. */
  @attribute(length, 0) declare y1: number;
  /** The end's x, in px. */
  @attribute(length, 0) declare x2: number;
  /** The end's y, in px. */
  @attribute(length, 0) declare y2: number;
  /** Which ends have a head. */
  @attribute(keyword('end', 'start', 'both'), 'end') declare heads: 'end' | 'start' | 'both';
  /** Length of a head, and how much wider it is than the shaft, in px. */
  @attribute(size, 12) declare headSize: number;
  /** Width of the shaft, in px. At 0 the arrow is stroked, as a line is; above that it is filled. */
  @attribute(size, 0) declare thickness: number;

  protected override get form(): 'area' | 'line' {
    return this.thickness ? 'area' : 'line';
  }

  protected outline(): Outline {
    const { x1, y1, x2, y2, heads, headSize, thickness } = this;
    const span = Math.hypot(x2 - x1, y2 - y1);
    if (!span) return polylineOutline([]);
    const [cos, sin] = [(x2 - x1) / span, (y2 - y1) / span];
    const head = Math.min(headSize, heads === 'both' ? span / 2 : span);
    const [shaft, barb] = [thickness / 2, (thickness + headSize) / 2];

    /** The x and y of one end's corners, from one side of the shaft to the other. */
    const cornersOf = (x: number, y: number, sign: number, pointed: boolean): number[] => {
      const at = (back: number, aside: number): number[] => [
        x - sign * (back * cos - aside * sin),
        y - sign * (back * sin + aside * cos),
      ];
      if (!pointed) return thickness ? [...at(0, shaft), ...at(0, -shaft)] : [];
      const tip = [...at(head, barb), x, y, ...at(head, -barb)];
      return thickness ? [...at(head, shaft), ...tip, ...at(head, -shaft)] : tip;
    };
    const ends = [cornersOf(x1, y1, -1, heads !== 'end'), cornersOf(x2, y2, 1, heads !== 'start')];
    if (thickness) return polylineOutline(ends.flat(), true);
    const path = new PathBuilder().moveTo(x1, y1).lineTo(x2, y2);
    for (const [a, b, c, d, e, f] of ends.filter((end) => end.length)) {
      path.moveTo(a, b).lineTo(c, d).lineTo(e, f);
    }
    return path.build();
  }
}
