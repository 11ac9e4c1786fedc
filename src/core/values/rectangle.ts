import type { Rect } from '../math/box.ts';
import { length, listOf, type ValueType } from './values.ts';

export const rectangle: ValueType<Rect> = {
  expected: 'x, y, width and height',
  parse(value) {
    const given = value as Rect;
    const list = listOf(length).parse(
      given.width === undefined ? value : [given.x, given.y, given.width, given.height],
    );
    const [x, y, width, height] = list?.length === 4 ? list : [];
    return width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
  },
  format: ({ x, y, width, height }) => [x, y, width, height].join(' '),
};
