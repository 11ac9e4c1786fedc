import {
  BASELINE,
  box,
  type Box,
  composeMatrix,
  extent,
  type Extent,
  IDENTITY,
  include,
  matrix,
  type Matrix,
  multiply,
  outlineBounds,
  parseOrFault,
  protocolsOf,
  rectOfBox,
  SCENE_SPACE,
  type SceneNode,
  SHARED_TEXT,
  type SharedName,
  SIZING,
  type Stage,
  TRANSFORM,
  transformBox,
  transformPoint,
  type ValueType,
} from '../../core/extension.ts';
import { aspectRatios } from './aspect-ratio.ts';
import type { ItemStyle } from './item.ts';
import { type Margin, parseMargin } from './margins.ts';
import { ARRANGER, FLOAT, layoutProtocolsOf, PLACES } from './protocols.ts';

// Which nodes a layout places, and how large those are that it cannot resize.

export type WidthLimit = Extent | 'min-content' | 'max-content' | undefined;

/** An item's style, before its content has been measured. */
export interface AskedStyle extends Omit<ItemStyle, 'minWidth' | 'maxWidth'> {
  readonly minWidth?: WidthLimit;
  readonly maxWidth?: WidthLimit;
}

/** The shared attributes that layout reads as properties. */
export interface LayoutAttributes extends Omit<AskedStyle, SharedName> {
  readonly anchor?: string;
  readonly anchorMargin: number;
  readonly anchorTo: 'parent' | 'canvas';
}

export const layoutAttributesOf = (node: SceneNode): LayoutAttributes =>
  node.element as HTMLElement & LayoutAttributes;

export const isLayout = (node: SceneNode): boolean => ARRANGER in layoutProtocolsOf(node);

const placesItself = (node: SceneNode): boolean => protocolsOf(node)[SIZING] === 'none';

/** Whether the node's parent decides where it goes. */
export function isInFlow(node: SceneNode): boolean {
  const { parent } = node;
  if (!parent || !isLayout(parent) || (node.portal && !node.hasProxy) || node.isPart) return false;
  if (layoutProtocolsOf(parent)[PLACES]?.(node) === false) return false;
  return !layoutAttributesOf(node).anchor && !placesItself(node) && !parent.extras?.includes(node);
}

/** Whether it is placed against a box that can change at any time, by anchor or by percentage. */
export function isDependent(node: SceneNode): boolean {
  const { anchor, width, height } = layoutAttributesOf(node);
  const relative =
    anchor ||
    layoutProtocolsOf(node)[FLOAT] ||
    typeof width === 'string' ||
    typeof height === 'string';
  return !!relative && !placesItself(node) && !node.isPart && !isInFlow(node);
}

/** Whether its place or its height comes from the height of the box around it. */
export function followsHeight(node: SceneNode): boolean {
  const { anchor, height } = layoutAttributesOf(node);
  return (
    isDependent(node) && !!(anchor || layoutProtocolsOf(node)[FLOAT] || typeof height === 'string')
  );
}

/** Whether it takes a side from `aspect-ratio`, which it does outside a layout too. */
export function isSizedByRatio(node: SceneNode): boolean {
  const protocols = protocolsOf(node);
  return (
    protocols[SHARED_TEXT]?.('aspectRatio') !== undefined &&
    protocols[SIZING] === 'resizable' &&
    !node.isPart
  );
}

/** Measures what a layout cannot resize, such as a group or a link, as it will be once it settles. */
export class FixedContent {
  readonly #stage: Stage;
  /** An origin needs its node's box first. Without these, each level of nesting would double the work. */
  readonly #matrices = new Map<SceneNode, Matrix>();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  bounds(node: SceneNode, transform: Matrix = IDENTITY): Box {
    const outline = this.#stage.measure(node);
    if (outline) return transformBox(transform, outlineBounds(outline));
    const bounds = box();
    for (const child of node.children?.list ?? [])
      if (takesRoom(child))
        include(bounds, this.bounds(child, multiply(transform, this.#matrixOf(child))));
    return bounds;
  }

  /** The `y` of the first baseline among a node's descendants. */
  baselineInside(node: SceneNode, transform: Matrix = IDENTITY): number | undefined {
    for (const child of node.children?.list ?? []) {
      if (!takesRoom(child)) continue;
      const y = this.#baselineOf(child, multiply(transform, this.#matrixOf(child)));
      if (y !== undefined) return y;
    }
  }

  #baselineOf(node: SceneNode, transform: Matrix): number | undefined {
    const protocols = protocolsOf(node);
    if (isLayout(node) || !protocols[BASELINE]) return this.baselineInside(node, transform);
    const { x, y, width, height } = rectOfBox(this.bounds(node));
    const own = protocols[BASELINE]({ width, height });
    return own === undefined ? own : transformPoint(transform, x, y + own).y;
  }

  #matrixOf(node: SceneNode): Matrix {
    if (!(node.dirty & TRANSFORM || (node.dirty && node.origin))) return node.matrix;
    if (!this.#matrices.has(node))
      this.#matrices.set(
        node,
        composeMatrix(node, matrix(), () => this.bounds(node)),
      );
    return this.#matrices.get(node)!;
  }
}

/** As in CSS, what is placed against something else takes no room. */
const takesRoom = (node: SceneNode): boolean =>
  node.shown &&
  !(node.portal || node.proxyFor || protocolsOf(node)[SCENE_SPACE] || isDependent(node));

/** The box that a node will have once it settles. */
export const boundsInFlow = (stage: Stage, node: SceneNode): Box =>
  new FixedContent(stage).bounds(node);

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
