import {
  addModifier,
  EMPTY_BOX,
  finite,
  GEOMETRY,
  matrix,
  type Matrix,
  MODIFIER_ORDER,
  multiply,
  outlineBounds,
  protocolsOf,
  type Rect,
  rectOfBox,
  refuseValue,
  removeModifier,
  resolveExtent,
  sameMatrix,
  type SceneNode,
  SCROLLS,
  type Size,
  SIZING,
  type SizingMode,
  type Stage,
  TRANSFORM,
  type TransformModifier,
} from '../../core/extension.ts';
import { boundsInFlow, isInFlow, isLayout, itemStyleOf } from './flow.ts';
import {
  type Arrangement,
  type Item,
  type ItemStyle,
  naturalSize,
  type Place,
  PLAIN_ITEM,
  type Sizing,
  splitPadding,
} from './item.ts';
import { ARRANGED, ARRANGER, layoutProtocolsOf } from './protocols.ts';

/** With more answers than this to check, it is quicker to arrange the parent again. */
const MAX_REMEASURED = 6;

const ARRANGE_FAILED = 'could not arrange its children';

/** One node's part in layout: what it has been measured at, and where it has been put. */
export class LayoutBox implements Item {
  readonly node: SceneNode;
  style!: ItemStyle;
  /** Its children need arranging again. */
  stale = true;
  place: Place | undefined;
  /** It is shown, and its parent decides where it goes. */
  takesRoom = false;
  readonly #itemOf: (node: SceneNode) => LayoutBox | undefined;
  readonly #stage: Stage;
  /** By a `Sizing` for widths, and by the width for heights. */
  #measured = new Map<Sizing | number, number>();
  #items: LayoutBox[] | undefined;
  #bounds: Rect | undefined;
  #sizing: SizingMode | undefined;
  #outer = matrix();
  readonly #placement: TransformModifier = {
    order: MODIFIER_ORDER.layout,
    apply: (transform) => multiply(this.#outer, transform, transform),
  };

  constructor(node: SceneNode, itemOf: (node: SceneNode) => LayoutBox | undefined, stage: Stage) {
    this.node = node;
    this.#itemOf = itemOf;
    this.#stage = stage;
    this.#readStyle();
  }

  get scrolls(): boolean {
    return !!protocolsOf(this.node)[SCROLLS];
  }

