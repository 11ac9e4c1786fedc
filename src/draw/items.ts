import { type Outline, outlineBounds } from '../core/geometry/outline.ts';
import { MAX_NESTING } from '../core/limits.ts';
import {
  type Box,
  box,
  EMPTY_BOX,
  include,
  inflate,
  intersection,
  rectOfBox,
  transformBox,
} from '../core/math/box.ts';
import { IDENTITY, type Matrix, matrix, multiply } from '../core/math/matrix.ts';
import { inkBounds, type Paint, type Part } from '../core/primitives/primitives.ts';
import { SceneNode } from '../core/scene/node.ts';
import { updateMatrix } from '../core/scene/transform.ts';
import { type Clip, resolveClip } from '../core/values/clip.ts';
import type { Effects } from '../core/style/effects.ts';
import { messageOf, quote } from '../core/scene/faults.ts';
import { NOT_INHERITED, type Style } from '../core/values/style.ts';
import { finite, finiteMatrix, wrong } from './checks.ts';
import { type Inherited, MARKS, overridden, type DrawResources } from './marks.ts';
import { boundsOf, isPlain, PlainItem } from './plain-item.ts';
import type { Block, BlockProps, Blocks } from './props.ts';

const NONE: readonly never[] = [];

/** A block, made ready to paint and to pick. @internal */
export interface Item {
  readonly block: Block;
  readonly parent: Item | undefined;
  /** Its place among its parent's content, blanks included. */
  readonly index: number;
  readonly inherited: Inherited;
  readonly matrix: Matrix;
  readonly outline: Outline | undefined;
  readonly parts: readonly Part[];
  children: readonly Item[];
  clip: Clip | undefined;
  effects: Effects | null;
  /** All that it and its children can paint, in its parent's space. */
  bounds: Box;
}

/** Lends blocks the elements' way of composing a transform. */
let pose: SceneNode | undefined;

function matrixOf(props: BlockProps): Matrix {
  const { rotation, scale, scaleX, scaleY, skewX, skewY, transform } = props;
  const m = matrix(1, 0, 0, 1, finite('x', props.x, 0), finite('y', props.y, 0));
  if ((rotation ?? scale ?? scaleX ?? scaleY ?? skewX ?? skewY) !== undefined) {
    pose ??= new SceneNode(undefined!, undefined!);
    pose.rotation = finite('rotation', rotation, 0);
    pose.scale = finite('scale', scale, 1);
    pose.scaleX = finite('scaleX', scaleX, 1);
    pose.scaleY = finite('scaleY', scaleY, 1);
    pose.skewX = finite('skewX', skewX, 0);
    pose.skewY = finite('skewY', skewY, 0);
    updateMatrix(pose);
    multiply(m, pose.matrix, m);
  }
  return transform ? multiply(finiteMatrix(transform), m, m) : m;
}

function effectsOf(
  { opacity, blend, shadow, filter }: BlockProps,
  style: Inherited,
  supplies: DrawResources,
): Effects | null {
  opacity = Math.max(0, finite('opacity', opacity, 1));
  if (blend || shadow || filter) {
    const own = overridden({ ...style, ...NOT_INHERITED }, { opacity, blend, shadow, filter });
    return supplies.effects(own as Style);
  }
  return opacity < 1 ? { filters: NONE, shadow: null, opacity, blend: 'normal', reach: 0 } : null;
}

/** The box that percentages count in: of its outline, or if it has none of its children's. */
function geometryOf({ outline, children }: Item, m: Matrix): Box {
  if (outline) return transformBox(m, outlineBounds(outline));
  return children.reduce(
    (all, child) => include(all, geometryOf(child, multiply(m, child.matrix))),
    box(),
  );
}

function clipOf(item: Item): Clip | undefined {
  const { clip, fillRule: rule = 'nonzero' } = item.block.props;
  if (clip === true) return item.outline && { outline: item.outline, rule };
  if (clip === 'none') return;
  if (typeof clip === 'object' && clip.type) return { outline: clip, rule };
  const resolved = resolveClip(String(clip), rectOfBox(geometryOf(item, IDENTITY)));
  return resolved ?? wrong('clip', clip, 'a CSS shape');
}

