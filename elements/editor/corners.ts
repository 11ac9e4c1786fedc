import type { Corners } from '../../src/editor/corners.ts';
import { NcLine } from '../core/line.ts';
import { NcPolygon } from '../core/polygon.ts';
import { NcPolyline } from '../core/polyline.ts';

export function cornersOf(element: Element): Corners | undefined {
  if (element instanceof NcLine) {
    return {
      points: [
        { x: element.x1, y: element.y1 },
        { x: element.x2, y: element.y2 },
      ],
      closed: false,
      fixed: true,
      propertiesFor: ([from, to]) => ({ x1: from.x, y1: from.y, x2: to.x, y2: to.y }),
    };
  }
  if (!(element instanceof NcPolyline || element instanceof NcPolygon)) return;
  const { points } = element;
  return {
    points: points.flatMap((x, i) => (i % 2 ? [] : { x, y: points[i + 1] })),
    closed: element instanceof NcPolygon,
    fixed: false,
    propertiesFor: (corners) => ({ points: corners.flatMap(({ x, y }) => [x, y]) }),
  };
}
