import {
  cornersAround,
  memoize,
  polylineOutline,
  type Rect,
  stretchOutline,
} from '../core/extension.ts';

/** @internal */
export interface Mesh {
  /** The x, y and z of each vertex in turn. */
  readonly vertices: readonly number[];
  /** For each face, its vertices, clockwise as seen from its front. */
  readonly faces: readonly (readonly number[])[];
  /** Of the first faces. The rest have the last of these. */
  readonly names?: readonly string[];
  /** It has no dents, so no face that is seen from the front hides another. */
  readonly convex?: boolean;
}

/** A mesh, and what stretches it along x, y and z. @internal */
export type Figure = [mesh: Mesh, stretch?: readonly number[]];

const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

export function polygonMesh(vertices: readonly number[]): Mesh {
  return { vertices, faces: vertices.length ? [range(vertices.length / 3)] : [] };
}

export function rectMesh({ x, y, width, height }: Rect): Mesh {
  return polygonMesh([x, y, 0, x + width, y, 0, x + width, y + height, 0, x, y + height, 0]);
}

// The rest fill a box of side 1 about the origin.

export const CUBE: Mesh = {
  vertices: range(8).flatMap((corner) => [1, 2, 4].map((bit) => (corner & bit ? 0.5 : -0.5))),
  faces: ['4576', '1023', '0462', '5137', '0154', '6732'].map((face) => [...face].map(Number)),
  names: ['front', 'back', 'left', 'right', 'top', 'bottom'],
  convex: true,
};

/** A regular polygon, drawn out along z. */
export const prismMesh = memoize((key): Mesh => {
  const sides = Number(key);
  const outline = polylineOutline(cornersAround(sides, () => 1));
  const { coordinates } = stretchOutline(outline, { width: 1, height: 1 });
  const corners = range(sides);
  const end = (z: number): number[] =>
    corners.flatMap((i) => [coordinates[2 * i] - 0.5, coordinates[2 * i + 1] - 0.5, z]);
  const side = (i: number): number[] => [i, i + sides, ((i + 1) % sides) + sides, (i + 1) % sides];
  return {
    vertices: [...end(0.5), ...end(-0.5)],
    faces: [corners, corners.map((i) => 2 * sides - 1 - i), ...corners.map(side)],
    names: ['front', 'back', 'side'],
    convex: true,
  };
});

/** Turns a profile, given from the top down, about the y axis. Open ends get a lid. */
function lathe(segments: number, profile: [radius: number, y: number][]): Mesh {
  const vertices: number[] = [];
  const rings = profile.map(([radius, y]) => {
    const first = vertices.length / 3;
    const around = cornersAround(radius ? segments : 1, () => radius);
    for (let i = 0; i < around.length; i += 2) vertices.push(around[i], y, -around[i + 1]);
    return range(segments).map((i) => first + (radius && i));
  });
  const sides = rings.slice(1).flatMap((lower, row) =>
    lower.map((_, i) => {
      const next = (i + 1) % segments;
      return [...new Set([rings[row][i], rings[row][next], lower[next], lower[i]])];
    }),
  );
  const lids = [rings[0].toReversed(), rings.at(-1)!].filter(([a, b]) => a !== b);
  const names = ['top', 'bottom', 'side'].slice(2 - lids.length);
  return { vertices, faces: [...lids, ...sides], names, convex: true };
}

/** Takes the segments, and the top's radius as a share of the bottom's. */
export const taperMesh = memoize((key) => {
  const [segments, top] = key.split(' ').map(Number);
  return lathe(segments, [
    [top / 2, -0.5],
    [0.5, 0.5],
  ]);
});

/** Takes the segments and the rings. */
export const sphereMesh = memoize((key) => {
  const [segments, rings] = key.split(' ').map(Number);
  const profile = range(rings + 1).map((i): [number, number] => {
    const angle = (Math.PI * i) / rings;
    return [i % rings && Math.sin(angle) / 2, -Math.cos(angle) / 2];
  });
  return lathe(segments, profile);
});

export function nameOf({ names = [] }: Mesh, face: number): string {
  return names[face] ?? names.at(-1) ?? '';
}