/** From an item's space to that of the picture. */
export function matrixToPicture(item: Item | undefined): Matrix {
  return item ? multiply(matrixToPicture(item.parent), item.matrix) : IDENTITY;
}

/** Says which item of another frame is the same. */
export function identify({ block, parent, index }: Item): string {
  const { key } = block.props;
  return key === undefined ? `${parent ? identify(parent) : ''}/${index}` : `#${key}`;
}

/** Turns blocks into items. A block that is wrong is reported and left out. */
export function compile(blocks: Blocks, supplies: DrawResources): [inPlace: Item[], portals: Item[]] {
  const portals: Item[] = [];
  const colors = new Map<Paint, string>();
  let tooDeep = false;

  /** Empty for a paint that is not one flat colour. */
  function colorOf(value: Paint): string {
    let color = colors.get(value);
    if (color !== undefined) return color;
    const paint =
      typeof value === 'string' && supplies.paint(value || supplies.style.accent, box(0, 0, 1, 1));
    colors.set(value, (color = typeof paint === 'string' ? paint : ''));
    return color;
  }

  function gather(
    content: Blocks,
    parent: Item | undefined,
    style: Inherited,
    depth: number,
  ): Item[] {
    const items: Item[] = [];
    let index = 0;
    const add = (entry: Blocks, nesting: number): void => {
      if (tooDeep) return;
      // Content that holds itself would otherwise never end.
      if ((tooDeep = nesting > MAX_NESTING))
        return supplies.fault(`has blocks nested over ${MAX_NESTING} deep`);
      if (Array.isArray(entry)) for (const inner of entry as Blocks[]) add(inner, nesting + 1);
      else if (++index && entry) {
        const { type, mark } = entry as Block;
        try {
          const item = place(entry as Block, parent, index, style, nesting);
          if (item) items.push(item);
        } catch (error) {
          supplies.fault(
            mark || MARKS.has(type)
              ? `cannot draw a block of type ${type}: ${messageOf(error)}`
              : `cannot draw "${quote(entry)}"; expected a block`,
          );
        }
      }
    };
    add(content, depth);
    return items;
  }

  function place(
    block: Block,
    parent: Item | undefined,
    index: number,
    inherited: Inherited,
    depth: number,
  ): Item | undefined {
    const { type, props, children } = block;
    if (!props || Array.isArray(props)) {
      throw new Error(`its props are ${props ? 'a list' : props}; expected an object`);
    }
    const color = isPlain(block, inherited) && colorOf(props.fill ?? inherited.fill);
    if (color) return new PlainItem(block, parent, index, inherited, color);
    const drawing = block.mark
      ? block.mark(props as never, overridden(inherited, props), supplies)
      : MARKS.get(type)!(props as never, inherited, supplies);
    const parts = drawing?.primitives ?? NONE;
    const effects = effectsOf(props, inherited, supplies);
    const item: Item = {
      block,
      parent,
      index,
      inherited,
      matrix: matrixOf(props),
      outline: drawing?.outline,
      parts,
      children: NONE,
      clip: undefined,
      effects,
      bounds: EMPTY_BOX,
    };
    const portalsBefore = portals.length;
    let extent = box();
    for (const part of parts) include(extent, inkBounds(part));
    if (children) {
      item.children = gather(children, item, overridden(inherited, props), depth);
      for (const child of item.children) include(extent, boundsOf(child));
    }
    if (props.hitTolerance) supplies.tolerate?.(finite('hitTolerance', props.hitTolerance));
    if (props.clip) item.clip = clipOf(item);
    if (effects?.reach) extent = inflate(extent, effects.reach);
    if (item.clip) extent = intersection(extent, outlineBounds(item.clip.outline));
    if (type !== 'portal') {
      item.bounds = transformBox(item.matrix, extent, extent);
      return item;
    }
    const toPicture = matrixToPicture(item);
    portals.splice(portalsBefore, 0, {
      ...item,
      matrix: toPicture,
      bounds: transformBox(toPicture, extent),
    });
  }

  return [gather(blocks, undefined, supplies.style, 0), portals];
}
