import { boundsOfPoints, type Box, include, overlaps } from '../math/box.ts';
import { COORDINATES, type Outline, type PathOutline } from './outline.ts';

/** A path with fewer steps than this is always taken whole. */
const LONG_PATH = 2048;
const RUN_LENGTH = 64;
const STRAIGHT_RUN = 'L'.repeat(RUN_LENGTH);

/** Some steps of a path. Only lines and curves that follow on from each other have bounds. */
interface Run {
  readonly verbs: string;
  readonly start: number;
  readonly end: number;
  readonly bounds: Box | undefined;
}

const runsByPath = new WeakMap<PathOutline, Run[]>();

export const isLongPath = (outline: Outline): outline is PathOutline =>
  outline.type === 'path' && outline.verbs.length >= LONG_PATH;

/**
 * A long path with a straight line in place of each stretch that keeps clear of some areas. It fills
 * the same there, and strokes the same unless it is dashed.
 */
export function cullPath(path: PathOutline, areas: readonly Box[]): PathOutline {
  const touches = (bounds: Box): boolean => areas.some((area) => overlaps(area, bounds));
  const runs = runsOf(path);
  if (runs.every(({ bounds }) => !bounds || touches(bounds))) return path;
  const from = path.coordinates;
  const coordinates: number[] = [];
  let verbs = '';
  /** Around the stretch that the last line stands for. */
  let skipped: Box | undefined;
  for (const { verbs: own, start, end, bounds } of runs) {
    if (!bounds || touches(bounds)) {
      skipped = undefined;
      verbs += own;
      for (let i = start; i < end; i++) coordinates.push(from[i]);
      continue;
    }
    if (skipped && !touches(include(skipped, bounds))) {
      coordinates.length -= 2;
    } else {
      skipped = { ...bounds };
      verbs += 'L';
    }
    coordinates.push(from[end - 2], from[end - 1]);
  }
  return { ...path, verbs, coordinates };
}

function runsOf(path: PathOutline): Run[] {
  let runs = runsByPath.get(path);
  if (runs) return runs;
  runsByPath.set(path, (runs = []));
  const { verbs, coordinates } = path;
  for (let first = 0, start = 0; first < verbs.length; first += RUN_LENGTH) {
    const own = verbs.slice(first, first + RUN_LENGTH);
    const straight = own === STRAIGHT_RUN;
    const end = straight
      ? start + 2 * RUN_LENGTH
      : [...own].reduce((sum, verb) => sum + COORDINATES[verb], start);
    // After a `Z` the pen is not at the last coordinates.
    const joined = first && verbs[first - 1] !== 'Z' && (straight || !/[MZ]/.test(own));
    const bounds = joined ? boundsOfPoints(coordinates, start - 2, end) : undefined;
    runs.push({ verbs: own, start, end, bounds });
    start = end;
  }
  return runs;
}
