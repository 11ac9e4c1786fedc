import { boxOutline } from '../../geometry/outline.ts';
import { MAX_AREA, MAX_SIDE } from '../../limits.ts';
import {
  box,
  type Box,
  boxOfRect,
  include,
  inflate,
  type Rect,
  rectOfBox,
  transformBox,
} from '../../math/box.ts';
import { IDENTITY, invert, matrix } from '../../math/matrix.ts';
import { type PathPrimitive, pathPrimitive } from '../../primitives/primitives.ts';
import type { Renderer } from '../../primitives/renderer.ts';
import { Painter } from '../../render/painter.ts';
import { greatestPixelRatio, scaleSize, type Viewport } from '../../render/viewport.ts';
import { DESCENDANT } from '../../scene/dirty.ts';
import { worldMatrix } from '../../scene/measure.ts';
import type { SceneNode } from '../../scene/node.ts';
import { quote } from '../../values/messages.ts';
import { type Stage, stageOf } from '../stage.ts';
import { Content } from './content.ts';
import type { ExportOptions } from './options.ts';

/** How far a length can be from whole pixels by rounding alone. */
const NOISE = 1e-3;

export interface ShotOptions extends ExportOptions {
  /** Without one, the picture has the pixels that the canvas has on screen. */
  readonly scale: number | undefined;
  /** A colour under even the background. */
  readonly matte?: string;
}

type View = Pick<Viewport, 'device' | 'toDevice' | 'visible'> & { readonly clip?: Box };

/** One picture of an element, which any number of renderers can draw. */
export class Shot {
  readonly #stage: Stage;
  readonly #node: SceneNode;
  readonly #options: ShotOptions;
  readonly #content: Content;
  readonly #background: string | undefined;
  readonly #view: View;

  /** Waits for what the element's canvas is loading. */
  static async of(node: SceneNode, options: ShotOptions): Promise<Shot> {
    await stageOf(node.element)?.settled();
    const stage = stageOf(node.element);
    if (stage?.live && node.scene) return new Shot(stage, node, options);
    const where = stage?.root === node ? 'a document' : 'a canvas in a document';
    const message = `<${node.element.localName}> must be in ${where} to export`;
    throw new DOMException(message, 'InvalidStateError');
  }

