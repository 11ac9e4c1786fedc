import {
  type Batch,
  type Box,
  boxOutline,
  colorList,
  count,
  DESCENDANT,
  type DrawContext,
  type Drawing,
  GEOMETRY,
  inflate,
  isEmpty,
  keyword,
  multiply,
  NODE,
  parseOrFault,
  patchesOf,
  type Point,
  positiveLength,
  sameBox,
  size,
  type Size,
  stageOf,
  stageOfNode,
  scaleRangeOf,
  text,
  worldMatrix,
} from '../../src/core/extension.ts';
import {
  countOf,
  instanceData,
  type InstanceData,
  type InstanceShape,
  SHAPES,
} from '../../src/draw/instances/data.ts';
import { fillsOf } from '../../src/draw/instances/fills.ts';
import { InstanceSet } from '../../src/draw/instances/instance-set.ts';
import { type Look, paintInstances } from '../../src/draw/instances/paint-instances.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import { imageOf } from '../base/image-of.ts';
import { crossOrigin } from '../core/image.ts';

/** With more boxes than this to repaint, all of it is. */
const MAX_PATCHES = 400;

const EVENTS = ['pointer', 'mouse']
  .flatMap((family) => 'down move up over out enter leave'.split(' ').map((name) => family + name))
  .concat('pointercancel', 'click', 'auxclick', 'dblclick', 'contextmenu', 'wheel');

/**
 * Draws many rects, circles or sprites from records or typed arrays, with no element for each.
 * Its pointer, mouse and wheel events have the `index` of the item under the pointer.
 *
 * @tag nc-instances
 * @fires {Event} load - The sprites' image has loaded.
 * @fires {Event} error - That image could not be loaded.
 */
export class NcInstances extends NcElement {
  /** Records, or an array for each field. They are not copied: call `refresh` after a change. */
  @attribute(instanceData) declare items: InstanceData | undefined;
  /** The shape of items that name none. */
  @attribute(keyword(...SHAPES), 'rect') declare shape: InstanceShape;
  /** The side of a rect or the diameter of a circle that has no size of its own, in px. */
  @attribute(size, 8) declare size: number;
  /** The colours that a numeric `fill` stands for, from 0. */
  @attribute(colorList) declare palette: readonly string[] | undefined;
  /** The URL of the sprites' image or grid sheet. */
  @attribute(text, '') declare src: string;
  /** Requests that image with CORS, which exporting one from another origin needs. */
  @attribute(crossOrigin, undefined, { name: 'crossorigin' })
  declare crossOrigin: 'anonymous' | 'use-credentials' | undefined;
  /** The width of a cell in the sheet, in px. Unset, it is the image's. */
  @attribute(positiveLength) declare frameWidth: number | undefined;
  /** The height of a cell in the sheet, in px. Unset, it is the image's. */
  @attribute(positiveLength) declare frameHeight: number | undefined;

  #instances: InstanceSet | undefined;
  /** What `#instances` was measured from. */
  #sources: unknown[] = [];
  #look: Look | undefined;

  constructor() {
    super();
    for (const type of EVENTS)
      this.addEventListener(type, this.#label, { capture: true, passive: true });
  }

  /** How many items it has. */
  get count(): number {
    return this.items ? countOf(this.items) : 0;
  }

  /**
   * Takes in changes made to `items` in place: to all of them, to the one at `start`, or to `length`
   * from there. Only the places of those are repainted.
   */
  refresh(start?: number, length = 1): void {
    const node = this[NODE];
    const instances = this.#instances;
    const first = parseOrFault(node, 'start', count, start);
    const many = parseOrFault(node, 'length', count, length);
    if (!instances || first === undefined || many === undefined || instances.count !== this.count) {
      this.#instances = undefined;
      return this.requestUpdate();
    }
    const end = Math.min(first + many, instances.count);
    const before = { ...instances.index.bounds };
    const patches = node.scene && !(node.dirty & GEOMETRY) && patchesOf(node);
    const patch = (bounds: Box): unknown =>
      patches && patches.push(inflate(bounds, this.#look!.reach));
    const few = patches && patches.length + 2 * (end - first) <= MAX_PATCHES;
    instances.measure(first, end, few ? patch : undefined);
    if (instances.problem) node.fault('item', instances.problem);
    node.mark(few && sameBox(before, instances.index.bounds) ? DESCENDANT : GEOMETRY);
  }

  /** The index of the topmost item at a point of the element's own space, or -1. */
  indexAt(x: number, y: number): number {
    stageOf(this)?.update();
    return this.#indexAt({ x, y });
  }

  protected override draw(context: DrawContext): Drawing {
    const node = this[NODE];
    const asset = imageOf(this, context);
    const image = asset?.state === 'ready' ? asset.image : undefined;
    const frame = {
      width: this.frameWidth ?? image?.naturalWidth ?? 0,
      height: this.frameHeight ?? image?.naturalHeight ?? 0,
    };
    const instances = this.#measured(frame);
    const { bounds } = instances.index;
    const { style } = context;
    const stroke = context.stroke(style.stroke, bounds);
    const usual = context.paint(style.fill || (stroke ? '' : style.accent), bounds);
    const reach = stroke ? stroke.width * Math.SQRT1_2 : 0;
    const fillOf = fillsOf(node, this.palette ?? [], usual);
    const look = (this.#look = { fillOf, stroke, reach, image, frame });
    const batch: Batch = {
      kind: 'batch',
      bounds: inflate(bounds, reach),
      contains: (point) => this.#indexAt(point) >= 0,
      render(renderer, toDevice, _opacity, areas) {
        const frameless = paintInstances(instances, look, renderer, toDevice, areas);
        if (frameless) node.fault('frame', 'has an item whose frame is not in its sheet');
      },
    };
    return { outline: boxOutline(bounds), primitives: isEmpty(bounds) ? [] : [batch] };
  }

  /** A change of paint alone leaves the index as it is. */
  #measured(frame: Size): InstanceSet {
    const { items, shape, size } = this;
    const sources = [items, shape, size, frame.width, frame.height];
    if (this.#instances && sources.every((source, i) => source === this.#sources[i]))
      return this.#instances;
    this.#sources = sources;
    const instances = (this.#instances = new InstanceSet(items ?? [], { shape, size, frame }));
    if (instances.problem) this[NODE].fault('item', instances.problem);
    else this[NODE].clearFault('item');
    return instances;
  }

  #indexAt(point: Point): number {
    const node = this[NODE];
    if (!node.scene || !this.#instances || !this.#look) return -1;
    const { toCss } = stageOfNode(node)!.viewport;
    const slack = node.style.hitTolerance / scaleRangeOf(multiply(toCss, worldMatrix(node)))[1];
    return this.#instances.indexAt(point, (this.#look.stroke?.width ?? 0) / 2, slack || 0);
  }

  readonly #label = (event: Event): void => {
    const { target, localX, localY } = event as MouseEvent;
    if (target === this && localX !== undefined)
      Object.assign(event, { index: this.indexAt(localX, localY) });
  };
}

declare global {
  interface MouseEvent {
    /** On an `<nc-instances>`, the index of the item under the pointer, or -1. */
    readonly index?: number;
  }
}
