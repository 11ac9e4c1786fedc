import { type Box, box, include, type Rect, rectOfBox, type Size } from '../../core/math/box.ts';
import { type Matrix, matrix, multiply, type Point, sameMatrix } from '../../core/math/matrix.ts';
import { GEOMETRY, TRANSFORM } from '../../core/scene/dirty.ts';
import { geometryBounds } from '../../core/scene/measure.ts';
import type { SceneNode } from '../../core/scene/node.ts';
import type { Rebuild } from '../../core/scene/settle.ts';
import { updateMatrix } from '../../core/scene/transform.ts';
import {
  type Arranger,
  type Item,
  type ItemStyle,
  type Place,
  resolve,
  type Sizing,
  splitPadding,
} from './item.ts';

/** What layout reads from an element. */
export interface LayoutElement extends ItemStyle {
  readonly anchor?: string;
  readonly anchorMargin: number;
  readonly anchorTo: 'parent' | 'canvas';
  /** How it lays out its children, if it does. */
  readonly arranger?: Arranger;
  /** It can be narrower than it would like, as text can. */
  readonly compressible?: boolean;
  /** It works out its own matrix, as a camera does, so layout leaves it alone. */
  readonly placesItself?: boolean;
  /** How far its content is scrolled. */
  readonly scrollOffset?: Point;
  /** For what floats over the scene: where its top-left goes, in the scene's space. */
  float?(size: Size, view: Rect): Point;
  /** Its children have been laid out, and take this much room with the padding. */
  arranged?(content: Size): void;
}

/** With more answers than this to check, it is quicker to arrange the parent again. */
const MAX_REMEASURED = 6;

export const elementOf = (node: SceneNode): LayoutElement =>
  node.element as object as LayoutElement;

/** Whether the node's parent decides where it goes. */
export function isInFlow(node: SceneNode): boolean {
  const { parent } = node;
  if (!parent || !isLayout(parent) || (node.portal && !node.lodged) || node.isPart) return false;
  const { anchor, placesItself } = elementOf(node);
  return !anchor && !placesItself && !parent.extras?.includes(node);
}

export const isLayout = (node: SceneNode): boolean => !node.isPart && 'arranger' in node.element;

/** Whether it is placed against a box that can change at any time, by anchor or by percentage. */
export function isDependent(node: SceneNode): boolean {
  const { anchor, width, height, float, placesItself } = elementOf(node);
  const relative = anchor || float || typeof width === 'string' || typeof height === 'string';
  return !!relative && !placesItself && !node.isPart && !isInFlow(node);
}

/** As in CSS, what is placed against something else takes no room. */
function boundsInFlow(node: SceneNode, transform: Matrix): Box {
  if (node.outline) return geometryBounds(node, transform);
  const bounds = box();
  for (const child of node.children?.list ?? []) {
    const elsewhere = child.portal || child.guest || child.isCamera || isDependent(child);
    if (!child.shown || elsewhere) continue;
    include(bounds, boundsInFlow(child, multiply(transform, child.matrix)));
  }
  return bounds;
}

/** One node's part in layout: what it has been measured at, and where it has been put. */
export class LayoutBox implements Item {
  readonly node: SceneNode;
  style!: ItemStyle;
  /** Its children need arranging again. */
  stale = true;
  place: Place | undefined;
  readonly #boxOf: (node: SceneNode) => LayoutBox;
  readonly #rebuild: Rebuild;
  /** By a `Sizing` for widths, and by the width for heights. */
  #measured = new Map<Sizing | number, number>();
  #items: LayoutBox[] | undefined;
  #bounds: Rect | undefined;
  #signature = '';
  #outer = matrix();

  constructor(node: SceneNode, boxOf: (node: SceneNode) => LayoutBox, rebuild: Rebuild) {
    this.node = node;
    this.#boxOf = boxOf;
    this.#rebuild = rebuild;
    this.#readStyle();
  }

  get scrolls(): boolean {
    return this.node.scrolls;
  }

