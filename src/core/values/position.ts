import type { Rect } from '../math/box.ts';
import type { Point } from '../math/matrix.ts';
import { evaluate } from './math.ts';
import { LENGTH_UNITS, split, type Units } from './syntax.ts';

const KEYWORDS: Partial<Record<string, string>> = {
  left: '0%',
  top: '0%',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

/**
 * Resolves a length, a percentage of `whole`, or CSS math over them; `NaN` if it is none.
 *
 * @example
 * resolveLength('calc(50% - 10px)', 200); // 90
 */
export function resolveLength(text: string, whole: number, units: Units = LENGTH_UNITS): number {
  return evaluate(text, { '': 1, ...units, '%': whole / 100 });
}

/**
 * Resolves a CSS position of one or two parts against a box. Keywords and percentages always
 * count from the box; plain lengths count from `zero`.
 *
 * @example
 * resolvePosition(['right', '10'], { x: 0, y: 0, width: 80, height: 40 }); // { x: 80, y: 10 }
 */
export function resolvePosition(parts: string[], box: Rect, zero: Point = { x: 0, y: 0 }): Point {
  let [first = 'center', second = 'center'] = parts;
  if (/top|bottom/.test(first) || /left|right/.test(second)) [first, second] = [second, first];
  if (parts.length > 2 || /top|bottom/.test(first) || /left|right/.test(second)) {
    return { x: NaN, y: NaN };
  }
  const along = (part: string, axis: 'x' | 'y', size: number): number => {
    const text = KEYWORDS[part] ?? part;
    return (text.includes('%') ? box : zero)[axis] + resolveLength(text, size);
  };
  return { x: along(first, 'x', box.width), y: along(second, 'y', box.height) };
}

/** The radii of a CSS circle or ellipse about `centre`, from its lengths or its extent keyword. */
export function resolveRadii(sizes: string[], circle: boolean, centre: Point, box: Rect): Point {
  const [first, second = first] = sizes;
  const toSide = (size: string, offset: number, whole: number): number =>
    size.includes('-side') || size.includes('-corner')
      ? nearestOrFarthest(size)(Math.abs(offset), Math.abs(whole - offset))
      : resolveLength(size, circle ? Math.hypot(box.width, box.height) / Math.SQRT2 : whole);
  const x = toSide(first, centre.x - box.x, box.width);
  const y = toSide(second, centre.y - box.y, box.height);
  const corner = first.includes('-corner');
  if (!circle) return corner ? { x: x * Math.SQRT2, y: y * Math.SQRT2 } : { x, y };
  const radius = corner ? Math.hypot(x, y) : nearestOrFarthest(first)(x, y);
  return { x: radius, y: radius };
}

function nearestOrFarthest(keyword: string): typeof Math.min {
  return keyword.startsWith('closest') ? Math.min : Math.max;
}

/** The words before and after a keyword, as in `circle 20px at center`. */
export function splitAt(text: string, keyword: string): [before: string[], after: string[]] {
  const words = split(text);
  const index = words.indexOf(keyword);
  return index < 0 ? [words, []] : [words.slice(0, index), words.slice(index + 1)];
}

/** Whether a position or clip has to be resolved again when its element's box changes. */
export function dependsOnBox(text: string | undefined): boolean {
  return !!text && !/^(?:path\(|(?:xywh|rect|polygon)\([^%]*$|[\d\s.px-]+$)/i.test(text);
}
