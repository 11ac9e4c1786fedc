import { cullPath, isLongPath } from '../geometry/cull-path.ts';
import { outlineBounds, type PathOutline } from '../geometry/outline.ts';
import { strokeReach } from '../geometry/stroke.ts';
import { MAX_NESTED_BLURS, MAX_REACH } from '../limits.ts';
import {
  area,
  box,
  type Box,
  inflate,
  intersection,
  isEmpty,
  overlaps,
  roundOut,
  type Size,
  transformBox,
} from '../math/box.ts';
import { IDENTITY, invert, matrix, type Matrix, multiply, scaleRangeOf } from '../math/matrix.ts';
import type { Effects } from '../primitives/effects.ts';
import type { Part, PathPrimitive } from '../primitives/primitives.ts';
import type { Renderer } from '../primitives/renderer.ts';
import { BLEED } from '../scene/damage.ts';
import { masksOf } from '../scene/masks.ts';
import { paintedBounds, pathTo, unclippedBounds } from '../scene/measure.ts';
import type { NodePainter, PaintTarget } from '../scene/node-cache.ts';
import type { SceneNode } from '../scene/node.ts';
import { messageOf } from '../values/messages.ts';
import { NO_EFFECTS, plainClipOf, rasterize, silhouetteOf } from './masking.ts';
import { casterOf } from './shadow-caster.ts';

/** What an export leaves out. */
export interface PaintFilter {
  omits(node: SceneNode): boolean;
  /** Whether focus rings are drawn. */
  readonly rings: boolean;
}

/** Walks a scene in paint order and hands a renderer the primitives that touch some regions. */
export class Painter implements NodePainter {
  /** How many nodes have been drawn. */
  drawn = 0;
  readonly renderer: Renderer;
  /** How many of the open layers blur or cast a shadow. */
  #blurs = 0;
  readonly #filter: PaintFilter | undefined;
  #inClipPath = false;

  constructor(renderer: Renderer, filter?: PaintFilter) {
    this.renderer = renderer;
    this.#filter = filter;
  }

  /** `view` leads from the own space of `space`, or without one from the canvas's logical pixels. */
  paint(
    nodes: readonly SceneNode[],
    view: Matrix,
    bounds: Box,
    regions: readonly Box[] | null,
    space?: SceneNode,
  ): void {
    const target = { bounds, regions: (regions ?? [bounds]).map((part) => inflate(part, BLEED)) };
    for (const node of nodes) {
      // In the order of a walk from the root, so that it rounds as that does.
      const path = pathTo(node).slice(space && pathTo(space).length);
      const toDevice = path.reduce((outer, up) => multiply(outer, up.matrix), view);
      this.#node(node, toDevice, target);
    }
  }

  #node(node: SceneNode, toDevice: Matrix, target: PaintTarget): void {
    node = node.proxyFor ?? node;
    if (this.#filter?.omits(node)) return;
    const { clipping, definitions } = node;
    const effects = this.#inClipPath ? null : node.effects;
    if (!clipping && !effects && !definitions) return this.#content(node, toDevice, target, 1);
    if (effects?.opacity === 0) return;
    if (clipping) {
      const clip = inflate(transformBox(toDevice, outlineBounds(clipping.outline)), BLEED);
      const regions = target.regions.map((part) => intersection(part, clip));
      target = { bounds: target.bounds, regions: regions.filter((part) => !isEmpty(part)) };
      this.renderer.beginClip?.(clipping, toDevice);
    }
    if (definitions) this.#cut(node, effects, toDevice, target);
    else this.#withEffects(node, effects, toDevice, target);
    if (clipping) this.renderer.endClip?.();
  }

