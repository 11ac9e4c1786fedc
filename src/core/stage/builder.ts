import type { ImageAsset } from '../assets/images.ts';
import { TIMED_OUT } from '../assets/pending.ts';
import { retryLoad } from '../assets/retry.ts';
import { isInvisible, syncVisibility } from '../dom/visibility.ts';
import { type Outline, outlineBounds, roundedLike } from '../geometry/outline.ts';
import { MITER_LIMIT, solidPen } from '../geometry/stroke.ts';
import { box, type Box, EMPTY_BOX, include, inflate, rectOfBox, type Size } from '../math/box.ts';
import type { Clip } from '../primitives/effects.ts';
import { inPaintOrder } from '../primitives/paint-order.ts';
import {
  inkBounds,
  type Layered,
  type Paint,
  type Part,
  pathPrimitive,
  type Primitive,
  type Stroke,
} from '../primitives/primitives.ts';
import { GEOMETRY } from '../scene/dirty.ts';
import type { DrawContext, Drawing } from '../scene/drawing.ts';
import { geometryBounds } from '../scene/measure.ts';
import type { SceneNode } from '../scene/node.ts';
import { MEASURE, type Protocols, protocolsOf } from '../scene/protocols.ts';
import { resolveEffects } from '../style/effects.ts';
import { fadePaint } from '../style/fade.ts';
import { type PaintSources, resolvePaint } from '../style/paint.ts';
import type { Probe } from '../style/probe.ts';
import type { TextBlock, TextOptions } from '../text/text-block.ts';
import { resolveClip } from '../values/clip.ts';
import { messageOf, quote } from '../values/messages.ts';
import { INITIAL_STYLE, type Style } from '../values/style.ts';
import type { Stage } from './stage.ts';

export const AFTER_FRAME_FAILED = 'had a callback fail after a frame';

let finishes: typeof import('./finishes.ts') | undefined;

/** Asks elements what they look like, and gives them what they need to say so. */
export class Builder implements DrawContext, PaintSources {
  readonly probe: Probe;
  style: Style = INITIAL_STYLE;
  readonly #stage: Stage;
  #node: SceneNode | undefined;
  /** The node that is being drawn has been given a list of paints, or decorated text. */
  #expands = false;
  /** The nodes that are to try a failed load again. */
  readonly #retrying = new WeakMap<SceneNode, AbortSignal>();

  constructor(stage: Stage) {
    this.#stage = stage;
    this.probe = stage.probe;
  }

  /** Makes a node's primitives, clip and effects anew. */
  readonly rebuild = (node: SceneNode): void => {
    const { scene } = this.#stage;
    this.#node = node;
    this.style = node.style;
    this.#expands = false;
    this.#stage.release(node);
    const before = node.primitives.length;
    try {
      this.#apply(node, this.#extend(node, node.hooks.draw(node.element, this)));
      node.clearFault('draw');
    } catch (error) {
      node.fault('draw', `could not be drawn: ${messageOf(error)}`);
      this.#apply(node, undefined);
    }
    scene.drawableCount += Math.sign(node.primitives.length) - Math.sign(before);
    this.#node = undefined;
    if (node.presence !== 'none' || node.children) syncVisibility(node);
  };

  /** The outline that a node would have at a size. Its primitives and its bounds stay as they are. */
  measure(node: SceneNode, size?: Partial<Size>): Outline | undefined {
    if (!size && !(node.dirty & GEOMETRY)) return node.outline;
    const [outer, outerStyle, { assignedSize }] = [this.#node, this.style, node];
    this.#node = node;
    this.style = node.style;
    node.assignedSize = size ?? assignedSize;
    try {
      const outline = measuresItself(node)
        ? protocolsOf(node)[MEASURE]!(this)
        : this.#measureByDrawing(node);
      // A length that is NaN would spread to every sibling. Drawing the node reports it.
      return outline && !hasNaN(outlineBounds(outline)) ? outline : undefined;
    } catch (error) {
      node.fault('draw', `could not be drawn: ${messageOf(error)}`);
    } finally {
      node.assignedSize = assignedSize;
      this.#node = outer;
      this.style = outerStyle;
    }
  }

  readonly afterFrame = (callback: () => void): void => {
    const node = this.#node ?? this.#stage.root;
    this.#stage.afterFrame(() => node.attempt(AFTER_FRAME_FAILED, callback));
  };

  paint(value: string, bounds: Box): Paint | null {
    const paint = resolvePaint(value, bounds, this);
    if (typeof paint === 'object' && (paint as Layered | null)?.under) this.#expands = true;
    return paint;
  }

  fill(value: string, bounds: Box): Paint | null {
    return fadePaint(this.paint(value, bounds), this.style.fillOpacity);
  }

  stroke(value: string, bounds: Box): Stroke | null {
    const { strokeWidth: width, strokeCap: cap, strokeJoin: join } = this.style;
    const {
      strokeDash: dash,
      strokeDashOffset: dashOffset,
      strokeMiterlimit: miterLimit,
    } = this.style;
    const paint = width > 0 && fadePaint(this.paint(value, bounds), this.style.strokeOpacity);
    if (!paint) return null;
    const stroke = { paint, width, cap, join, dash, dashOffset };
    return miterLimit === MITER_LIMIT ? stroke : { ...stroke, miterLimit };
  }

  image(url: string, crossOrigin?: string): ImageAsset {
    const node = this.#node!;
    const asset = this.#stage.images.use(node, url, crossOrigin);
    if (asset.state === 'failed') {
      const reason = asset.timedOut ? `: ${TIMED_OUT}` : '';
      node.fault('image', `could not load the image "${quote(url)}"${reason}`);
    }
    return asset;
  }

  text(content: string, options: TextOptions = {}): TextBlock {
    const block = this.#stage.fonts.layOut(this.#node!, content, options);
    if (!(options.font?.textDecoration ?? this.style.textDecoration).includes('line')) return block;
    this.#expands = true;
    const style = { ...this.style, ...options.font };
    const decoration = this.#finishes()?.resolveDecoration(style, (color) =>
      this.paint(color, EMPTY_BOX),
    );
    return { ...block, decoration };
  }

