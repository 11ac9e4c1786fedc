import {
  box,
  type CustomPrimitive,
  include,
  inkBounds,
  type Primitive,
} from '../core/extension.ts';
import { covers } from './covers.ts';

/**
 * A primitive of your own. A renderer that knows it draws it in `drawCustom`. All others draw
 * `fallback`, which also gives it its bounds and takes the pointer.
 *
 * @example
 * customPrimitive('marker', { label: 'A' }, [pathPrimitive(ellipseOutline(0, 0, 4), 'red')]);
 */
export function customPrimitive<Data>(
  name: string,
  data: Data,
  fallback: readonly Primitive[],
): CustomPrimitive<Data> {
  const custom: CustomPrimitive<Data> = {
    kind: 'batch',
    name,
    data,
    bounds: fallback.reduce((ink, primitive) => include(ink, inkBounds(primitive)), box()),
    render(renderer, transform, opacity) {
      if (renderer.drawCustom?.(custom, transform, opacity)) return;
      for (const primitive of fallback) renderer.draw(primitive, transform, opacity);
    },
    contains: (point) => fallback.some((primitive) => covers(primitive, point)),
  };
  return custom;
}