  #withEffects(
    node: SceneNode,
    effects: Effects | null,
    toDevice: Matrix,
    target: PaintTarget,
  ): void {
    const layered = effects && needsLayer(effects, node.primitives, node.children?.list.length);
    if (layered && !this.#drawShadows(node, effects, toDevice))
      this.#layer(node, this.#withinLimit(node, effects), toDevice, target);
    else this.#content(node, toDevice, target, effects?.opacity ?? 1);
  }

  /** Draws a node through its clip paths and masks. */
  #cut(node: SceneNode, effects: Effects | null, toDevice: Matrix, target: PaintTarget): void {
    const { renderer } = this;
    const all = masksOf(node);
    const masks = all.filter((mask) => {
      const plain = plainClipOf(mask);
      if (plain) renderer.beginClip?.(plain[0], multiply(toDevice, plain[1]));
      return !plain;
    });
    if (masks.length) this.#masked(node, masks, effects ?? NO_EFFECTS, toDevice, target);
    else this.#withEffects(node, effects, toDevice, target);
    for (let open = all.length - masks.length; open; open--) renderer.endClip?.();
  }

  /** As in SVG, a mask comes after filters and shadows, and before opacity and blending. */
  #masked(
    node: SceneNode,
    masks: SceneNode[],
    effects: Effects,
    toDevice: Matrix,
    outer: PaintTarget,
  ): void {
    const { renderer } = this;
    const painted = inflate(transformBox(toDevice, paintedBounds(node)), BLEED);
    const bounds = roundOut(intersection(painted, outer.bounds));
    if (!area(bounds) || !outer.regions.some((part) => overlaps(part, bounds))) return;
    const last = { ...NO_EFFECTS, opacity: effects.opacity, blend: effects.blend };
    const first = { ...effects, opacity: 1, blend: 'normal' } as const;
    if (!renderer.masks) {
      const picture = rasterize(bounds, (onPicture, shift) => {
        const all = transformBox(shift, bounds);
        const target = { bounds: all, regions: [all] };
        new Painter(onPicture, this.#filter).#masked(
          node,
          masks,
          first,
          multiply(shift, toDevice),
          target,
        );
      });
      const blends = last.blend !== 'normal' && renderer.beginLayer;
      if (blends) renderer.beginLayer!(last, toDevice, bounds);
      this.#draw(node, picture, IDENTITY, blends ? 1 : last.opacity, outer);
      if (blends) renderer.endLayer?.();
      return;
    }
    const target = { bounds, regions: outer.regions };
    const inClipPath = this.#inClipPath;
    renderer.beginLayer?.({ ...last, masked: true }, toDevice, bounds);
    this.#withEffects(node, first, toDevice, target);
    for (const mask of masks) {
      const mode = mask.purpose === 'luminance' ? 'luminance' : 'alpha';
      renderer.beginLayer?.({ ...NO_EFFECTS, mask: mode }, toDevice, bounds);
      this.#inClipPath = mask.purpose === 'clip';
      this.#node(mask, multiply(toDevice, mask.matrix), target);
      this.#inClipPath = inClipPath;
      mask.attempt('could not be applied', () => renderer.endLayer?.());
    }
    renderer.endLayer?.();
  }

  /** Returns whether the node's only effects are shadows, and those could be drawn with no layer. */
  #drawShadows(node: SceneNode, effects: Effects, toDevice: Matrix): boolean {
    const { shadow, filters, opacity, blend } = effects;
    if (!shadow || filters.length || opacity < 1 || blend !== 'normal') return false;
    // The one shape inside it may be one that is left out.
    if (this.#filter && node.children?.list.some((child) => this.#filter!.omits(child)))
      return false;
    const [shape, toNode] = (this.renderer.drawShadows && casterOf(node)) ?? [];
    return (
      !!shape && this.renderer.drawShadows!(effects, toDevice, shape, multiply(toDevice, toNode!))
    );
  }

  /** Each blur needs a larger layer than the one around it, so their cost would grow without bound. */
  #withinLimit(node: SceneNode, effects: Effects): Effects {
    if (!effects.reach || this.#blurs < MAX_NESTED_BLURS) return effects;
    node.scene?.root.fault(
      'blurs',
      `has more than ${MAX_NESTED_BLURS} shadows or blurs inside one another; the inner ones are left out`,
    );
    const filters = effects.filters.filter(({ type }) => type === 'color');
    return { filters, shadow: null, opacity: effects.opacity, blend: effects.blend, reach: 0 };
  }

  /** A layer's bounds must not depend on the damage, or partial frames would differ from full. */
  #layer(node: SceneNode, effects: Effects, toDevice: Matrix, outer: PaintTarget): void {
    const reach = Math.min(effects.reach * scaleRangeOf(toDevice)[1], MAX_REACH);
    const painted = inflate(transformBox(toDevice, unclippedBounds(node)), BLEED);
    const bounds = roundOut(intersection(painted, inflate(outer.bounds, reach)));
    if (!area(bounds) || !outer.regions.some((part) => overlaps(part, bounds))) return;
    const regions = reach ? [inflate(bounds, BLEED)] : outer.regions;
    this.renderer.beginLayer?.(effects, toDevice, bounds);
    this.#blurs += Math.sign(effects.reach);
    this.#content(node, toDevice, { bounds, regions }, 1);
    this.#blurs -= Math.sign(effects.reach);
    this.renderer.endLayer?.();
  }

  #content(node: SceneNode, toDevice: Matrix, target: PaintTarget, opacity: number): void {
    // A bitmap holds the node's paints, of which a clip path takes no notice.
    if (node.cache && !this.#inClipPath) node.cache.paint(this, toDevice, target, opacity);
    else this.paintAfresh(node, toDevice, target, opacity);
  }

  /** Draws a node and its children, without its own clip, effects and cache. */
  paintAfresh(node: SceneNode, toDevice: Matrix, target: PaintTarget, opacity: number): void {
    const { primitives, children, ring } = node;
    if (primitives.length) this.drawn++;
    for (let i = 0; i < primitives.length; i++)
      this.#draw(node, primitives[i], toDevice, opacity, target);
    if (children) {
      const childToDevice = matrix();
      for (const child of children.within(areasOf(target, toDevice))) {
        this.#node(child, multiply(toDevice, child.matrix, childToDevice), target);
      }
    }
    if (ring && this.#filter?.rings !== false) this.#draw(node, ring, toDevice, opacity, target);
  }

  #draw(node: SceneNode, part: Part, toDevice: Matrix, opacity: number, target: PaintTarget): void {
    try {
      const { renderer } = this;
      if (this.#inClipPath) {
        if (part.kind === 'batch' && part.isShadow) return;
        part = silhouetteOf(part);
      }
      if (part.kind === 'batch')
        part.render(renderer, toDevice, opacity, areasOf(target, toDevice));
      else if (part.kind === 'path' && isLongPath(part.outline) && renderer.partial)
        renderer.draw(culled(part, part.outline, areasOf(target, toDevice)), toDevice, opacity);
      else renderer.draw(part, toDevice, opacity);
    } catch (error) {
      node.fault('render', `could not be rendered: ${messageOf(error)}`);
    }
  }
}

