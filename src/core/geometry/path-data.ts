import { RADIANS_PER_DEGREE } from '../math/matrix.ts';
import type { PathOutline } from './outline.ts';
import { PathBuilder } from './path-builder.ts';
import { PathReader } from './path-reader.ts';

/** Each command's arguments: `x` and `y` can be relative, `n` is a number and `f` a flag. */
const ARGUMENTS: Partial<Record<string, string>> = {
  M: 'xy',
  L: 'xy',
  H: 'x',
  V: 'y',
  C: 'xyxyxy',
  S: 'xyxy',
  Q: 'xyxy',
  T: 'xy',
  A: 'nnnffxy',
  Z: '',
};

let offered: [text: string, outline: PathOutline] | undefined;

/**
 * Spares the next `parsePathData` of this text its work, as when an element is about to be given it.
 *
 * @example
 * offerPathData(data, parsePathData(data));
 * element.setAttribute('d', data);
 */
export function offerPathData(text: string, outline: PathOutline): void {
  offered = [text, outline];
}

/**
 * Parses SVG path data.
 * @throws SyntaxError naming the place where the data stops making sense.
 *
 * @example
 * const arch = parsePathData('M0 40Q40 -40 80 40Z');
 */
export function parsePathData(text: string): PathOutline {
  const [known, outline] = offered ?? [];
  offered = undefined;
  if (known === text) return outline!;
  const path = new PathBuilder();
  tracePathData(text, path);
  return path.build();
}

/**
 * Traces SVG path data for as long as it makes sense. `traced` is told where each command ends.
 * @throws SyntaxError as `parsePathData` does.
 *
 * @example
 * const path = new PathBuilder();
 * tracePathData('M0 0h10', path);
 * path.x; // 10
 */
export function tracePathData(
  text: string,
  path: PathBuilder,
  traced?: (end: number) => void,
): void {
  const reader = new PathReader(text.trimEnd());
  const fail = (missing: string): never => {
    throw new SyntaxError(`${missing} is missing after character ${reader.position}`);
  };

  let letter = '';
  let previous = '';
  let control: number[] = [];
  const mirrored = (after: string): [number, number] =>
    after.includes(previous)
      ? [2 * path.x - control.at(-4)!, 2 * path.y - control.at(-3)!]
      : [path.x, path.y];

  while (!reader.isDone) {
    letter = reader.letter() ?? letter;
    const command = letter.toUpperCase();
    if (!previous && command !== 'M') fail('the opening M');
    const relative = letter !== command;
    const kinds = ARGUMENTS[command] ?? fail('a command');
    const n: number[] = [];
    for (let i = 0; i < kinds.length; i++) {
      const kind = kinds[i];
      const value = kind === 'f' ? reader.flag() : reader.number();
      if (!Number.isFinite(value)) fail(kind === 'f' ? 'an arc flag' : 'a number');
      n.push(
        !relative ? value : kind === 'x' ? value + path.x : kind === 'y' ? value + path.y : value,
      );
    }

    if (command === 'S') n.unshift(...mirrored('CS'));
    if (command === 'T') n.unshift(...mirrored('QT'));
    control = n;
    previous = command;

    if (command === 'M') {
      path.moveTo(n[0], n[1]);
      letter = relative ? 'l' : 'L';
    } else if (command === 'Z') {
      path.close();
      letter = '';
    } else if (command === 'H') path.lineTo(n[0], path.y);
    else if (command === 'V') path.lineTo(path.x, n[0]);
    else if (command === 'L') path.lineTo(n[0], n[1]);
    else if (command === 'A') arcToPoint(path, n);
    else if (n.length === 4) path.quadraticTo(n[0], n[1], n[2], n[3]);
    else path.cubicTo(n[0], n[1], n[2], n[3], n[4], n[5]);
    traced?.(reader.position);
  }
}

/** Finds the centre of an SVG arc in the space where its ellipse is the unit circle. */
function arcToPoint(path: PathBuilder, [rx, ry, rotation, large, clockwise, x, y]: number[]): void {
  if (x === path.x && y === path.y) return;
  const cos = Math.cos(rotation * RADIANS_PER_DEGREE);
  const sin = Math.sin(rotation * RADIANS_PER_DEGREE);
  const [halfX, halfY] = [(path.x - x) / 2, (path.y - y) / 2];
  const u = (cos * halfX + sin * halfY) / Math.abs(rx);
  const v = (cos * halfY - sin * halfX) / Math.abs(ry);
  const halfChord = Math.hypot(u, v);
  if (!Number.isFinite(halfChord + 1 / halfChord ** 2)) {
    path.lineTo(x, y);
    return;
  }
  // Radii too small to span the chord grow until they do.
  const growth = Math.max(1, halfChord);
  const offset = (large === clockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / halfChord ** 2 - 1));
  const [centreU, centreV] = [offset * v, -offset * u];
  const start = Math.atan2(v - centreV, u - centreU) / RADIANS_PER_DEGREE;
  const end = Math.atan2(-v - centreV, -u - centreU) / RADIANS_PER_DEGREE;
  const sweep = clockwise ? (end - start + 360) % 360 : (end - start - 360) % 360;
  const [alongX, alongY] = [centreU * Math.abs(rx), centreV * Math.abs(ry)];
  path.arc(
    x + halfX + cos * alongX - sin * alongY,
    y + halfY + sin * alongX + cos * alongY,
    Math.abs(rx) * growth,
    Math.abs(ry) * growth,
    start,
    sweep,
    rotation,
  );
}
