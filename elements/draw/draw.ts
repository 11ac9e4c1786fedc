import {
  boxOutline,
  createPart,
  type DrawContext,
  type Drawing,
  type DrawResources,
  extent,
  type Extent,
  type FrameTiming,
  GEOMETRY,
  invert,
  liveMatrix,
  MEASURE,
  messageOf,
  multiply,
  NODE,
  type Outline,
  pathTo,
  type Point,
  rectOfBox,
  rectOutline,
  type SceneNode,
  type Stage,
  stageOf,
  transformPoint,
  untransformPoint,
  type ValueType,
  whileStaged,
  windowOf,
  worldMatrix,
} from '../../src/core/extension.ts';
import { describe, type Describe } from '../../src/draw/describe.ts';
import { compile, type Item } from '../../src/draw/items.ts';
import { batchOfItems } from '../../src/draw/paint-items.ts';
import { pickItem } from '../../src/draw/pick-item.ts';
import type { Block, Blocks } from '../../src/draw/props.ts';
import { resourcesOf } from '../../src/draw/resources.ts';
import { tooltipItems } from '../../src/draw/tooltip.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import { currentFrame, drawersOf } from './extension.ts';
import { BlockInput } from './input.ts';

const describer: ValueType<Describe> = {
  expected: 'a function',
  parse: (value) => (typeof value === 'function' ? (value as Describe) : undefined),
  format: () => null,
};

/** A mask or a pattern is not shown in its place, but what it holds is painted all the same. */
const isPainted = (node: SceneNode): boolean =>
  pathTo(node).every((up) => (up.purpose ? !up.hidden : up.shown));

/**
 * Draws what a function describes, afresh in each frame and with no element for each shape.
 *
 * @tag nc-draw
 */
export class NcDraw extends NcElement {
  /** Is called in each drawn frame, and returns blocks or uses the frame's painter. */
  @attribute(describer) declare render: Describe | undefined;
  /** The width that the function is told, in px or as a percentage. Unset, it is the canvas's. */
  @attribute(extent) declare width: Extent | undefined;
  /** The height that the function is told, in px or as a percentage. Unset, it is the canvas's. */
  @attribute(extent) declare height: Extent | undefined;

  /** @internal */
  readonly input = new BlockInput(this);
  #stage!: Stage;
  #blocks: Blocks;
  /** The frame that `#blocks` describe. */
  #described: FrameTiming | undefined;
  /** It was hidden when it should have been described. */
  #missed = false;
  #usesImages = false;
  /** The greatest that any block has. */
  #hitTolerance = 0;
  #inPlace: Item[] = [];
  #portals: Item[] = [];
  #portalsChanged = false;
  #portalNode: SceneNode | undefined;
  #lastHit: Item | undefined;

  constructor() {
    super();
    whileStaged(this[NODE], (stage) => {
      const onKey = ({ key }: KeyboardEvent): unknown =>
        key === 'Escape' && this.input.dismissTooltip();
      const view = windowOf(this);
      view.addEventListener('keydown', onKey);
      this.#stage = stage;
      drawersOf(stage).add(this);
      return () => {
        view.removeEventListener('keydown', onKey);
        drawersOf(stage).delete(this);
        this.input.reset();
        this.#inPlace = this.#portals = [];
        this.#stage = this.#blocks = this.#lastHit = undefined!;
      };
    });
  }

  /** The topmost block of the last frame at a point of the element's own space. */
  blockAt(x: number, y: number): Block | undefined {
    stageOf(this)?.update();
    return this.itemAt(transformPoint(worldMatrix(this[NODE]), x, y))?.block;
  }

  /** The point is in the canvas's logical pixels. @internal */
  itemAt({ x, y }: Point): Item | undefined {
    const at = untransformPoint(worldMatrix(this[NODE]), x, y);
    return this.#pick(this.#portals, at) ?? this.#pick(this.#inPlace, at);
  }

