import {
  addModifier,
  BASELINE,
  EMPTY_BOX,
  type Extent,
  finite,
  GEOMETRY,
  matrix,
  type Matrix,
  MIN_CONTENT,
  MODIFIER_ORDER,
  multiply,
  outlineBounds,
  protocolsOf,
  type Rect,
  rectOfBox,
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
import { arrangeInBox, insetsOf } from './arrange.ts';
import { limitByRatio } from './aspect-ratio.ts';
import { baselineOf } from './baselines.ts';
import { boundsInFlow, FixedContent } from './fixed-content.ts';
import { isInFlow, isLayout, type WidthLimit } from './flow.ts';
import { itemStyleOf, sameItemStyle, sharedStyle } from './item-style.ts';
import {
  type Arrangement,
  clampSize,
  type Item,
  type ItemStyle,
  naturalSize,
  type Place,
  PLAIN_ITEM,
  type ContentSize,
  widthByRatio,
} from './item.ts';
import { ARRANGED, ARRANGER, layoutProtocolsOf, LEAST_WIDTH } from './protocols.ts';

/** With more answers than this to check, it is quicker to arrange the parent again. */
const MAX_REMEASURED = 6;

const MEASURE_FAILED = 'could not be measured';
const ARRANGE_FAILED = 'could not arrange its children';

/** What can be asked of a box: one of its widths, or its height at a width. Its ratio plays no part. */
type Question = ContentSize | 'min-content' | number;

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
  #measured = new Map<Question, number>();
  /** By the size that each was asked at. */
  #baselines: Map<string, number | undefined> | undefined;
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

  /** Whether its content keeps a ratio from making it smaller. That of an image or a shape does not. */
  get #holdsContent(): boolean {
    return !this.scrolls && (this.#sizing !== 'resizable' || isLayout(this.node));
  }

  contentWidth(sizing: ContentSize): number {
    return this.#widthFor(sizing);
  }

  contentHeight(width: number): number {
    const { aspectRatio, minHeight } = this.style;
    if (!aspectRatio) return this.#answer(width);
    const least = minHeight === undefined && this.#holdsContent ? this.#answer(width) : 0;
    return Math.max(least, width / aspectRatio);
  }

  widthAt(height: number): number {
    const { aspectRatio = 0, minWidth } = this.style;
    const least = minWidth === undefined && this.#holdsContent ? this.#answer('min') : 0;
    return Math.max(least, height * aspectRatio);
  }

  baseline(size: Omit<Place, 'x' | 'y'>): number | undefined {
    const key = `${size.width} ${size.height} ${!!size.definite}`;
    const known = (this.#baselines ??= new Map<string, number | undefined>());
    if (!known.has(key)) {
      if (known.size > MAX_REMEASURED) known.clear();
      known.set(
        key,
        this.node.attempt(MEASURE_FAILED, () => this.#findBaseline(size)),
      );
    }
    return known.get(key);
  }

  /** Measures again all that was asked of it. Returns whether any answer is now different. */
  refresh(): boolean {
    const before = [...this.#measured];
    const bounds = JSON.stringify(this.#bounds);
    const gaveBaseline = !!this.#baselines;
    this.#measured = new Map();
    this.#items = this.#bounds = this.#baselines = undefined;
    this.stale = true;
    if (this.#readStyle() || !this.place || gaveBaseline || before.length > MAX_REMEASURED)
      return true;
    const differs = ([question, size]: [Question, number]): boolean =>
      size !== this.#answer(question);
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

  #widthFor(question: Exclude<Question, number>): number {
    const { style } = this;
    if (!style.aspectRatio) return this.#answer(question);
    const own = question === 'min' && !this.#holdsContent ? 0 : this.#answer(question);
    return widthByRatio(this, resolveExtent(style.height)) ?? limitByRatio(this, own);
  }

  #answer(question: Question): number {
    if (!this.#measured.has(question)) {
      // Resizing asks about ever new widths.
      if (this.#measured.size > 4 * MAX_REMEASURED) this.#forgetHeights();
      const measure = (): number =>
        typeof question === 'number' ? this.#measureHeight(question) : this.#measureWidth(question);
      this.#measured.set(question, this.node.attempt(MEASURE_FAILED, measure) ?? 0);
    }
    return this.#measured.get(question)!;
  }

  #measureWidth(question: Exclude<Question, number>): number {
    if (isLayout(this.node)) return this.#widthOfChildren(question);
    const least = question === 'max' ? undefined : layoutProtocolsOf(this.node)[LEAST_WIDTH];
    if (least !== undefined) return least;
    if (question === 'min') return this.#sizing === 'compressible' ? 0 : this.#answer('max');
    if (question === 'min-content')
      return finite(
        'its min-content width',
        protocolsOf(this.node)[MIN_CONTENT]?.() ?? this.#answer('max'),
      );
    const { height } = this.style;
    return this.#measure({ height: typeof height === 'number' ? height : undefined }).width;
  }

  #measureHeight(width: number): number {
    return isLayout(this.node)
      ? this.#arrange(width, undefined, false).height
      : this.#measure({ width }).height;
  }

  #widthOfChildren(question: Exclude<Question, number>): number {
    const arranger = layoutProtocolsOf(this.node)[ARRANGER]!;
    const [top, right, bottom, left] = insetsOf(this.node, arranger);
    const children = this.#children();
    const items =
      question === 'min-content' ? children.map((child) => child.#unsqueezed()) : children;
    const height = resolveExtent(this.style.height);
    const room = height && Math.max(0, clampSize(this, 'height', height) - top - bottom);
    const width = arranger.contentWidth(items, question === 'max' ? 'max' : 'min', room);
    return left + finite('its content width', width) + right;
  }

  /** The same item, with its words as its least width. */
  #unsqueezed(): Item {
    return {
      style: this.style,
      scrolls: this.scrolls,
      contentWidth: (sizing) => this.#widthFor(sizing === 'min' ? 'min-content' : sizing),
      contentHeight: (width) => this.contentHeight(width),
      widthAt: (height) => this.widthAt(height),
    };
  }

  #findBaseline({ width, height, definite = false }: Omit<Place, 'x' | 'y'>): number | undefined {
    if (!isLayout(this.node)) {
      const own = protocolsOf(this.node)[BASELINE]?.({ width, height }) ?? this.#baselineInside();
      return own === undefined ? own : finite('its baseline', own);
    }
    const arrangement = this.#arrange(width, height, definite);
    const index = arrangement.baselineItem?.() ?? 0;
    const [child, place] = [this.#children()[index], arrangement.places[index]];
    if (!child) return;
    const baseline = place.y + baselineOf(child, place);
    return this.scrolls ? Math.min(baseline, height) : baseline;
  }

  #baselineInside(): number | undefined {
    if (this.#sizable) return;
    const y = new FixedContent(this.#stage).baselineInside(this.node);
    return y === undefined ? y : y - this.#measure({}).y;
  }

  /** If its arranger fails, its children lie at its corner, each at its own size. */
  #arrange(width: number, height: number | undefined, definite: boolean): Arrangement {
    const arranged = this.node.attempt(ARRANGE_FAILED, () =>
      arrangeInBox(this, this.#children(), { width, height, definite }),
    );
    if (arranged) return arranged;
    const places = this.#children().map((child) => ({ x: 0, y: 0, ...naturalSize(child) }));
    return { places, width, height: height ?? 0 };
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

  #forgetHeights(): void {
    for (const key of this.#measured.keys())
      if (typeof key === 'number') this.#measured.delete(key);
  }

  #resolve(limit: WidthLimit): Extent | undefined {
    return isKeyword(limit) ? this.#widthFor(limit === 'max-content' ? 'max' : limit) : limit;
  }

  /** Returns whether what it asks of its layout has changed. */
  #readStyle(): boolean {
    const { node } = this;
    const read = (): ItemStyle => {
      this.#sizing = protocolsOf(node)[SIZING];
      const asked = itemStyleOf(node);
      const { minWidth, maxWidth } = asked;
      if (!isKeyword(minWidth) && !isKeyword(maxWidth)) return asked as ItemStyle;
      // Measuring reads the rest of the style.
      this.style = { ...asked, minWidth: undefined, maxWidth: undefined };
      return { ...asked, minWidth: this.#resolve(minWidth), maxWidth: this.#resolve(maxWidth) };
    };
    const [style, takesRoom] = [this.style, this.takesRoom];
    this.style = sharedStyle(node.attempt('could not be laid out', read) ?? PLAIN_ITEM);
    this.takesRoom = node.shown && isInFlow(node);
    return this.takesRoom !== takesRoom || !style || !sameItemStyle(style, this.style);
  }
}

const isKeyword = (limit: WidthLimit): limit is 'min-content' | 'max-content' =>
  limit === 'min-content' || limit === 'max-content';

const samePlace = (a: Place | undefined, b: Place): boolean =>
  a?.x === b.x &&
  a.y === b.y &&
  a.width === b.width &&
  a.height === b.height &&
  a.definite === b.definite;
