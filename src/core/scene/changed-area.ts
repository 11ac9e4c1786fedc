import { isLongPath } from '../geometry/cull-path.ts';
import type { PathOutline } from '../geometry/outline.ts';
import { strokeReach } from '../geometry/stroke.ts';
import { boundsOfPoints, type Box, include, inflate } from '../math/box.ts';
import type { Part, Stroke } from '../primitives/primitives.ts';

type LongLine = { readonly outline: PathOutline; readonly stroke: Stroke };

/**
 * Where a long polyline differs from what it was, as after a point is added or moved. `undefined`
 * for anything else, which is repainted whole.
 */
export function changedArea(before: readonly Part[], after: readonly Part[]): Box | undefined {
  const old = longLineOf(before);
  const now = old && longLineOf(after);
  if (!old || !now || JSON.stringify(old.stroke) !== JSON.stringify(now.stroke)) return;
  const [a, b] = [old.outline.coordinates, now.outline.coordinates];
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (tail < shorter - head && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  // The lines to the nearest points that have stayed change too.
  const kept = (count: number): number => Math.max(0, count - (count % 2) - 2);
  const [was, is] = [a, b].map((all) => boundsOfPoints(all, kept(head), all.length - kept(tail)));
  return inflate(include(was, is), strokeReach(now.stroke, now.outline));
}

/** A fill, dashes or a gradient would carry a change to the rest of the line. */
function longLineOf(parts: readonly Part[]): LongLine | undefined {
  const [only] = parts;
  if (parts.length !== 1 || only.kind !== 'path' || !isLongPath(only.outline)) return;
  const { outline, fill, stroke } = only;
  const plain = !fill && typeof stroke?.paint === 'string' && !stroke.dash.length;
  return plain && !/.[MCZ]/.test(outline.verbs) ? { outline, stroke } : undefined;
}
