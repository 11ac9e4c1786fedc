import { rectOutline } from '../geometry/outline.ts';
import { polylineOutline } from '../geometry/path-builder.ts';
import { solidPen } from '../geometry/stroke.ts';
import {
  type Batch,
  type Layered,
  type Paint,
  type Part,
  pathPrimitive,
  type PathPrimitive,
  type Primitive,
  type TextPrimitive,
} from './primitives.ts';
import type { Renderer } from './renderer.ts';

/** A wavy line is drawn as straight pieces, this many to a wave. */
const WAVE_STEPS = 12;

/**
 * Turns lists of paints and text decorations into the plain primitives that renderers know.
 *
 * @example
 * const plain = node.primitives.flatMap(expandPart);
 */
export function expandPart<T extends Part>(part: T): (Extract<T, Batch> | Primitive)[];
export function expandPart(part: Part): Part[] {
  if (part.kind === 'image') return [part];
  if (part.kind === 'batch') {
    return [{ ...part, render: (renderer, ...rest) => part.render(expanding(renderer), ...rest) }];
  }
  if (part.kind === 'text' && part.decoration) {
    const { decoration, ...letters } = part;
    const lines = (tops: readonly number[]): Primitive[] => tops.map((top) => lineOf(part, top));
    return [...lines(decoration.under), letters, ...lines(decoration.over)].flatMap(expandPart);
  }
  const { stroke } = part;
  const fills = layersOf(part.fill).map((fill) => ({ ...part, fill, stroke: null }));
  const strokes = layersOf(stroke?.paint).map((paint) => ({
    ...part,
    fill: null,
    stroke: { ...stroke!, paint },
  }));
  if (fills.length < 2 && strokes.length < 2) return [part];
  return part.kind === 'text' ? [...strokes, ...fills] : [...fills, ...strokes];
}

/** From the bottom up. */
function layersOf(paint: Paint | null | undefined): Paint[] {
  if (!paint || typeof paint === 'string') return paint ? [paint] : [];
  const { under, ...top } = paint as Layered;
  return under ? [...layersOf(under), top] : [paint];
}

/** A batch makes its primitives as it is painted, so they are expanded on their way to the renderer. */
function expanding(renderer: Renderer): Renderer {
  const draw: Renderer['draw'] = (primitive, ...rest) => {
    for (const plain of expandPart(primitive)) renderer.draw(plain, ...rest);
  };
  return new Proxy(renderer, {
    get(_, name: keyof Renderer) {
      const member: unknown = Reflect.get(renderer, name);
      if (name === 'draw') return draw;
      return typeof member === 'function' ? (member.bind(renderer) as unknown) : member;
    },
  });
}

function lineOf({ decoration, fill, rect, y }: TextPrimitive, offset: number): PathPrimitive {
  const { style, thickness, color } = decoration!;
  const { x, width } = rect;
  const paint = color ?? fill;
  const top = Math.round(y) + offset;
  if (style === 'solid') return pathPrimitive(rectOutline(x, top, width, thickness), paint);
  const middle = top + thickness / 2;
  const points = [x, middle];
  if (style === 'wavy') {
    const step = (2 + 4 * thickness) / WAVE_STEPS;
    for (let i = 1; i * step < width; i++) {
      const swing = Math.sin((2 * Math.PI * i) / WAVE_STEPS);
      points.push(x + i * step, middle + swing * (0.4 + 0.8 * thickness));
    }
  } else points.push(x + width, middle);
  const dash = { dotted: [thickness], dashed: [3 * thickness, 2 * thickness] }[style] ?? [];
  const pen = { ...solidPen(thickness), cap: 'butt', dash } as const;
  return pathPrimitive(polylineOutline(points), null, paint ? { ...pen, paint } : null);
}
