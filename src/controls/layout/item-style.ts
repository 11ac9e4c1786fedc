import {
  extent,
  parseOrFault,
  protocolsOf,
  type SceneNode,
  SHARED_TEXT,
  type SharedName,
  type ValueType,
} from '../../core/extension.ts';
import { aspectRatios } from './aspect-ratio.ts';
import { type AskedStyle, layoutAttributesOf } from './flow.ts';
import { type ItemStyle, PLAIN_ITEM } from './item.ts';
import { type Margin, parseMargin } from './margins.ts';

/** What a node asks of the layout that holds it. */
export function itemStyleOf(node: SceneNode): AskedStyle {
  const element = layoutAttributesOf(node);
  const { minWidth, maxWidth, minHeight, maxHeight, grow, shrink, alignSelf } = element;
  const { column, row, columnSpan, rowSpan } = element;
  return {
    // A rect's sides read as 0 until they are set.
    width: element.width || undefined,
    height: element.height || undefined,
    minWidth,
    maxWidth,
    minHeight,
    maxHeight,
    grow,
    shrink,
    basis: sharedValue(node, 'basis', extent),
    margin: marginOf(node),
    aspectRatio: sharedValue(node, 'aspectRatio', aspectRatios, 'aspect-ratio') || undefined,
    alignSelf,
    column,
    row,
    columnSpan,
    rowSpan,
  };
}

function sharedValue<T>(
  node: SceneNode,
  property: SharedName,
  type: ValueType<T>,
  attribute: string = property,
): T | undefined {
  const text = protocolsOf(node)[SHARED_TEXT]?.(property);
  return text === undefined ? undefined : parseOrFault(node, attribute, type, text);
}

const margins: ValueType<Margin[]> = {
  expected: 'one to four lengths, percentages or auto',
  parse: (value) => parseMargin(String(value)),
};

function marginOf(node: SceneNode): Margin[] | undefined {
  const sides = sharedValue(node, 'margin', margins);
  if (!sides || node.parent?.style.direction !== 'rtl') return sides;
  const [top, right, bottom, left] = sides;
  return [top, left, bottom, right];
}

const ITEM_KEYS = Object.keys(PLAIN_ITEM) as (keyof ItemStyle)[];

export const sameItemStyle = (a: ItemStyle, b: ItemStyle): boolean =>
  a === b || ITEM_KEYS.every((key) => a[key] === b[key] || String(a[key]) === String(b[key]));

/** Most items ask for nothing. With one object for those, a pass over thousands stays in the cache. */
export const sharedStyle = (style: ItemStyle): ItemStyle =>
  sameItemStyle(style, PLAIN_ITEM) ? PLAIN_ITEM : style;
