import { inflate } from '../core/extension.ts';
import { boundsOfPoints, type Piece } from './pieces.ts';
import { areaVector, cutPolygon, dot, mean, unit, type Vector } from './vector.ts';

/** A mesh with more faces than this is ordered by their middles, and never cuts anything. */
const FINE = 200;
/** The same for a convex one, whose faces are small if they are this many. */
const FINE_CONVEX = 100;
/** Past this many tests of a face against a plane, the rest is ordered by the faces' middles. */
const MAX_TESTS = 400_000;
const DEEPEST = 500;
/** Planes tried for each partition. */
const TRIALS = 4;
const EPSILON = 1e-5;
const [BEHIND, IN_FRONT, ACROSS] = [1, 2, 3];

/** Pieces that are in order among themselves, and a box around them in x, y and depth. */
interface Cluster {
  readonly pieces: Piece[];
  readonly low: number[];
  readonly high: number[];
}

/** A piece whose plane parts the others. The normal points to the viewer. */
interface Divider {
  readonly piece: Piece;
  readonly normal: Vector;
  readonly offset: number;
}

function clusterOf(pieces: Piece[]): Cluster {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  const take = (axis: number, from: number, to: number): void => {
    low[axis] = Math.min(low[axis], from);
    high[axis] = Math.max(high[axis], to);
  };
  for (const { bounds, points } of pieces) {
    take(0, bounds.minX - 1, bounds.maxX + 1);
    take(1, bounds.minY - 1, bounds.maxY + 1);
    for (const point of points) take(2, point[2], point[2]);
  }
  return { pieces, low, high };
}

function byMiddle(pieces: Piece[]): Piece[] {
  return pieces
    .map((piece) => [mean(piece.points)[2], piece] as const)
    .sort(([a, p], [b, q]) => (Math.abs(a - b) > EPSILON ? a - b : p.serial - q.serial))
    .map(([, piece]) => piece);
}

function isFine({ model: { mesh } }: Piece): boolean {
  return mesh.faces.length > (mesh.convex ? FINE_CONVEX : FINE);
}

/** The clusters in runs that have empty space between them, along the first axis that has any. */
function partAtGaps(clusters: Cluster[]): Cluster[][] | undefined {
  for (const axis of [2, 0, 1]) {
    const runs: Cluster[][] = [];
    let reach = -Infinity;
    for (const cluster of clusters.sort((a, b) => a.low[axis] - b.low[axis])) {
      if (cluster.low[axis] > reach + EPSILON || !runs.length) runs.push([]);
      runs.at(-1)!.push(cluster);
      reach = Math.max(reach, cluster.high[axis]);
    }
    if (runs.length > 1) return runs;
  }
}

/** The plane of the piece that covers most of the picture. */
function dividerOf(pieces: Piece[]): Divider | [] {
  let best: Divider | [] = [];
  let most = 0.01;
  for (const piece of pieces) {
    const area = areaVector(piece.points);
    if (Math.abs(area[2]) <= most) continue;
    most = Math.abs(area[2]);
    const normal = unit(area.map((part) => part * area[2]));
    best = { piece, normal, offset: dot(normal, piece.points[0]) };
  }
  return best;
}

function distancesFrom({ normal, offset }: Divider, points: readonly Vector[]): number[] {
  return points.map((point) => {
    const distance = dot(normal, point) - offset;
    return Math.abs(distance) > EPSILON ? distance : 0;
  });
}

function sideOf(piece: Piece, divider: Divider): number {
  let side = 0;
  if (piece === divider.piece) return side;
  for (const point of piece.points) {
    const distance = dot(divider.normal, point) - divider.offset;
    side |= distance > EPSILON ? IN_FRONT : distance < -EPSILON ? BEHIND : 0;
  }
  return side;
}

/** What lies behind a plane, in it, and in front of it. Pieces that cross it are cut. */
function divide(clusters: Cluster[], divider: Divider): [Cluster[], Piece[], Cluster[]] {
  const level: Piece[] = [];
  const sides: Cluster[][] = [[], []];
  for (const cluster of clusters) {
    const parts: Piece[][] = [[], []];
    for (const piece of cluster.pieces) {
      const side = sideOf(piece, divider);
      if (!side) level.push(piece);
      else if (side !== ACROSS) parts[side - 1].push(piece);
      else if (piece.whole)
        parts[Number(distancesFrom(divider, [mean(piece.points)])[0] > 0)].push(piece);
      else {
        const distances = distancesFrom(divider, piece.points);
        [distances.map((distance) => -distance), distances].forEach((kept, i) => {
          const points = cutPolygon(piece.points, kept);
          const bounds = inflate(boundsOfPoints(points), (piece.model.pen?.width ?? 0) / 2);
          parts[i].push({ ...piece, points, bounds });
        });
      }
    }
    parts.forEach((part, i) => part.length && sides[i].push(clusterOf(part)));
  }
  return [sides[0], level.sort((a, b) => a.serial - b.serial), sides[1]];
}

/**
 * Puts the pieces of some bodies in an order that paints them correctly, the farthest first. It is
 * a binary space partition that looks for empty space before it cuts.
 */
export function depthOrder(bodies: Piece[][]): Piece[] {
  const ordered: Piece[][] = [];
  let tests = 0;

  function choose(clusters: Cluster[], all: Piece[]): Divider | undefined {
    const coarse = clusters.filter(({ pieces }) => !isFine(pieces[0]));
    const sampled = Array.from(
      { length: TRIALS },
      (_, i) => coarse[Math.floor(((i + 0.5) * coarse.length) / TRIALS)],
    );
    const dividers = [
      dividerOf(all.filter((piece) => piece.whole)),
      dividerOf(all.filter((piece) => !isFine(piece))),
      ...[...new Set(sampled)].map((cluster) => dividerOf(cluster?.pieces ?? [])),
    ].flat();
    const costs = dividers.map((divider) => {
      const counts = [0, 0, 0, 0];
      for (const piece of all) {
        const side = sideOf(piece, divider);
        counts[side] += side === ACROSS && piece.whole ? all.length : 1;
      }
      tests += all.length;
      return 8 * counts[ACROSS] + Math.abs(counts[BEHIND] - counts[IN_FRONT]);
    });
    return dividers[costs.indexOf(Math.min(...costs))];
  }

  function order(clusters: Cluster[], depth: number): unknown {
    if (clusters.length < 2) return ordered.push(clusters[0]?.pieces ?? []);
    const runs = depth < DEEPEST && partAtGaps(clusters);
    if (runs) return runs.forEach((run) => order(run, depth + 1));
    const all = clusters.flatMap(({ pieces }) => pieces);
    const divider = depth < DEEPEST && tests < MAX_TESTS && choose(clusters, all);
    if (!divider) return ordered.push(byMiddle(all));
    const [behind, level, inFront] = divide(clusters, divider);
    order(behind, depth + 1);
    ordered.push(level);
    order(inFront, depth + 1);
  }

  const clustersOf = (pieces: Piece[]): Cluster[] => {
    const [first] = pieces;
    if (first?.model.mesh.convex)
      return [clusterOf(pieces.sort((a, b) => Number(a.front) - Number(b.front)))];
    return first && isFine(first)
      ? [clusterOf(byMiddle(pieces))]
      : pieces.map((piece) => clusterOf([piece]));
  };
  order(bodies.flatMap(clustersOf), 0);
  return ordered.flat();
}
