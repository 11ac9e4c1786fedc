import { greatest, sum } from '../controls/layout/item.ts';
import type { Rect, Size, ParagraphAlign } from '../core/extension.ts';
import { type Block, countShared, type Span } from './blocks.ts';
import { shareWidth } from './column-widths.ts';
import type { Line, Paragraph } from './paragraph.ts';

/** `x` counts from the side at which lines start. */
export interface PlacedParagraph extends Rect {
  readonly paragraph: Paragraph;
  readonly lines: readonly Line[];
  readonly align: ParagraphAlign;
}

export interface PlacedBlock extends Rect {
  readonly block: Block;
  readonly cells: readonly PlacedParagraph[];
  readonly marker?: PlacedParagraph;
}

/** A stretch of a page that no list or table crosses. An edit further down leaves it as it is. */
export interface Section {
  readonly blocks: readonly PlacedBlock[];
  /** The last block of the section before. */
  readonly above?: PlacedBlock;
  /** How many blocks the page has up to its end. */
  readonly end: number;
  /** The greatest natural width up to its end, or 0 if the page was given a width. */
  readonly widest: number;
}

export interface Page extends Size {
  readonly source: readonly Block[];
  readonly sections: readonly Section[];
}

export interface PageOptions {
  readonly width?: number;
  readonly maxLines: number;
  readonly align: ParagraphAlign;
  readonly em: number;
}

/** Down and across, in em. */
const PADDING: Record<string, number[]> = { pre: [0.75, 0.9], th: [0.35, 0.6], td: [0.35, 0.6] };
const MARKER_GAP = 0.5;

const SECTION_LENGTH = 32;

/** Whether a block is in the same table or list as the one before it. */
const continues = (block: Block, before: Block): boolean =>
  block.tag === 'td' || Boolean(block.level && before.level);

/**
 * Stacks blocks. `paragraphOf` is expected to remember, so that only new text is measured.
 * `previous` is a page with the same options, whose sections are kept up to the first change.
 */
export function layOutPage(
  blocks: readonly Block[],
  paragraphOf: (spans: readonly Span[], block: Block) => Paragraph,
  { width: given, maxLines, align, em }: PageOptions,
  previous?: Page,
): Page {
  const paddingOf = ({ tag = '' }: Block): number[] =>
    (PADDING[tag] ?? [0, 0]).map((n) => Math.round(n * em));
  /** What each column takes, with its padding. A block that starts no table is one column. */
  const columnsAt = (start: number, measure: 'naturalWidth' | 'leastWidth'): number[] => {
    let end = start + 1;
    while (blocks[end]?.tag === 'td') end++;
    const rows = blocks.slice(start, end);
    return rows[0].cells.map((_, i) => {
      const widest = greatest(rows.map((row) => paragraphOf(row.cells[i], row)[measure]));
      return Math.ceil(widest) + 2 * paddingOf(rows[0])[1];
    });
  };
  /** A table's first row answers for all of it. */
  const naturalWidthAt = (index: number): number => {
    const { tag, indent = 0 } = blocks[index];
    return tag === 'td' ? 0 : Math.ceil(indent * em + sum(columnsAt(index, 'naturalWidth')));
  };
  const shared = previous && !maxLines ? countShared(blocks, previous.source) : -1;
  const unchanged = shared === blocks.length && shared === previous!.source.length;
  if (unchanged) return previous!;
  // The block after a section decides where it ends.
  let sections = previous?.sections.filter(({ end }) => end < shared) ?? [];
  const { end: measured = 0, widest: widestKept = 0 } = sections.at(-1) ?? {};
  const width =
    given ??
    Math.max(
      widestKept,
      greatest(blocks.slice(measured).map((_, i) => naturalWidthAt(measured + i))),
    );
  if (width !== previous?.width) sections = [];

  let { end = 0, widest = 0 } = sections.at(-1) ?? {};
  let last = sections.at(-1)?.blocks.at(-1);
  let placed: PlacedBlock[] = [];
  const endSection = (): void => {
    end += placed.length;
    sections.push({ blocks: placed, above: sections.at(-1)?.blocks.at(-1), end, widest });
    placed = [];
  };
  let [y, linesLeft] = [last ? last.y + last.height : 0, maxLines || Infinity];
  let columns: number[] = [];
  for (let index = end; index < blocks.length && linesLeft > 0; index++) {
    const block = blocks[index];
    if (placed.length >= SECTION_LENGTH && !continues(block, last!.block)) endSection();
    if (given === undefined) widest = Math.max(widest, naturalWidthAt(index));
    if (last && block.gap) y = Math.round(y + block.gap * em);
    const x = (block.indent ?? 0) * em;
    const [down, across] = paddingOf(block);
    if (!block.aligns) columns = [width - x];
    else if (block.tag === 'th')
      columns = shareWidth(Math.max(0, width - x), columnsAt(index, 'naturalWidth'), () =>
        columnsAt(index, 'leastWidth'),
      );
    let edge = x;
    const cells = block.cells.map((spans, i): PlacedParagraph => {
      const paragraph = paragraphOf(spans, block);
      const room = Math.max(0, columns[i] - 2 * across);
      let lines = paragraph.linesAt(room);
      if (lines.length > linesLeft || (lines.length === linesLeft && block !== blocks.at(-1))) {
        lines = [...lines.slice(0, linesLeft - 1), paragraph.cut(lines[linesLeft - 1], room)];
      }
      const height = lines.reduce((total, line) => total + line.height, 0);
      const frame = { x: edge + across, y: y + down, width: room, height };
      edge += columns[i];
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
    last = { x, y, width: Math.max(0, width - x), height, block, cells, marker };
    placed.push(last);
    linesLeft -= greatest(cells.map(({ lines }) => lines.length));
    y += height;
  }
  if (placed.length) endSection();
  return { width, height: y, source: blocks, sections };
}
