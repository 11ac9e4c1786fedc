import type { Part } from './primitives.ts';

/** Splits what a renderer would paint the other way round: it fills a path first, and strokes text first. */
export function inPaintOrder(parts: readonly Part[], first: 'fill' | 'stroke'): readonly Part[] {
  return parts.flatMap((part): Part | Part[] => {
    if (part.kind === 'image' || part.kind === 'batch' || !part.fill || !part.stroke) return part;
    if ((part.kind === 'text') === (first === 'stroke')) return part;
    const [filled, stroked] = [
      { ...part, stroke: null },
      { ...part, fill: null },
    ];
    return first === 'fill' ? [filled, stroked] : [stroked, filled];
  });
}