  waitFor(load: Promise<unknown>): void {
    const node = this.#node!;
    const fail = (reason: string): void => node.fault('load', `could not load: ${reason}`);
    const loaded = (): void => {
      this.#retrying.delete(node);
      node.mark(GEOMETRY);
    };
    const failed = (error: unknown): void => {
      fail(messageOf(error));
      this.#retry(node);
    };
    this.#stage.pending.add(load.then(loaded, failed), () => fail(TIMED_OUT));
  }

  /** Drawing a node again has it start its load again. */
  #retry(node: SceneNode): void {
    if (this.#retrying.get(node)?.aborted === false) return;
    const { signal, pending } = this.#stage;
    const drawAgain = async (): Promise<void> => {
      if (!node.scene || !this.#retrying.has(node)) return void this.#retrying.delete(node);
      node.mark(GEOMETRY);
      this.#stage.update();
      await pending.ended();
      if (this.#retrying.has(node)) throw new Error('It has failed again');
    };
    this.#retrying.set(node, signal);
    retryLoad(drawAgain, this.#stage.wake, signal);
  }

  /** An element may keep notes as it draws, so it is drawn again at the size that it ends up with. */
  #measureByDrawing(node: SceneNode): Outline | undefined {
    node.mark(GEOMETRY);
    return node.hooks.draw(node.element, this)?.outline;
  }

  #extend(node: SceneNode, drawing: Drawing | undefined): Drawing | undefined {
    if (!drawing) return;
    for (const { hooks } of this.#stage.extensions.drawing) {
      drawing = hooks.draw!(node, drawing, this) ?? drawing;
    }
    return drawing;
  }

  #apply(node: SceneNode, drawing: Drawing | undefined): void {
    node.outline = drawing?.outline;
    node.effects = resolveEffects(node.style, this.probe);
    node.primitives = this.#primitives(node, drawing);
    node.scene?.tolerances.set(node, Math.max(node.style.hitTolerance, drawing?.hitTolerance ?? 0));
    node.clipping = clipOf(node, drawing);
    node.ring = node.focusRing && !isInvisible(node) ? this.#ring(node, drawing) : null;
    const ink = inkOf(node.ring ? [...node.primitives, node.ring] : node.primitives);
    // A box for each of many plain shapes would be a tenth of their memory.
    node.ink = node.ring || node.primitives.length !== 1 ? ink : undefined;
    if (hasNaN(ink)) throw new Error('a length is NaN');
  }

  #primitives(node: SceneNode, drawing: Drawing | undefined): readonly Part[] {
    let parts = drawing?.primitives ?? [];
    if (isInvisible(node)) return drawing?.honorsVisibility ? parts : [];
    if (node.style.paintOrder !== 'normal') parts = inPaintOrder(parts, node.style.paintOrder);
    if (this.#expands) parts = this.#finishes()?.expandParts(parts) ?? parts;
    return (node.effects?.boxShadows && this.#finishes()?.addBoxShadows(node, parts)) ?? parts;
  }

  /** Until they have loaded, the node is drawn without them. */
  #finishes(): typeof finishes {
    if (!finishes) this.waitFor(import('./finishes.ts').then((module) => (finishes = module)));
    return finishes;
  }

  #ring(node: SceneNode, drawing: Drawing | undefined): Primitive | null {
    const { ringColor, ringWidth, ringOffset, accent } = this.style;
    if (!ringWidth) return null;
    // A clip would cut off a ring drawn outside.
    const gap = Math.min(ringOffset, node.clipping ? -ringWidth : Infinity) + ringWidth / 2;
    const around = drawing?.focus ?? node.outline;
    const bounds = inflate(around ? outlineBounds(around) : geometryBounds(node), gap);
    const stroke = { ...solidPen(ringWidth), paint: this.paint(ringColor || accent, bounds)! };
    return pathPrimitive(roundedLike(around, bounds, gap), null, stroke);
  }
}

/** An inherited `MEASURE` knows nothing of a subclass's own `draw`, which may give another outline. */
function measuresItself(node: SceneNode): boolean {
  for (let owner = protocolsOf(node); owner; owner = Object.getPrototypeOf(owner) as Protocols) {
    if (Object.hasOwn(owner, MEASURE)) return true;
    if (Object.hasOwn(owner, 'draw')) return false;
  }
  return false;
}

function hasNaN({ minX, minY, maxX, maxY }: Box): boolean {
  return Number.isNaN(maxX - minX + (maxY - minY));
}

function inkOf(primitives: readonly Part[]): Box {
  if (primitives.length < 2) return primitives.length ? inkBounds(primitives[0]) : EMPTY_BOX;
  return primitives.reduce((ink, primitive) => include(ink, inkBounds(primitive)), box());
}

function clipOf(node: SceneNode, drawing: Drawing | undefined): Clip | undefined {
  const { clip = drawing?.clips ? '' : undefined, outline } = node;
  if (clip === undefined || clip === 'none') return;
  if (!clip) return outline && { outline, rule: node.style.fillRule };
  return resolveClip(clip, rectOfBox(geometryBounds(node)));
}
