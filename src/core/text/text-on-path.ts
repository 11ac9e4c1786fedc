import { fillContains } from '../geometry/contains.ts';
import type { PathMeasure } from '../geometry/path-measure.ts';
import { box, include, inflate, transformBox } from '../math/box.ts';
import { matrix, type Matrix, multiply, untransformPoint } from '../math/matrix.ts';
import { type Batch, inkBounds, type TextPrimitive } from '../primitives/primitives.ts';
import { measureText } from './measure.ts';
import { inVisualOrder } from './visual-order.ts';

/** The path's direction is taken over this many px to each side of a letter's middle. */
const STEP = 0.001;

type Placed = [letter: TextPrimitive, transform: Matrix];

/**
 * Bends a line of text, so that its x is the distance along a path and its y the distance to the
 * right of that. Letters beyond the path's ends are left out, unless it `loops`.
 *
 * @example
 * const [line] = placeText(context.text('Hello'), { x: 0, y: 0, width: 0 }, 'left', 'black');
 * const bent = bendText(line, new PathMeasure(outline), false);
 */
export function bendText(line: TextPrimitive, path: PathMeasure, loops: boolean): Batch {
  const { text, rect, ink, stroke, fill } = line;
  const { length } = path;
  const along = (distance: number): number =>
    loops ? ((distance % length) + length) % length : distance;
  const letters: Placed[] = [];
  let passed = '';
  for (const [segment, direction] of inVisualOrder(text, line.direction)) {
    const metrics = measureText(segment, line);
    const { width } = metrics;
    // Measuring all that comes before it keeps the kerning.
    const end = measureText((passed += segment), line).width;
    if (loops && end - width / 2 > length) break;
    const x = line.x + end - width;
    const middle = along(x + width / 2);
    if (!(middle >= 0 && middle <= length && width)) continue;
    const at = path.pointAt(middle);
    const [from, to] = [path.pointAt(middle - STEP), path.pointAt(middle + STEP)];
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const reach = box(
      x - metrics.actualBoundingBoxLeft,
      ink.minY,
      x + metrics.actualBoundingBoxRight,
      ink.maxY,
    );
    letters.push([
      { ...line, text: segment, direction, x, rect: { ...rect, x, width }, ink: inflate(reach, 2) },
      multiply(matrix(cos, sin, -sin, cos, at.x, at.y), matrix(1, 0, 0, 1, -x - width / 2)),
    ]);
  }
  // Every stroke goes first, or it would cover the letter before it.
  const marks =
    stroke && fill
      ? [{ fill: null, decoration: undefined }, { stroke: null }].flatMap((only) =>
          letters.map(([letter, m]): Placed => [{ ...letter, ...only }, m]),
        )
      : letters;
  return {
    kind: 'batch',
    bounds: letters.reduce(
      (all, [letter, m]) => include(all, transformBox(m, inkBounds(letter))),
      box(),
    ),
    render(renderer, toDevice, opacity) {
      for (const [letter, m] of marks) renderer.draw(letter, multiply(toDevice, m), opacity);
    },
    contains: ({ x, y }) =>
      letters.some(([letter, m]) =>
        fillContains(
          { ...letter.rect, type: 'rect', radii: null },
          'nonzero',
          untransformPoint(m, x, y),
        ),
      ),
  };
}