  /** Whether it can be given a size. A circle, a solid or a group has only the one that it draws. */
  get #sizable(): boolean {
    return 'width' in this.node.element && !('z' in this.node.element);
  }

  contentWidth(sizing: Sizing): number {
    return this.#cached(sizing, () => {
      const { arranger, compressible, height } = elementOf(this.node);
      if (arranger) {
        const [, right, , left] = splitPadding(arranger.padding);
        return left + arranger.contentWidth(this.#children(), sizing) + right;
      }
      if (sizing === 'min') return compressible ? 0 : this.contentWidth('max');
      return this.#draw({ height: (typeof height === 'number' && height) || undefined }).width;
    });
  }

  contentHeight(width: number): number {
    return this.#cached(width, () =>
      isLayout(this.node)
        ? this.#arrange(width, undefined, false).height
        : this.#draw({ width }).height,
    );
  }

  /** Measures again all that was asked of it. Returns whether any answer is now different. */
  refresh(): boolean {
    const before = [...this.#measured];
    const bounds = JSON.stringify(this.#bounds);
    this.#measured = new Map();
    this.#items = this.#bounds = undefined;
    this.stale = true;
    if (this.#readStyle() || !this.place || before.length > MAX_REMEASURED) return true;
    const differs = ([key, size]: [Sizing | number, number]): boolean =>
      size !== (typeof key === 'number' ? this.contentHeight(key) : this.contentWidth(key));
    return before.some(differs) || (!this.#sizable && bounds !== JSON.stringify(this.#draw({})));
  }

  /** Gives it a size, and a transform from its top-left to its parent's space. */
  put(place: Place, outer: Matrix = matrix(1, 0, 0, 1, place.x, place.y)): void {
    const { node } = this;
    const { width, height, definite } = place;
    if (this.#sizable && (node.assigned?.width !== width || node.assigned.height !== height)) {
      node.assigned = { width, height };
      node.mark(GEOMETRY);
      this.stale = true;
    }
    this.stale ||= definite !== this.place?.definite;
    this.place = place;
    const { x, y } = this.#sizable ? { x: 0, y: 0 } : this.#draw({});
    const next = multiply(outer, matrix(1, 0, 0, 1, -x, -y));
    if (node.adjust !== this.#adjust || !sameMatrix(next, this.#outer)) node.mark(TRANSFORM);
    this.#outer = next;
    node.adjust = this.#adjust;
    this.arrangeChildren();
  }

  arrangeChildren(): void {
    const { node, place } = this;
    if (!this.stale || !place || !isLayout(node)) return;
    this.stale = false;
    const result = this.#arrange(place.width, place.height, place.definite);
    this.#children().forEach((child, i) => child.put(result.places[i]));
    elementOf(node).arranged?.(result);
  }

  /** It is no longer laid out. */
  release(): void {
    this.node.assigned = this.node.adjust = undefined;
    this.node.mark(GEOMETRY | TRANSFORM);
  }

  readonly #adjust = (transform: Matrix): void => {
    multiply(this.#outer, transform, transform);
    const { x = 0, y = 0 } = elementOf(this.node).scrollOffset ?? {};
    if (x || y) multiply(transform, matrix(1, 0, 0, 1, -x, -y), transform);
  };

  #arrange(
    width: number,
    height: number | undefined,
    definite: boolean,
  ): ReturnType<Arranger['arrange']> {
    const arranger = elementOf(this.node).arranger!;
    const [top, right, bottom, left] = splitPadding(arranger.padding);
    const inner = Math.max(0, width - left - right);
    const tall = height === undefined ? undefined : Math.max(0, height - top - bottom);
    const caps = [this.style.height, this.style.maxHeight].map((cap) => resolve(cap) ?? Infinity);
    const mostHeight = Math.min(...caps) - top - bottom;
    const room = { width: inner, height: tall, definite, mostHeight };
    const result = arranger.arrange(this.#children(), room);
    const mirrored = this.node.style.direction === 'rtl';
    for (const place of result.places) {
      place.x = left + (mirrored ? inner - place.x - place.width : place.x);
      place.y += top;
    }
    return { ...result, width: left + result.width + right, height: top + result.height + bottom };
  }

  #children(): LayoutBox[] {
    return (this.#items ??= (this.node.children?.list ?? [])
      .filter((child) => child.shown && isInFlow(child))
      .sort((a, b) => a.order - b.order)
      .map(this.#boxOf));
  }

  /** The box that the element draws when given a size. */
  #draw(size: Partial<Size>): Rect {
    const { node } = this;
    if (!this.#sizable) {
      if (!this.#bounds) this.#bringUpToDate(node);
      return (this.#bounds ??= rectOfBox(boundsInFlow(node, matrix())));
    }
    const { assigned } = node;
    node.assigned = size;
    this.#rebuild(node);
    node.assigned = assigned;
    node.mark(GEOMETRY);
    return rectOfBox(geometryBounds(node));
  }

  /** Does ahead of time what settling will do, leaving the dirty bits for it. */
  #bringUpToDate(node: SceneNode): void {
    // An outline is measured by itself, and what lies in a 3D one can be placed only once.
    for (const child of (!node.outline && node.children?.changed) || []) {
      if (child.parent === node) this.#bringUpToDate(child);
    }
    if (node.dirty & GEOMETRY) this.#rebuild(node);
    if (node.dirty & TRANSFORM) updateMatrix(node);
  }

  #cached(key: Sizing | number, measure: () => number): number {
    if (!this.#measured.has(key)) {
      // Resizing asks about ever new widths.
      if (this.#measured.size > 4 * MAX_REMEASURED) this.#forgetHeights();
      this.#measured.set(key, measure());
    }
    return this.#measured.get(key)!;
  }

  #forgetHeights(): void {
    for (const key of this.#measured.keys())
      if (typeof key === 'number') this.#measured.delete(key);
  }

  /** Returns whether what it asks of its layout has changed. */
  #readStyle(): boolean {
    const element = elementOf(this.node);
    const { minWidth, maxWidth, minHeight, maxHeight, grow, shrink, alignSelf } = element;
    const { column, row, columnSpan, rowSpan } = element;
    this.style = {
      // A rect's sides read as 0 until they are set.
      width: element.width || undefined,
      height: element.height || undefined,
      minWidth,
      maxWidth,
      minHeight,
      maxHeight,
      grow,
      shrink,
      alignSelf,
      column,
      row,
      columnSpan,
      rowSpan,
    };
    const signature = JSON.stringify([this.style, this.node.shown, isInFlow(this.node)]);
    return this.#signature !== (this.#signature = signature);
  }
}
