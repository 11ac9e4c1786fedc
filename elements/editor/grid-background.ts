import {
  type Box,
  type Drawing,
  type DrawContext,
  GEOMETRY,
  IDENTITY,
  inflate,
  invert,
  isEmpty,
  keyword,
  type Matrix,
  multiply,
  NODE,
  OVERLAY,
  pathPrimitive,
  pathTo,
  polylineOutline,
  positiveLength,
  sameBox,
  sameMatrix,
  SIZING,
  type SizingMode,
  stageOfNode,
  scaleRangeOf,
  transformBox,
  worldMatrix,
} from '../../src/core/extension.ts';
import { FOLLOWS } from '../../src/editor/diagram/body.ts';
import { gridLines, gridStep } from '../../src/editor/diagram/grid-lines.ts';
import { scenery } from '../../src/editor/diagram/scenery.ts';
import { type Dependencies, type Finder, follow } from '../../src/editor/diagram/tracker.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import type { NcCamera } from '../motion/camera.ts';
import { reference } from '../motion/reference.ts';
import { findCamera } from './find-camera.ts';

/** How a grid lies. */
interface View {
  /** The part of the world that it covers. */
  readonly area: Box;
  /** From the world to the grid's own space. */
  readonly toOwn: Matrix;
  /** The canvas's px for each of the world's. */
  readonly scale: number;
}

const NO_OUTLINE = polylineOutline([]);
/** How much wider than a line a dot is. */
const DOT = 2;

/**
 * Dots or lines over all that a camera shows, which keep their weight as it zooms. They are in its
 * `stroke`, or else in `--nc-border`. It has no box, and never takes the pointer.
 *
 * @tag nc-grid-background
 */
export class NcGridBackground extends NcElement {
  /** The camera that it follows: a selector, or an element. Unset, it is the nearest. */
  @attribute(reference) declare camera: string | Element | undefined;
  /** The px of the world between lines. It doubles as often as it takes to keep them apart. */
  @attribute(positiveLength, 20) declare spacing: number;
  /** Whether it has a dot at each crossing, or whole lines. */
  @attribute(keyword('dots', 'lines'), 'dots') declare pattern: 'dots' | 'lines';

  readonly [OVERLAY] = true;

  /** @internal */
  readonly [FOLLOWS] = true;
  #camera: NcCamera | undefined;
  #view: View | undefined;

  constructor() {
    super();
    follow({
      node: this[NODE],
      resolve: (find) => findCamera(this[NODE], this.camera, find) !== this.#camera,
      place: (find) => this.#follow(find),
    });
  }

  override get [SIZING](): SizingMode {
    return 'none';
  }

  protected override draw(context: DrawContext): Drawing {
    const nothing = { outline: NO_OUTLINE, primitives: [] };
    if (!this.#view) return nothing;
    const { area, toOwn, scale } = this.#view;
    const pen = context.stroke(context.style.stroke || context.style.border, area);
    if (!pen) return nothing;
    const step = gridStep(this.spacing, scale);
    const dots = this.pattern === 'dots';
    const width = (pen.width * (dots ? DOT : 1)) / scale;
    // A row of dots is one line, whose dashes are next to nothing but their caps.
    const dash = dots ? [step / 1024, step - step / 1024] : [];
    const lines = gridLines(area, step, !dots);
    const grid = pathPrimitive(lines, null, { ...pen, width, dash, dashOffset: 0, cap: 'round' });
    const bounds = transformBox(toOwn, inflate(lines.bounds, width));
    return { outline: NO_OUTLINE, primitives: [scenery(bounds, grid, toOwn)] };
  }

  #follow(find: Finder): Dependencies {
    const node = this[NODE];
    const stage = stageOfNode(node)!;
    const camera = (this.#camera = findCamera(node, this.camera, find));
    const world = camera?.[NODE] ?? node;
    const toCanvas = worldMatrix(world);
    const [toWorld, fromCanvas] = [invert(toCanvas), invert(worldMatrix(node))];
    const area = transformBox(
      toWorld ?? IDENTITY,
      (stage.exportViewport ?? stage.viewport).visible,
    );
    const view =
      toWorld && fromCanvas && !isEmpty(area)
        ? {
            area,
            toOwn: multiply(fromCanvas, toCanvas),
            scale: Math.min(...scaleRangeOf(toCanvas)),
          }
        : undefined;
    if (!sameView(view, this.#view)) node.mark(GEOMETRY);
    this.#view = view;
    // The canvas is settled when it changes size.
    return { places: [...pathTo(world), ...pathTo(node)], shapes: [stage.root] };
  }
}

function sameView(a: View | undefined, b: View | undefined): boolean {
  return a && b ? sameBox(a.area, b.area) && sameMatrix(a.toOwn, b.toOwn) : a === b;
}
