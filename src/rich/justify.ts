import { sum } from '../controls/layout/item.ts';
import { countGaps, justifyLine } from '../core/extension.ts';
import type { Line, Piece } from './paragraph.ts';

const textOf = ({ block, image }: Piece): string => (image ? '\ufffc' : block.lines[0].text);

export const canJustify = ({ text }: Line): boolean => countGaps(text) > 0;

/** Widens a line of several styles to `width`, by the same amount at each gap. */
export function justify(line: Line, width: number): Line {
  const { pieces } = line;
  const inner = pieces.map((piece) => countGaps(textOf(piece)));
  const atEnd = pieces.map((piece, i) => {
    const [text, next] = [textOf(piece), !(piece.level % 2) && pieces[i + 1]];
    return text.endsWith(' ') || (!!next && countGaps(text + [...textOf(next)][0]) > inner[i]);
  });
  const gaps = inner.map((count, i) => count + Number(atEnd[i]));
  const total = sum(gaps);
  if (!total) return line;
  const widened = pieces.map((piece, i): Piece => {
    if (!gaps[i]) return piece;
    const extra = ((width - line.width) * gaps[i]) / total;
    if (piece.image) return { ...piece, gapAfter: extra };
    const [own] = piece.block.lines;
    const lines = [justifyLine(own, piece.block, own.metrics.width + extra, atEnd[i])];
    return { ...piece, width: piece.width + extra, block: { ...piece.block, lines } };
  });
  return { ...line, pieces: widened, width };
}
