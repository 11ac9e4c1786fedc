import {
  box,
  type Box,
  boxOutline,
  type Clip,
  type DrawResources,
  type Effects,
  EMPTY_BOX,
  expandPart,
  fadePaint,
  finite,
  IDENTITY,
  include,
  inflate,
  type InheritedStyle,
  inkBounds,
  intersection,
  matrix,
  type Matrix,
  MAX_NESTING,
  messageOf,
  multiply,
  NOT_INHERITED,
  type Outline,
  outlineBounds,
  type Paint,
  type Part,
  poseMatrix,
  quote,
  rectOfBox,
  refuseValue,
  resolveClip,
  type Style,
  transformBox,
  withBoxShadows,
} from '../core/extension.ts';
import { finiteMatrix } from './checks.ts';
import { MARKS, overridden } from './marks.ts';
import { boundsOf, isPlain, PlainItem } from './plain-item.ts';
import type { Block, BlockProps, Blocks } from './props.ts';

const NONE: readonly never[] = [];

/** A block, made ready to paint and to pick. @internal */
export interface Item {
  readonly block: Block;
  readonly parent: Item | undefined;
  /** Its place among its parent's content, blanks included. */
  readonly index: number;
  readonly inherited: InheritedStyle;
  readonly matrix: Matrix;
  readonly outline: Outline | undefined;
  parts: readonly Part[];
  children: readonly Item[];
  clip: Clip | undefined;
  effects: Effects | null;
  /** All that it and its children can paint, in its parent's space. */
  bounds: Box;
}

function matrixOf(props: BlockProps): Matrix {
  const { rotation, scale, scaleX, scaleY, skewX, skewY, transform } = props;
  const m = matrix(1, 0, 0, 1, finite('x', props.x, 0), finite('y', props.y, 0));
  if ((rotation ?? scale ?? scaleX ?? scaleY ?? skewX ?? skewY) !== undefined) {
    const pose = {
      x: m.e,
      y: m.f,
      rotation: finite('rotation', rotation, 0),
      scale: finite('scale', scale, 1),
      scaleX: finite('scaleX', scaleX, 1),
      scaleY: finite('scaleY', scaleY, 1),
      skewX: finite('skewX', skewX, 0),
      skewY: finite('skewY', skewY, 0),
    };
    poseMatrix(pose, m);
  }
  return transform ? multiply(finiteMatrix(transform), m, m) : m;
}

function effectsOf(
  { opacity, blend, shadow, filter }: BlockProps,
  style: InheritedStyle,
  resources: DrawResources,
): Effects | null {
  opacity = Math.max(0, finite('opacity', opacity, 1));
  if (blend || shadow || filter) {
    const own = overridden({ ...style, ...NOT_INHERITED }, { opacity, blend, shadow, filter });
    return resources.effects(own as Style);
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
  return resolved ?? refuseValue('clip', clip, 'a CSS shape');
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
export function compile(
  blocks: Blocks,
  resources: DrawResources,
): [inPlace: Item[], portals: Item[]] {
  const portals: Item[] = [];
  const colors = new Map<Paint, string>();
  let tooDeep = false;

  /** Empty for a paint that is not one flat colour. */
  function colorOf(value: Paint): string {
    let color = colors.get(value);
    if (color !== undefined) return color;
    const paint =
      typeof value === 'string' &&
      fadePaint(
        resources.paint(value || resources.style.accent, box(0, 0, 1, 1)),
        resources.style.fillOpacity,
      );
    colors.set(value, (color = typeof paint === 'string' ? paint : ''));
    return color;
  }

  function gather(
    content: Blocks,
    parent: Item | undefined,
    style: InheritedStyle,
    depth: number,
  ): Item[] {
    const items: Item[] = [];
    let index = 0;
    const add = (entry: Blocks, nesting: number): void => {
      if (tooDeep) return;
      // Content that holds itself would otherwise never end.
      tooDeep = nesting > MAX_NESTING;
      if (tooDeep) return resources.fault(`has blocks nested over ${MAX_NESTING} deep`);
      if (Array.isArray(entry)) for (const inner of entry as Blocks[]) add(inner, nesting + 1);
      else if (++index && entry) {
        const { type, mark } = entry as Block;
        try {
          const item = place(entry as Block, parent, index, style, nesting);
          if (item) items.push(item);
        } catch (error) {
          resources.fault(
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
    inherited: InheritedStyle,
    depth: number,
  ): Item | undefined {
    const { type, props, children } = block;
    if (!props || Array.isArray(props)) {
      throw new Error(`its props are ${props ? 'a list' : props}; expected an object`);
    }
    const color = isPlain(block, inherited) && colorOf(props.fill ?? inherited.fill);
    if (color) return new PlainItem(block, parent, index, inherited, color);
    const drawing = block.mark
      ? block.mark(props as never, overridden(inherited, props), resources)
      : MARKS.get(type)!(props as never, inherited, resources);
    const effects = effectsOf(props, inherited, resources);
    // Whether an effect needs a layer depends on how many primitives there are in the end.
    const parts = (effects ? drawing?.primitives.flatMap(expandPart) : drawing?.primitives) ?? NONE;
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
    if (effects?.boxShadows) {
      const outline = item.outline ?? boxOutline(geometryOf(item, IDENTITY));
      item.parts = withBoxShadows(parts, outline, effects.boxShadows);
      for (const part of item.parts) include(extent, inkBounds(part));
    }
    if (props.hitTolerance) resources.tolerate?.(finite('hitTolerance', props.hitTolerance));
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

  return [gather(blocks, undefined, resources.style, 0), portals];
}
