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
  sizeOfImage,
  type Stroke,
  strokeReach,
  type Style,
} from '../core/extension.ts';
import { canJustify, justify } from './justify.ts';
import type { Page, PlacedParagraph, Section } from './page.ts';
import type { Line, Look, TextContext } from './paragraph.ts';

interface Paints {
  readonly fill: Paint | null;
  readonly stroke: Stroke | null;
  readonly background: Paint | null;
}

type Mark = [primitive: Primitive, opacity: number];

/** A line or a decoration, placed as if the page started at 0. */
type Strip = { readonly bounds: Box } & (
  | { readonly line: Line; readonly x: number; readonly y: number; readonly justifiedTo?: number }
  | { readonly rect: Rect; readonly color: string; readonly radius?: Look['radius'] }
);

/** What a section has to paint, and what it needs for that. */
interface Sheet {
  readonly strips: readonly Strip[];
  readonly bounds: Box;
  readonly looks: ReadonlySet<Look>;
  readonly colors: ReadonlySet<string>;
}

/** A section is never kept through a change of the style or of the page's width. */
const sheets = new WeakMap<Section, Sheet>();

/** What `placeText` adds around ink, and a little for rounding. */
const INK_MARGIN = 3;
const BAR_WIDTH = 3;

export const BASELINES = ['top', 'middle', 'bottom'] as const;

/** Where a page starts if that part of it is to lie at 0. */
export const topOf = ({ height }: Page, baseline: (typeof BASELINES)[number]): number =>
  0 - (height * BASELINES.indexOf(baseline)) / 2;

/** One part for all of a page, which paints only the lines in view. */
export function paintPage(page: Page, pageTop: number, context: TextContext): Batch {
  const whole = box(0, pageTop, page.width, pageTop + page.height);
  const palette = new Map<Look, Paints>();
  const colors = new Map<string, Paint | null>();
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
  const all = page.sections.map((section) => {
    if (!sheets.has(section)) sheets.set(section, sheetOf(section, page.width, context.style));
    return sheets.get(section)!;
  });
  const ink = box(0, 0, page.width, page.height);
  for (const sheet of all) {
    include(ink, sheet.bounds);
    sheet.looks.forEach(mix);
    for (const color of sheet.colors)
      if (!colors.has(color)) colors.set(color, context.paint(color, whole));
  }

  /** A strip's marks are made when it first comes into view. */
  const marks = new Map<Strip, Mark[]>();
  const make = (strip: Strip): Mark[] => {
    if ('line' in strip) {
      const line = strip.justifiedTo ? justify(strip.line, strip.justifiedTo) : strip.line;
      return marksOf(line, strip.x, pageTop + strip.y, palette);
    }
    const { x, y, width, height } = strip.rect;
    const outline = rectOutline(x, pageTop + y, width, height, strip.radius);
    return [[pathPrimitive(outline, colors.get(strip.color)!), 1]];
  };
  const grown = ({ minX, minY, maxX, maxY }: Box, down: number): Box =>
    inflate(box(minX, minY + down, maxX, maxY + down), pen);

  return {
    kind: 'batch',
    bounds: grown(ink, pageTop),
    contains: ({ x, y }) => overlaps(whole, box(x, y, x, y)),
    render(renderer, toDevice, opacity, areas) {
      const views = areas.map((area) => grown(area, -pageTop));
      const shows = ({ bounds }: Sheet | Strip): boolean =>
        views.some((view) => overlaps(view, bounds));
      for (const strip of all.filter(shows).flatMap(({ strips }) => strips.filter(shows))) {
        if (!marks.has(strip)) marks.set(strip, make(strip));
        for (const [mark, own] of marks.get(strip)!) renderer.draw(mark, toDevice, opacity * own);
      }
    },
  };
}

function sheetOf(section: Section, pageWidth: number, style: Style): Sheet {
  const strips: Strip[] = [];
  const [looks, colors] = [new Set<Look>(), new Set<string>()];
  const leftOf = ({ x, width }: Rect): number =>
    style.direction === 'rtl' ? pageWidth - x - width : x;
  const decorate = (from: Rect, color: string, radius?: Look['radius']): void => {
    const rect = { x: leftOf(from), y: from.y, width: from.width, height: from.height };
    colors.add(color);
    strips.push({ bounds: boxOfRect(rect), rect, color, radius });
  };
  const write = (cell: PlacedParagraph): void => {
    const { paragraph, lines, align, width } = cell;
    for (const { look } of [paragraph.strut, ...paragraph.runs]) looks.add(look);
    let bottom = cell.y;
    for (const line of lines) {
      const widens =
        align === 'justify' && line !== lines.at(-1) && paragraph.wraps(line) && canJustify(line);
      const own = widens ? width : line.width;
      const x = leftOf(cell) + (width - own) * alignFraction(align, style.direction);
      const y = bottom;
      bottom += line.height;
      const bounds = inflate(box(x, y, x + own, bottom), line.reach + INK_MARGIN);
      strips.push({ bounds, line, x, y, justifiedTo: widens ? width : undefined });
    }
  };

  section.blocks.forEach((placed, i) => {
    const { block, cells, marker, y, height } = placed;
    const rule = (at: number): void =>
      decorate({ ...placed, y: Math.round(at), height: 1 }, style.border);
    if (block.tag === 'pre') decorate(placed, cells[0].paragraph.strut.look.surface, style.radius);
    if (block.tag === 'hr') rule(y + height / 2);
    if (block.aligns) rule(y + height - 1);
    block.bars?.forEach((indent, depth) => {
      const above = section.blocks[i - 1] ?? section.above;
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
  const bounds = strips.reduce((all, strip) => include(all, strip.bounds), { ...strips[0].bounds });
  return { strips, bounds, looks, colors };
}

function marksOf(line: Line, x: number, top: number, palette: Map<Look, Paints>): Mark[] {
  const baseline = top + line.ascent;
  // All backgrounds go first, so that none covers the overhang of an italic before it.
  const [under, over]: Mark[][] = [[], []];
  for (const { run, block, width, image, gapAfter = 0 } of line.pieces) {
    const { look } = run;
    if (image) {
      const { element, height } = image;
      const source = { x: 0, y: 0, ...sizeOfImage(element) };
      const rect = { x, y: baseline - height, width, height };
      over.push([{ kind: 'image', image: element, source, rect }, look.opacity]);
      x += width + gapAfter;
      continue;
    }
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
