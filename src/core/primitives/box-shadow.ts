import { boxOutline, type Outline, outlineBounds } from '../geometry/outline.ts';
import { cornerRadii, toPathOutline, transformOutline } from '../geometry/to-path.ts';
import { MAX_REACH } from '../limits.ts';
import {
  area,
  box,
  type Box,
  include,
  inflate,
  intersection,
  roundOut,
  transformBox,
} from '../math/box.ts';
import { matrix, scaleRangeOf } from '../math/matrix.ts';
import { BLUR_REACH, type BoxShadow, type Clip, type Effects } from './effects.ts';
import { isOpaque } from './opaque.ts';
import { type Batch, type Part, pathPrimitive, type PathPrimitive } from './primitives.ts';

/** A larger blur is cut down to what is being redrawn, in device pixels. */
const LARGEST_WHOLE_LAYER = 2048 * 2048;

/**
 * Adds the shadows that an outline casts: outer ones behind its parts, inset ones behind its text.
 *
 * @example
 * const shadow = { x: 0, y: 2, deviation: 4, spread: 1, inset: false, color: '#0004' };
 * const parts = withBoxShadows([pathPrimitive(outline, 'white')], outline, [shadow]);
 */
export function withBoxShadows(
  parts: readonly Part[],
  outline: Outline,
  shadows: readonly BoxShadow[],
): readonly Part[] {
  if (!area(outlineBounds(outline))) return parts;
  const own = parts.filter(
    (part): part is PathPrimitive => part.kind === 'path' && part.outline === outline,
  );
  // A stroke counts as a border does.
  const border = (own.at(-1)?.stroke?.width ?? 0) / 2;
  const { fill } = own[0] ?? {};
  const covered = isOpaque(fill);
  const layer = (inset: boolean): Batch[] =>
    shadows
      .filter((shadow) => shadow.inset === inset)
      .reverse()
      .flatMap((shadow) => cast(grown(outline, inset ? -border : border), shadow, covered) ?? []);
  const text = parts.findIndex(({ kind }) => kind === 'text');
  const end = text < 0 ? parts.length : text;
  return [...layer(false), ...parts.slice(0, end), ...layer(true), ...parts.slice(end)];
}

/** `covered` spares an outer shadow its clip, which would leave a faint seam along the edge. */
function cast(edge: Outline, shadow: BoxShadow, covered: boolean): Batch | undefined {
  const { x, y, deviation, spread, inset, color } = shadow;
  const reach = BLUR_REACH * deviation;
  const shape = grown(edge, inset ? -spread : spread, x, y);
  const [edgeBox, shapeBox] = [outlineBounds(edge), outlineBounds(shape)];
  if (!area(inset ? edgeBox : shapeBox)) return;
  const bounds = inset ? edgeBox : inflate(shapeBox, reach);
  const around = inflate(include({ ...edgeBox }, shapeBox), reach + 1);
  const mark = pathPrimitive(inset ? without(shape, around) : shape, color, null, 'evenodd');
  const clip: Clip | false = (inset || !covered) && {
    outline: inset ? edge : without(edge, around),
    rule: 'evenodd',
  };
  const filters = [{ type: 'blur', deviation }] as const;
  const blur: Effects = { filters, shadow: null, opacity: 1, blend: 'normal', reach };
  return {
    kind: 'batch',
    isShadow: true,
    bounds,
    render(renderer, toDevice, opacity, areas) {
      let layer = transformBox(toDevice, inset ? inflate(bounds, reach) : bounds);
      if (area(layer) > LARGEST_WHOLE_LAYER) {
        const wanted = areas.reduce((all, part) => include(all, part), box());
        const margin = Math.min(reach * scaleRangeOf(toDevice)[1], MAX_REACH);
        layer = intersection(layer, inflate(transformBox(toDevice, wanted), margin));
      }
      if (!area(layer) || (reach && !renderer.beginLayer)) return;
      if (clip) renderer.beginClip?.(clip, toDevice);
      if (reach) renderer.beginLayer!(blur, toDevice, roundOut(layer));
      try {
        renderer.draw(mark, toDevice, opacity);
      } finally {
        if (reach) renderer.endLayer?.();
        if (clip) renderer.endClip?.();
      }
    },
  };
}

/** An outline that is wider by `spread` on every side, and moved. A path is stretched to that size. */
function grown(outline: Outline, spread: number, dx = 0, dy = 0): Outline {
  const from = outlineBounds(outline);
  const [width, height] = [from.maxX - from.minX, from.maxY - from.minY];
  const [across, down] = [width, height].map((side) => Math.max(0, side + 2 * spread) / side || 0);
  const left = from.minX + dx + (width * (1 - across)) / 2;
  const top = from.minY + dy + (height * (1 - down)) / 2;
  const m = matrix(across, 0, 0, down, left - from.minX * across, top - from.minY * down);
  if (outline.type !== 'rect') return transformOutline(outline, m);
  // CSS keeps a sharp corner sharp, and one that is nearly so nearly so.
  const radii = cornerRadii(outline).map((radius) =>
    Math.max(0, radius + spread * (radius < spread ? 1 + (radius / spread - 1) ** 3 : 1)),
  );
  return boxOutline(transformBox(m, from), radii);
}

/** A box with a hole in it, under the even-odd rule. */
function without(hole: Outline, bounds: Box): Outline {
  const [outer, inner] = [toPathOutline(boxOutline(bounds)), toPathOutline(hole)];
  const coordinates = [...outer.coordinates, ...inner.coordinates];
  return { ...outer, verbs: outer.verbs + inner.verbs, coordinates };
}