/**
 * A picture of what a node holds under a transform, such as a tile of a pattern.
 *
 * @example
 * const thumbnail = pictureOf(node, matrix(0.5, 0, 0, 0.5), { width: 64, height: 64 });
 */
export function pictureOf(node: SceneNode, toPixels: Matrix, size: Size): HTMLCanvasElement {
  const bounds = box(0, 0, size.width, size.height);
  return rasterize(bounds, (renderer) =>
    new Painter(renderer).paintAfresh(node, toPixels, { bounds, regions: [bounds] }, 1),
  ).image;
}

/** The parts of a target that matter, in the space that `toDevice` leads from. */
function areasOf({ regions }: PaintTarget, toDevice: Matrix): Box[] {
  const toLocal = invert(toDevice);
  return toLocal ? regions.map((part) => transformBox(toLocal, part)) : [];
}

/** A long path without the stretches that cannot paint any of the areas. */
function culled(shape: PathPrimitive, path: PathOutline, areas: Box[]): PathPrimitive {
  const { stroke } = shape;
  if (stroke?.dash.length) return shape;
  const reach = stroke ? strokeReach(stroke, path) : 0;
  const outline = cullPath(
    path,
    areas.map((part) => inflate(part, reach)),
  );
  return outline === path ? shape : { ...shape, outline };
}

/**
 * Opacity alone can go straight on a single fill or stroke, since nothing overlaps in it.
 *
 * @example
 * const isLayered = !!node.effects && needsLayer(node.effects, node.primitives);
 */
export function needsLayer(effects: Effects, parts: readonly Part[], children = 0): boolean {
  const [only] = parts;
  if (effects.blend !== 'normal' || effects.shadow || effects.filters.length) return true;
  if (effects.opacity === 1) return false;
  return (
    children > 0 ||
    parts.length !== 1 ||
    only.kind === 'batch' ||
    (only.kind !== 'image' && !!only.fill && !!only.stroke)
  );
}
