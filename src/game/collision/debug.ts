import {
  type Batch,
  box,
  ellipseOutline,
  include,
  type Outline,
  pathPrimitive,
  polylineOutline,
  type SceneNode,
  solidPen,
  scaleRangeOf,
} from '../../core/extension.ts';
import { Collider } from './collider.ts';
import type { Convex } from './convex.ts';

const EVERYWHERE = box(-1e9, -1e9, 1e9, 1e9);

function outlineOf({ points, radius }: Convex): Outline {
  if (radius) return ellipseOutline(points[0].x, points[0].y, radius);
  return polylineOutline(
    points.flatMap(({ x, y }) => [x, y]),
    true,
  );
}

/** Outlines the pieces that collisions are really tested on, equally thick at any zoom. */
export function debugBatch(
  nodes: SceneNode[],
  space: SceneNode,
  colorOf: (node: SceneNode) => string,
): Batch {
  return {
    kind: 'batch',
    bounds: EVERYWHERE,
    render(renderer, toDevice, opacity, areas) {
      const pen = solidPen((1.5 * devicePixelRatio) / scaleRangeOf(toDevice)[1]);
      const area = areas.reduce(include, box());
      // Only by now have they all settled.
      for (const node of areas.length ? nodes : []) {
        const stroke = { ...pen, paint: colorOf(node) };
        for (const piece of new Collider(node, space).piecesIn(area)) {
          renderer.draw(pathPrimitive(outlineOf(piece), null, stroke), toDevice, opacity);
        }
      }
    },
  };
}
