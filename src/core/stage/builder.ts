import type { ImageAsset, Images } from '../assets/images.ts';
import type { Pending } from '../assets/pending.ts';
import { boxOutline, type Outline, outlineBounds } from '../geometry/outline.ts';
import { solidPen } from '../geometry/stroke.ts';
import { type Box, box, EMPTY_BOX, include, inflate, rectOfBox } from '../math/box.ts';
import {
  inkBounds,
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
import { type Clip, resolveClip } from '../values/clip.ts';
import { resolveEffects } from '../style/effects.ts';
import { messageOf, quote } from '../scene/faults.ts';
import { type PaintSources, resolvePaint } from '../style/paint.ts';
import type { Probe } from '../style/probe.ts';
import { INITIAL_STYLE, type Style } from '../values/style.ts';
import type { Fonts } from '../text/fonts.ts';
import type { TextBlock, TextOptions } from '../text/text-block.ts';

const RING_GAP = 3;
const RING_WIDTH = 2;

/** Asks elements what they look like, and gives them what they need to say so. */
export class Builder implements DrawContext, PaintSources {
  readonly probe: Probe;
  readonly afterFrame: (callback: () => void) => void;
  style: Style = INITIAL_STYLE;
  readonly #images: Images;
  readonly #fonts: Fonts;
  readonly #pending: Pending;
  #node: SceneNode | undefined;

  constructor(
    probe: Probe,
    images: Images,
    fonts: Fonts,
    pending: Pending,
    afterFrame: Builder['afterFrame'],
  ) {
    this.probe = probe;
    this.afterFrame = afterFrame;
    this.#images = images;
    this.#fonts = fonts;
    this.#pending = pending;
  }

  readonly rebuild = (node: SceneNode): void => {
    this.#node = node;
    this.style = node.style;
    this.release(node);
    const before = node.primitives.length;
    try {
      this.#apply(node, node.hooks.draw(node.element, this));
      node.clearFault('draw');
    } catch (error) {
      node.fault('draw', `could not be drawn: ${messageOf(error)}`);
      this.#apply(node, undefined);
    }
    node.scene!.drawableCount += Math.sign(node.primitives.length) - Math.sign(before);
    this.#node = undefined;
  };

  release(node: SceneNode): void {
    this.#images.release(node);
    this.#fonts.release(node);
  }

  paint(value: string, bounds: Box): Paint | null {
    return resolvePaint(value, bounds, this);
  }

  stroke(value: string, bounds: Box): Stroke | null {
    const { strokeWidth: width, strokeCap: cap, strokeJoin: join } = this.style;
    const { strokeDash: dash, strokeDashOffset: dashOffset } = this.style;
    const paint = width > 0 && this.paint(value, bounds);
    return paint ? { paint, width, cap, join, dash, dashOffset } : null;
  }

  image(url: string, crossOrigin?: string): ImageAsset {
    const node = this.#node!;
    const asset = this.#images.use(node, url, crossOrigin);
    if (asset.state === 'failed') node.fault('image', `could not load the image "${quote(url)}"`);
    return asset;
  }

  text(content: string, options: TextOptions = {}): TextBlock {
    return this.#fonts.layOut(this.#node!, content, options);
  }

  waitFor(load: Promise<unknown>): void {
    const node = this.#node!;
    const fail = (error: unknown): void =>
      node.fault('load', `could not load: ${messageOf(error)}`);
    this.#pending.add(load.then(() => node.mark(GEOMETRY), fail));
  }

  #apply(node: SceneNode, drawing: Drawing | undefined): void {
    node.outline = drawing?.outline;
    node.primitives = drawing?.primitives ?? [];
    node.clipping = clipOf(node, drawing);
    node.ring = node.focusRing ? this.#ring(node, drawing) : null;
    node.effects = resolveEffects(node.style, this.probe);
    const ink = inkOf(node.ring ? [...node.primitives, node.ring] : node.primitives);
    // A box for each of many plain shapes would be a tenth of their memory.
    node.ink = node.ring || node.primitives.length !== 1 ? ink : undefined;
    if (Number.isNaN(ink.maxX - ink.minX + (ink.maxY - ink.minY)))
      throw new Error('a length is NaN');
  }

  #ring(node: SceneNode, drawing: Drawing | undefined): Primitive {
    // A clip would cut off a ring drawn outside.
    const gap = node.clipping ? -RING_WIDTH / 2 : RING_GAP;
    const around = drawing?.focus ?? node.outline;
    const bounds = inflate(around ? outlineBounds(around) : geometryBounds(node), gap);
    const stroke = { ...solidPen(RING_WIDTH), paint: this.paint(this.style.accent, bounds)! };
    return pathPrimitive(boxOutline(bounds, ringRadius(around, gap)), null, stroke);
  }
}

function ringRadius(outline: Outline | undefined, gap: number): number[] {
  const radii =
    outline?.type === 'ellipse' ? [outline.radiusX] : outline?.type === 'rect' && outline.radii;
  return (radii || [0]).map((radius) => Math.max(0, radius + gap));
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