  /** @internal */
  findItem(
    test: (item: Item) => boolean,
    items: readonly Item[] = [...this.#inPlace, ...this.#portals],
  ): Item | undefined {
    for (const item of items) {
      const found = test(item) ? item : this.findItem(test, item.children);
      if (found) return found;
    }
  }

  /** @internal */
  frameCame(): void {
    if (isPainted(this[NODE])) this.requestUpdate();
    else this.#missed = true;
  }

  /** @internal */
  get revealed(): boolean {
    return this.#missed && isPainted(this[NODE]);
  }

  /** @internal */
  updatePortals(): void {
    if (!this.#portalsChanged) return;
    this.#portalsChanged = false;
    this.#portalNode ??= Object.assign(
      createPart(this[NODE], () => this.#drawingOf(this.#portals)),
      { portal: true },
    );
    this.#portalNode.mark(GEOMETRY);
  }

  /** Its function is called only once it has its final size. */
  [MEASURE](): Outline {
    const { width = 0, height = 0 } = this.boxSize;
    return rectOutline(0, 0, width, height);
  }

  protected override get defaultCursor(): string {
    return this.input.cursorAt(this.#lastHit);
  }

  protected override draw(context: DrawContext): Drawing {
    const node = this[NODE];
    const stage = this.#stage;
    const { width, height } = this.boxSize;
    const outline = rectOutline(0, 0, width ?? 0, height ?? 0);

    // Still dirty, it is a subclass that is being measured, and will be drawn at its final size.
    if (node.dirty & GEOMETRY) return { outline, primitives: [] };
    this.#missed = !isPainted(node);
    const timing = currentFrame(stage);
    if (!this.#missed && timing && timing !== this.#described) {
      this.#describe(timing);
      this.#compile(context);
    } else {
      // Only a frame calls the function, and only damage brings a frame.
      if (!this.#missed) stage.requestFrame();
      // An image that nothing asks for again is dropped.
      if (this.#usesImages) this.#compile(context);
    }
    if (this.input.pointer) context.afterFrame(() => this.input.hover());
    const drawing = this.#drawingOf(this.#inPlace);
    return width === undefined || height === undefined ? drawing : { ...drawing, outline };
  }

  #describe(timing: FrameTiming): void {
    const node = this[NODE];
    const view = rectOfBox(this.#stage.viewport.visible);
    const { width = view.width, height = view.height } = this.boxSize;
    this.#described = timing;
    this.#blocks = undefined;
    try {
      const frame = { ...timing, width, height, style: node.style };
      this.#blocks = this.render && describe(this.render, frame);
      node.clearFault('function');
    } catch (error) {
      node.fault('function', `could not be drawn: ${messageOf(error)}`);
    }
  }

  #compile(context: DrawContext): void {
    const node = this[NODE];
    // The function may have removed its own element.
    if (!node.scene) return;
    let problem: string | undefined;
    const resources = resourcesOf(node, context, (text) => (problem ??= text));
    const hadPortals = this.#portals.length > 0;
    [this.#inPlace, this.#portals] = compile(this.#blocks, resources);
    try {
      this.#portals.push(...this.#tooltip(resources));
    } catch (error) {
      problem ??= `has a tooltip that failed: ${messageOf(error)}`;
    }
    this.#portalsChanged ||= hadPortals || this.#portals.length > 0;
    this.#usesImages = resources.usesImages;
    this.#hitTolerance = resources.hitTolerance;
    if (problem) node.fault('blocks', problem);
    else node.clearFault('blocks');
  }

  #drawingOf(items: Item[]): Drawing {
    const batch = batchOfItems(items, (point) => !!(this.#lastHit = this.#pick(items, point)));
    return {
      outline: boxOutline(batch.bounds),
      primitives: [batch],
      hitTolerance: this.#hitTolerance,
    };
  }

  #pick(items: Item[], at: Point): Item | undefined {
    if (!items.length) return;

    const toScreen = multiply(this.#stage.viewport.toCss, worldMatrix(this[NODE]));
    return pickItem(
      items,
      at,
      toScreen,
      Math.max(this.#hitTolerance, this[NODE].style.hitTolerance),
    );
  }

  #tooltip(resources: DrawResources): Item[] {
    const { pointer } = this.input;
    const tooltip = this.input.latestTooltip();
    const fromCanvas = tooltip && invert(liveMatrix(this[NODE]));
    if (!pointer || !fromCanvas) return [];
    const content = typeof tooltip === 'function' ? tooltip() : tooltip;
    return tooltipItems(content, pointer, this.#stage.viewport.visible, fromCanvas, resources);
  }
}
