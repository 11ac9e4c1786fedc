import {
  colorEntries,
  count,
  countBetween,
  cssTypes,
  length,
  listOf,
  restrict,
  text,
  type ValueType,
} from '../../src/core/extension.ts';

/** A point or a direction: x to the right, y down and z towards the viewer. */
export interface Point3d {
  x: number;
  y: number;
  z: number;
}

export const toPoint3d = ([x, y, z]: readonly number[]): Point3d => ({ x, y, z });

const lengths = listOf(length);
const unpack = (entry: unknown): unknown =>
  entry && typeof entry === 'object' && 'z' in entry
    ? [(entry as Point3d).x, (entry as Point3d).y, entry.z]
    : entry;

/** Text, a flat list, or a list of `[x, y, z]` or of `{ x, y, z }`. */
export const triples = restrict(
  {
    ...lengths,
    parse: (value) => lengths.parse(Array.isArray(value) ? value.map(unpack) : unpack(value)),
  },
  'the x, y and z of each point',
  (list) => list.length % 3 === 0,
);

export const triple = restrict(triples, 'x, y and z', (list) => list.length === 3);

export const segments = countBetween(3, 256);

const indices = restrict(listOf(count), '', (list) => list.length > 0);

export const faceList: ValueType<readonly (readonly number[])[]> = {
  expected: 'lists of vertex numbers, such as "0 1 2, 0 2 3"',
  parse(value) {
    const faces = (
      Array.isArray(value)
        ? value
        : text
            .parse(value)
            ?.split(/[,;]/)
            .filter((face) => face.trim())
    )?.map((face) => indices.parse(face));
    return faces?.includes(undefined) ? undefined : (faces as number[][]);
  },
  format: (faces) => faces.map((face) => face.join(' ')).join(', '),
};

/** An entry's face name, if it has one, and its colour. */
export const FACE_COLOR = /^(?:(front|back|left|right|top|bottom|side):)?(.*)/is;

export const faceColorList: ValueType<readonly string[]> = {
  expected: 'colours, each of which may follow a face name, as in "top: gold"',
  parse(value) {
    const entries = colorEntries(value);
    const valid = entries
      ?.map((entry) => FACE_COLOR.exec(entry)![2])
      .every((paint) => /^none$/i.test(paint) || cssTypes.color.parse(paint));
    return valid ? entries : undefined;
  },
  format: (entries) => entries.join(' '),
};
