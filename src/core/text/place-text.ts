import { box, include, inflate, type Rect } from '../math/box.ts';
import type { Paint, Stroke, TextPrimitive } from '../primitives/primitives.ts';
import type { TextBlock, TextLine } from './text-block.ts';

export type TextAlign = 'start' | 'end' | 'left' | 'center' | 'right';
/** `justify` widens the lines that wrap, and is `start` for the rest. */
export type ParagraphAlign = TextAlign | 'justify';

/** Ink metrics are rounded at the font's own size, and zooming in magnifies the error. */
const INK_MARGIN = 1.5;

/**
 * How much of the spare width lies to the left of a line: 0, a half or all.
 *
 * @example
 * alignFraction('start', 'rtl'); // 1
 */
export function alignFraction(align: ParagraphAlign, direction: 'ltr' | 'rtl'): number {
  if (align === 'justify') align = 'start';
  if (align === 'center') return 0.5;
  return Number(align === 'right' || align === (direction === 'rtl' ? 'start' : 'end'));
}

/**
 * One primitive for each line of a block, or each piece of a line, running down from the top of `frame`.
 *
 * @example
 * placeText(context.text('Hello'), { x: 0, y: 0, width: 80 }, 'center', 'black');
 */
export function placeText(
  block: TextBlock,
  frame: Omit<Rect, 'height'>,
  align: ParagraphAlign,
  fill: Paint | null,
  stroke: Stroke | null = null,
): TextPrimitive[] {
  const { font, letterSpacing, direction, lineHeight, ascent, decoration } = block;
  const fraction = alignFraction(align, direction);
  const place = (
    { text, metrics }: TextLine,
    x: number,
    top: number,
    direction = block.direction,
  ): TextPrimitive | [] => {
    if (!text) return [];
    const y = top + ascent;
    const ink = box(
      Math.min(x, x - metrics.actualBoundingBoxLeft - INK_MARGIN),
      Math.min(top, y - metrics.actualBoundingBoxAscent - INK_MARGIN),
      x + Math.max(metrics.width, metrics.actualBoundingBoxRight + INK_MARGIN),
      Math.max(top + lineHeight, y + metrics.actualBoundingBoxDescent + INK_MARGIN),
    );
    const rect = { x, y: top, width: metrics.width, height: lineHeight };
    const line = { text, x, y, font, letterSpacing, direction, fill, stroke, rect, ink };
    if (!decoration) return { kind: 'text', ...line };
    for (const offset of [...decoration.under, ...decoration.over]) {
      const along = box(x, y + offset, x + metrics.width, y + offset);
      include(ink, inflate(along, 2 * decoration.thickness + INK_MARGIN));
    }
    return { kind: 'text', ...line, decoration };
  };
  return block.lines.flatMap((line, row) => {
    const { width } = line.metrics;
    const x = frame.x + (frame.width - width) * fraction;
    const top = frame.y + row * lineHeight;
    if (!line.pieces) return place(line, x, top);
    return line.pieces.flatMap((piece) => {
      const left = direction === 'rtl' ? width - piece.start - piece.metrics.width : piece.start;
      return place(piece, x + left, top, piece.direction);
    });
  });
}
