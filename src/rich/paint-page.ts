import {
  alignFraction,
  type Batch,
  box,
  type Box,
  boxOfRect,
  fadePaint,
  include,
  inflate,
  overlaps,
  type Paint,
  pathPrimitive,
  placeText,
  type Primitive,
  type Rect,
  rectOutline,
  type Stroke,
  strokeReach,
} from '../core/extension.ts';
import type { Page, PlacedParagraph } from './page.ts';
import type { Line, Look, TextContext } from './paragraph.ts';

interface Paints {
  readonly fill: Paint | null;
  readonly stroke: Stroke | null;
  readonly background: Paint | null;
}

type Mark = [primitive: Primitive, opacity: number];

/** A line or a decoration. Its marks are made when it first comes into view. */
interface Strip {
  readonly bounds: Box;
  readonly make: () => Mark[];
  marks?: Mark[];
}

/** What `placeText` adds around ink, and a little for rounding. */
const INK_MARGIN = 3;
const BAR_WIDTH = 3;

export const BASELINES = ['top', 'middle', 'bottom'] as const;

/** Where a page starts if that part of it is to lie at 0. */
export const topOf = ({ height }: Page, baseline: (typeof BASELINES)[number]): number =>
  0 - (height * BASELINES.indexOf(baseline)) / 2;

/** One part for all of a page, which paints only the lines in view. */
export function paintPage(page: Page, pageTop: number, context: TextContext): Batch {
  const { style } = context;
  const whole = box(0, pageTop, page.width, pageTop + page.height);
  const leftOf = ({ x, width }: Rect): number =>
    style.direction === 'rtl' ? page.width - x - width : x;
  const palette = new Map<Look, Paints>();
  const strips: Strip[] = [];
  let pen = 0;

  const mix = (look: Look): void => {
    if (palette.has(look)) return;
    const paint =
      look.strokeWidth > 0 && fadePaint(context.paint(look.stroke, whole), look.strokeOpacity);
    const { strokeWidth: width, strokeCap: cap, strokeJoin: join } = look;
    const stroke = paint
      ? { paint, width, cap, join, dash: look.strokeDash, dashOffset: look.strokeDashOffset }
      : null;
    if (stroke) pen = Math.max(pen, strokeReach(stroke));
    // An overline or a wave leaves the line's box.
    if (look.textDecoration.includes('line')) pen = Math.max(pen, look.fontSize);
    const fill = fadePaint(context.paint(look.fill || look.text, whole), look.fillOpacity);
    palette.set(look, { fill, stroke, background: context.paint(look.background, whole) });
  };
  const decorate = (rect: Rect, color: string, radius?: Look['radius']): void => {
    const outline = rectOutline(leftOf(rect), pageTop + rect.y, rect.width, rect.height, radius);
    const primitive = pathPrimitive(outline, context.paint(color, whole));
    strips.push({ bounds: boxOfRect(outline), make: () => [[primitive, 1]] });
  };
  const write = (cell: PlacedParagraph): void => {
    const { paragraph, lines, align, width } = cell;
    for (const { look } of [paragraph.strut, ...paragraph.runs]) mix(look);
    let bottom = pageTop + cell.y;
    for (const line of lines) {
      const x = leftOf(cell) + (width - line.width) * alignFraction(align, style.direction);
      const y = bottom;
      bottom += line.height;
      const bounds = inflate(box(x, y, x + line.width, bottom), line.reach + pen + INK_MARGIN);
      strips.push({ bounds, make: () => marksOf(line, x, y, palette) });
    }
  };

  page.blocks.forEach((placed, i) => {
    const { block, cells, marker, y, height } = placed;
    const rule = (at: number): void =>
      decorate({ ...placed, y: Math.round(at), height: 1 }, style.border);
    if (block.tag === 'pre') decorate(placed, cells[0].paragraph.strut.look.surface, style.radius);
    if (block.tag === 'hr') rule(y + height / 2);
    if (block.aligns) rule(y + height - 1);
    block.bars?.forEach((indent, depth) => {
      const above = page.blocks[i - 1];
      const top = above?.block.bars?.[depth] === indent ? Math.round(above.y + above.height) : y;
      const bar = {
        x: indent * style.fontSize,
        y: top,
        width: BAR_WIDTH,
        height: Math.round(y + height) - top,
      };
      decorate(bar, style.border);
    });
    if (marker) write(marker);
    cells.forEach(write);
  });

  return {
    kind: 'batch',
    bounds: strips.reduce((all, { bounds }) => include(all, bounds), { ...whole }),
    contains: ({ x, y }) => overlaps(whole, box(x, y, x, y)),
    render(renderer, toDevice, opacity, areas) {
      for (const strip of strips) {
        if (!areas.some((area) => overlaps(area, strip.bounds))) continue;
        for (const [mark, own] of (strip.marks ??= strip.make()))
          renderer.draw(mark, toDevice, opacity * own);
      }
    },
  };
}

function marksOf(line: Line, x: number, top: number, palette: Map<Look, Paints>): Mark[] {
  const baseline = top + line.ascent;
  // All backgrounds go first, so that none covers the overhang of an italic before it.
  const [under, over]: Mark[][] = [[], []];
  for (const { run, block, width } of line.pieces) {
    const { look } = run;
    const { padding, fontSize, opacity } = look;
    const { fill, stroke, background } = palette.get(look)!;
    const { fontBoundingBoxAscent: up, fontBoundingBoxDescent: down } = block.lines[0].metrics;
    const frame = { x: x + padding, y: baseline - block.ascent, width: width - 2 * padding };
    const rule = (below: number): void => {
      const y = Math.round(baseline + below * fontSize);
      const outline = rectOutline(frame.x, y, frame.width, Math.max(1, Math.round(fontSize / 16)));
      over.push([pathPrimitive(outline, fill), opacity]);
    };
    if (background) {
      const outline = rectOutline(x, baseline - up, width, up + down, padding);
      under.push([pathPrimitive(outline, background), opacity]);
    }
    if (look.underline) rule(0.1);
    for (const text of placeText(block, frame, 'left', fill, stroke)) over.push([text, opacity]);
    if (look.strikethrough) rule(-0.3);
    x += width;
  }
  return [...under, ...over];
}
