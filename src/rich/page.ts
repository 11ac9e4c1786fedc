import { greatest } from '../controls/layout/item.ts';
import type { Rect, Size, TextAlign } from '../core/extension.ts';
import type { Block, Span } from './blocks.ts';
import type { Line, Paragraph } from './paragraph.ts';

/** `x` counts from the side at which lines start. */
export interface PlacedParagraph extends Rect {
  readonly paragraph: Paragraph;
  readonly lines: readonly Line[];
  readonly align: TextAlign;
}

export interface PlacedBlock extends Rect {
  readonly block: Block;
  readonly cells: readonly PlacedParagraph[];
  readonly marker?: PlacedParagraph;
}

export interface Page extends Size {
  readonly blocks: readonly PlacedBlock[];
}

export interface PageOptions {
  readonly width?: number;
  readonly maxLines: number;
  readonly align: TextAlign;
  readonly em: number;
}

/** Down and across, in em. */
const PADDING: Record<string, number[]> = { pre: [0.75, 0.9], th: [0.35, 0.6], td: [0.35, 0.6] };
const MARKER_GAP = 0.5;

/** Stacks blocks. `paragraphOf` is expected to remember, so that only new text is measured. */
export function layOutPage(
  blocks: readonly Block[],
  paragraphOf: (spans: readonly Span[], block: Block) => Paragraph,
  { width: given, maxLines, align, em }: PageOptions,
): Page {
  const paddingOf = ({ tag = '' }: Block): number[] =>
    (PADDING[tag] ?? [0, 0]).map((n) => Math.round(n * em));
  const naturalWidth = (block: Block): number => {
    const widest = greatest(block.cells.map((spans) => paragraphOf(spans, block).naturalWidth));
    return Math.ceil(
      (block.indent ?? 0) * em + (widest + 2 * paddingOf(block)[1]) * block.cells.length,
    );
  };
  const width = given ?? greatest(blocks.map(naturalWidth));

  const placed: PlacedBlock[] = [];
  let [y, linesLeft] = [0, maxLines || Infinity];
  for (const block of blocks) {
    if (linesLeft <= 0) break;
    if (placed.length) y = block.gap ? Math.round(y + block.gap * em) : y;
    const x = (block.indent ?? 0) * em;
    const [down, across] = paddingOf(block);
    const share = (width - x) / block.cells.length;
    const room = Math.max(0, share - 2 * across);
    const cells = block.cells.map((spans, i): PlacedParagraph => {
      const paragraph = paragraphOf(spans, block);
      let lines = paragraph.linesAt(room);
      if (lines.length > linesLeft || (lines.length === linesLeft && block !== blocks.at(-1))) {
        lines = [...lines.slice(0, linesLeft - 1), paragraph.cut(lines[linesLeft - 1], room)];
      }
      const height = lines.reduce((total, line) => total + line.height, 0);
      const frame = { x: x + i * share + across, y: y + down, width: room, height };
      return { ...frame, paragraph, lines, align: block.aligns?.[i] ?? align };
    });
    let marker: PlacedParagraph | undefined;
    if (block.marker) {
      const paragraph = paragraphOf([{ text: block.marker }], block);
      const lines = paragraph.linesAt(Infinity);
      const top = y + down + cells[0].lines[0].ascent - lines[0].ascent;
      const frame = { x: 0, y: top, width: x - MARKER_GAP * em, height: lines[0].height };
      marker = { ...frame, paragraph, lines, align: 'end' };
    }
    const height = greatest(cells.map((cell) => cell.height)) + 2 * down;
    placed.push({ x, y, width: Math.max(0, width - x), height, block, cells, marker });
    linesLeft -= greatest(cells.map(({ lines }) => lines.length));
    y += height;
  }
  return { width, height: y, blocks: placed };
}