  /** Whether it can be given a size. A circle, a solid or a group has only the one that it draws. */
  get #sizable(): boolean {
    return this.#sizing === 'resizable' || this.#sizing === 'compressible';
  }

  contentWidth(sizing: Sizing): number {
    return this.#cached(sizing, () => {
      if (isLayout(this.node)) return this.#widthOfChildren(sizing);
      if (sizing === 'min') return this.#sizing === 'compressible' ? 0 : this.contentWidth('max');
      const { height } = this.style;
      return this.#measure({ height: typeof height === 'number' ? height : undefined }).width;
    });
  }

  contentHeight(width: number): number {
    return this.#cached(width, () =>
      isLayout(this.node)
        ? this.#arrange(width, undefined, false).height
        : this.#measure({ width }).height,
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
    return before.some(differs) || (!this.#sizable && bounds !== JSON.stringify(this.#measure({})));
  }

  /** Gives it a size, and a transform from its top-left to its parent's space. */
  put(place: Place, outer: Matrix = matrix(1, 0, 0, 1, place.x, place.y)): void {
    const { node } = this;
    const { width, height, definite } = place;
    if (
      this.#sizable &&
      (node.assignedSize?.width !== width || node.assignedSize.height !== height)
    ) {
      node.assignedSize = { width, height };
      node.mark(GEOMETRY);
      this.stale = true;
    }
    this.stale ||= definite !== this.place?.definite;
    this.place = place;
    const corner = this.#sizable ? undefined : this.#measure({});
    const next = corner ? multiply(outer, matrix(1, 0, 0, 1, -corner.x, -corner.y)) : outer;
    if (!sameMatrix(next, this.#outer)) {
      this.#outer = next;
      node.mark(TRANSFORM);
    }
    addModifier(node, this.#placement);
    this.arrangeChildren();
  }

  arrangeChildren(): void {
    const { node, place } = this;
    if (!this.stale || !place || !isLayout(node)) return;
    this.stale = false;
    const result = this.#arrange(place.width, place.height, !!place.definite);
    this.#children().forEach((child, i) => {
      if (child.stale || !samePlace(child.place, result.places[i])) child.put(result.places[i]);
    });
    node.attempt(ARRANGE_FAILED, () => layoutProtocolsOf(node)[ARRANGED]?.(result));
  }

  /** It is no longer laid out. */
  release(): void {
    this.node.assignedSize = undefined;
    this.node.mark(GEOMETRY);
    removeModifier(this.node, this.#placement);
  }

  #widthOfChildren(sizing: Sizing): number {
    const arranger = layoutProtocolsOf(this.node)[ARRANGER]!;
    const [, right, , left] = splitPadding(arranger.padding);
    return (
      left + finite('its content width', arranger.contentWidth(this.#children(), sizing)) + right
    );
  }

  /** If its arranger fails, its children lie at its corner, each at its own size. */
  #arrange(width: number, height: number | undefined, definite: boolean): Arrangement {
    const arranged = this.node.attempt(ARRANGE_FAILED, () =>
      this.#callArranger(width, height, definite),
    );
    if (arranged) return arranged;
    const places = this.#children().map((child) => ({ x: 0, y: 0, ...naturalSize(child) }));
    return { places, width, height: height ?? 0 };
  }

  #callArranger(width: number, height: number | undefined, definite: boolean): Arrangement {
    const arranger = layoutProtocolsOf(this.node)[ARRANGER]!;
    const [top, right, bottom, left] = splitPadding(arranger.padding);
    const inner = Math.max(0, width - left - right);
    const tall = height === undefined ? undefined : Math.max(0, height - top - bottom);
    const caps = [this.style.height, this.style.maxHeight].map(
      (cap) => resolveExtent(cap) ?? Infinity,
    );
    const mostHeight = Math.min(...caps) - top - bottom;
    const room = { width: inner, height: tall, definite, mostHeight };
    const result = arranger.arrange(this.#children(), room);
    checkArrangement(result, this.#children().length);
    const mirrored = this.node.style.direction === 'rtl';
    for (const place of result.places) {
      place.x = left + (mirrored ? inner - place.x - place.width : place.x);
      place.y += top;
    }
    return { ...result, width: left + result.width + right, height: top + result.height + bottom };
  }

  #children(): LayoutBox[] {
    return (this.#items ??= (this.node.children?.list ?? [])
      .map(this.#itemOf)
      .filter((item) => !!item)
      .sort((a, b) => a.node.order - b.node.order));
  }

  /** The box that the element would draw at a size. */
  #measure(size: Partial<Size>): Rect {
    if (!this.#sizable) return (this.#bounds ??= rectOfBox(boundsInFlow(this.#stage, this.node)));
    const outline = this.#stage.measure(this.node, size);
    return rectOfBox(outline ? outlineBounds(outline) : EMPTY_BOX);
  }

  #cached(key: Sizing | number, measure: () => number): number {
    if (!this.#measured.has(key)) {
      // Resizing asks about ever new widths.
      if (this.#measured.size > 4 * MAX_REMEASURED) this.#forgetHeights();
      this.#measured.set(key, this.node.attempt('could not be measured', measure) ?? 0);
    }
    return this.#measured.get(key)!;
  }

  #forgetHeights(): void {
    for (const key of this.#measured.keys())
      if (typeof key === 'number') this.#measured.delete(key);
  }

  /** Returns whether what it asks of its layout has changed. */
  #readStyle(): boolean {
    const { node } = this;
    const read = (): ItemStyle => {
      this.#sizing = protocolsOf(node)[SIZING];
      return itemStyleOf(node);
    };
    const [style, takesRoom] = [this.style, this.takesRoom];
    this.style = sharedStyle(node.attempt('could not be laid out', read) ?? PLAIN_ITEM);
    this.takesRoom = node.shown && isInFlow(node);
    const changed = this.takesRoom !== takesRoom || !style || !sameItemStyle(style, this.style);
    return changed;
  }
}

const samePlace = (a: Place | undefined, b: Place): boolean =>
  a?.x === b.x &&
  a.y === b.y &&
  a.width === b.width &&
  a.height === b.height &&
  a.definite === b.definite;

const ITEM_KEYS = Object.keys(PLAIN_ITEM) as (keyof ItemStyle)[];

const sameItemStyle = (a: ItemStyle, b: ItemStyle): boolean =>
  a === b || ITEM_KEYS.every((key) => a[key] === b[key] || String(a[key]) === String(b[key]));

/** Most items ask for nothing. With one object for those, a pass over thousands stays in the cache. */
const sharedStyle = (style: ItemStyle): ItemStyle =>
  sameItemStyle(style, PLAIN_ITEM) ? PLAIN_ITEM : style;

/** An arranger can be a user's, and a length that is NaN would spread through the layouts around it. */
function checkArrangement({ places, width, height }: Arrangement, count: number): void {
  if (places.length < count)
    throw new Error(`it gave ${places.length} places for ${count} children`);
  finite('its width', width);
  finite('its height', height);
  for (const place of places) {
    if (Number.isFinite(place.x + place.y + place.width + place.height)) continue;
    refuseValue('a place', JSON.stringify(place), 'numbers for x, y, width and height');
  }
}