  private constructor(stage: Stage, node: SceneNode, options: ShotOptions) {
    const { overlays = node === stage.root, omit, background } = options;
    this.#stage = stage;
    this.#node = node;
    this.#options = options;
    if (omit && !CSS.supports(`selector(:not(${omit}))`))
      throw new TypeError(this.refusal(`with omit "${quote(omit)}"; expected a selector`));
    this.#content = new Content(node, overlays, omit);
    this.#background = background && stage.resolveColor(background);
    if (background && !this.#background)
      throw new TypeError(this.refusal(`on "${quote(background)}"; expected a CSS colour`));
    this.#view = this.#findView();
  }

  get document(): Document {
    return this.#node.element.ownerDocument;
  }

  /** The message of an error. */
  refusal(what: string): string {
    return `<${this.#node.element.localName}> cannot export ${what}`;
  }

  /** Throws if no canvas can be as large as the picture. */
  checkPixelCount(): void {
    if (greatestPixelRatio(this.#view.device) >= 1) return;
    const most = `${MAX_SIDE} pixels a side and ${MAX_AREA} in all`;
    throw new RangeError(this.refusal(`at scale ${this.#view.toDevice.a}: at most ${most}`));
  }

  /** A canvas has no pixels until something asks for its context, so any size is free. */
  draw(renderer: Renderer): HTMLCanvasElement {
    const { device, toDevice, visible, clip } = this.#view;
    const { root, viewport, pixelated } = this.#stage;
    const canvas = Object.assign(document.createElement('canvas'), device);
    const whole = box(0, 0, device.width, device.height);
    this.#whileShowing(visible, () => {
      const { layers, space } = this.#content;
      renderer.beginFrame?.({ canvas, pixelated, regions: null });
      for (const color of [this.#options.matte, this.#background])
        if (color) renderer.draw(pathPrimitive(boxOutline(whole), color), IDENTITY, 1);
      if (clip) renderer.beginClip?.({ outline: boxOutline(clip), rule: 'nonzero' }, toDevice);
      // A canvas's background ends where its view does, and a region may not.
      const { primitives } = root;
      const outline = boxOutline(include({ ...visible }, viewport.covered));
      const papers = this.#background ? [] : (primitives as PathPrimitive[]);
      root.primitives = papers.map((paper) => ({ ...paper, outline }));
      try {
        new Painter(renderer, this.#content).paint(layers, toDevice, whole, null, space);
      } finally {
        root.primitives = primitives;
      }
      if (clip) renderer.endClip?.();
      renderer.endFrame?.();
    });
    return canvas;
  }

  #findView(): View {
    const { root, viewport } = this.#stage;
    const { region, padding = 0, scale = viewport.toDevice.a } = this.#options;
    const isCanvas = this.#node === root;
    if (isCanvas && !region && !padding && this.#options.scale === undefined)
      return { ...viewport, clip: viewport.letterboxed ? viewport.covered : undefined };
    if (!(scale > 0 && scale < Infinity))
      throw new RangeError(this.refusal(`at scale ${quote(scale)}; expected a number above 0`));
    if (!(Number.isFinite(padding) && padding >= 0))
      throw new RangeError(this.refusal(`with padding ${quote(padding)}; expected 0 or more px`));
    const given = region ? this.#checked(region) : isCanvas && viewport.visible;
    const padded = inflate(given || this.#measure(), padding);
    const visible = given ? padded : onWholePixels(padded, scale);
    const toDevice = matrix(scale, 0, 0, scale, -visible.minX * scale, -visible.minY * scale);
    return { device: scaleSize(rectOfBox(visible), scale), toDevice, visible };
  }

  #checked(region: Rect): Box {
    const { x, y, width, height } = region;
    if ([x, y, width, height].every(Number.isFinite) && width > 0 && height > 0)
      return boxOfRect(region);
    const expected = 'x, y, and a width and height above 0';
    const given = quote([x, y, width, height].map(quote).join(' '));
    throw new RangeError(this.refusal(`the region "${given}"; expected ${expected}`));
  }

  #measure(): Box {
    const bounds = this.#whileShowing(undefined, () => this.#content.bounds);
    const { width, height } = rectOfBox(bounds);
    if (width > 0 && height > 0 && width * height < Infinity) return bounds;
    throw new RangeError(this.refusal('without a region, as what it draws has no size'));
  }

  /** Some elements draw only what is in view, or by the zoom. For a moment, the picture is their view. */
  #whileShowing<T>(area: Box | undefined, action: () => T): T {
    const stage = this.#stage;
    const show = (view: Stage['exportViewport']): void => {
      stage.exportViewport = view;
      stage.root.mark(DESCENDANT);
      stage.update();
    };
    stage.update();
    const { viewport, root } = stage;
    const toCanvas = worldMatrix(this.#content.space);
    const fromCanvas = this.#node === root ? undefined : invert(toCanvas);
    try {
      show({
        visible: area ? transformBox(toCanvas, area) : viewport.visible,
        toCss: fromCanvas ?? viewport.toCss,
      });
      return action();
    } finally {
      show(undefined);
    }
  }
}

/** What is whole pixels long starts on a pixel. Anything else keeps its place among the scene's pixels. */
function onWholePixels({ minX, minY, maxX, maxY }: Box, scale: number): Box {
  const snap = (min: number, max: number): number[] => {
    const length = (max - min) * scale;
    if (Math.abs(length - Math.round(length)) < NOISE) return [min, max];
    return [Math.floor(min * scale + NOISE) / scale, Math.ceil(max * scale - NOISE) / scale];
  };
  const [[left, right], [top, bottom]] = [snap(minX, maxX), snap(minY, maxY)];
  return box(left, top, right, bottom);
}
