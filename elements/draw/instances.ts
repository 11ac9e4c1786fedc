import { boxOutline } from '../../src/core/geometry/outline.ts';
import { InstanceSet } from '../../src/draw/instances/instance-set.ts';
import {
  countOf,
  type InstanceData,
  instanceData,
  type InstanceShape,
  SHAPES,
} from '../../src/draw/instances/data.ts';
import { fillsOf } from '../../src/draw/instances/fills.ts';
import { type Look, paintCrowd } from '../../src/draw/instances/paint-instances.ts';
import { type Box, inflate, isEmpty, sameBox, type Size } from '../../src/core/math/box.ts';
import { multiply, type Point, stretch } from '../../src/core/math/matrix.ts';
import type { Batch } from '../../src/core/primitives/primitives.ts';
import { Children } from '../../src/core/scene/children.ts';
import { DESCENDANT, GEOMETRY } from '../../src/core/scene/dirty.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { worldMatrix } from '../../src/core/scene/measure.ts';
import { NODE } from '../../src/core/scene/node.ts';
import { type Stage, stageOf } from '../../src/core/stage/stage.ts';
import { colorList } from '../../src/core/values/color-list.ts';
import { parseOrFault } from '../../src/core/scene/faults.ts';
import { positiveLength } from '../../src/core/values/numbers.ts';
import { count, keyword, size, text } from '../../src/core/values/values.ts';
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

  #crowd: InstanceSet | undefined;
  /** What `#crowd` was measured from. */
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
    const crowd = this.#crowd;
    const first = parseOrFault(node, 'start', count, start);
    const many = parseOrFault(node, 'length', count, length);
    if (!crowd || first === undefined || many === undefined || crowd.count !== this.count) {
      this.#crowd = undefined;
      return this.requestUpdate();
    }
    const end = Math.min(first + many, crowd.count);
    const before = { ...crowd.index.bounds };
    const patches =
      node.scene && !(node.dirty & GEOMETRY) && (node.children ??= new Children()).vacated;
    const patch = (bounds: Box): unknown =>
      patches && patches.push(inflate(bounds, this.#look!.reach));
    const few = patches && patches.length + 2 * (end - first) <= MAX_PATCHES;
    crowd.measure(first, end, few ? patch : undefined);
    if (crowd.problem) node.fault('item', crowd.problem);
    node.mark(few && sameBox(before, crowd.index.bounds) ? DESCENDANT : GEOMETRY);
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
    const crowd = this.#measured(frame);
    const { bounds } = crowd.index;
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
        const frameless = paintCrowd(crowd, look, renderer, toDevice, areas);
        if (frameless) node.fault('frame', 'has an item whose frame is not in its sheet');
      },
    };
    return { outline: boxOutline(bounds), primitives: isEmpty(bounds) ? [] : [batch] };
  }

  /** A change of paint alone leaves the index as it is. */
  #measured(frame: Size): InstanceSet {
    const { items, shape, size } = this;
    const sources = [items, shape, size, frame.width, frame.height];
    if (this.#crowd && sources.every((source, i) => source === this.#sources[i]))
      return this.#crowd;
    this.#sources = sources;
    const crowd = (this.#crowd = new InstanceSet(items ?? [], { shape, size, frame }));
    if (crowd.problem) this[NODE].fault('item', crowd.problem);
    else this[NODE].clearFault('item');
    return crowd;
  }

  #indexAt(point: Point): number {
    const node = this[NODE];
    if (!node.scene || !this.#crowd || !this.#look) return -1;
    const { toCss } = (node.scene.host as Stage).surface.viewport;
    const slack = node.style.hitTolerance / stretch(multiply(toCss, worldMatrix(node)))[1];
    return this.#crowd.indexAt(point, (this.#look.stroke?.width ?? 0) / 2, slack || 0);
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
