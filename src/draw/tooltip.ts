import {
  type Box,
  type DrawResources,
  inflate,
  isEmpty,
  type Matrix,
  type Point,
  popupPoint,
  rectOfBox,
} from '../core/extension.ts';
import { group, primitive, rectangle, text } from './blocks.ts';
import { compile, type Item } from './items.ts';
import { batchOfItems } from './paint-items.ts';
import type { Blocks } from './props.ts';

const PADDING = 8;
const WIDEST = 280;
const FROM_EDGE = 4;
/** Clears the mouse cursor. */
const FROM_POINTER = 20;

/** A tooltip by a point of the canvas, within its `view`. `transform` leads from the canvas to the picture. */
export function tooltipItems(
  content: string | Blocks,
  pointer: Point,
  view: Box,
  transform: Matrix,
  resources: DrawResources,
): Item[] {
  const { surface, border, radius, text: color, fontSize } = resources.style;
  const plain = {
    fill: color,
    stroke: 'none',
    fontSize: Math.max(12, Math.round(fontSize * 0.85)),
  };
  const sized = (blocks: Blocks): ReturnType<typeof batchOfItems> =>
    batchOfItems(compile(group(plain, blocks), resources).flat());
  let part = sized(typeof content === 'string' ? text({ text: content }) : content);
  const width = Math.min(WIDEST, view.maxX - view.minX - 2 * (PADDING + FROM_EDGE));
  if (typeof content === 'string' && part.bounds.maxX > width)
    part = sized(text({ text: content, width }));
  if (isEmpty(part.bounds)) return [];
  const card = rectOfBox(inflate(part.bounds, PADDING));
  const target = { ...pointer, width: 0, height: 0 };
  const { x, y } = popupPoint(
    card,
    pointer.x - card.width / 2,
    target,
    rectOfBox(inflate(view, -FROM_EDGE)),
    FROM_POINTER,
  );
  const paint = {
    fill: surface,
    stroke: border,
    strokeWidth: 1,
    strokeDash: [],
    shadow: '0 2 8 #0003',
  };
  const blocks = [rectangle({ ...card, ...paint, cornerRadius: radius }), primitive({ part })];
  return compile(
    group({ x: x - card.x, y: y - card.y, transform, pointerEvents: 'none' }, blocks),
    resources,
  )[0];
}
