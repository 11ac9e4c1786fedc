import { type Rect, rectOfBox, type Size, transformBox } from '../math/box.ts';
import { matrix, type Matrix, multiply, type Point, transformPoint } from '../math/matrix.ts';
import { TRANSFORM } from '../scene/dirty.ts';
import { geometryBounds } from '../scene/measure.ts';
import type { SceneNode } from '../scene/node.ts';
import { PIVOTS_AT_CENTER, protocolsOf } from '../scene/protocols.ts';
import {
  addModifier,
  MODIFIER_ORDER,
  removeModifier,
  type TransformModifier,
} from '../scene/transform.ts';
import { resolveLength, resolvePosition } from '../values/position.ts';
import { parseCall, split, splitList } from '../values/syntax.ts';
import { TRANSFORMS } from './css-properties.ts';

type Texts = ReadonlyMap<string, string>;

const modifiers = new WeakMap<SceneNode, TransformModifier>();

/** Whether CSS gives a node a transform, or is about to, as a transition does. */
export function hasCssTransform(node: SceneNode): boolean {
  const { matches, css } = node;
  return TRANSFORMS.some((name) => matches.has(name) || css?.texts.has(name));
}

/** Has a node's matrix follow its CSS. `view` gives the box that percentages refer to by default. */
export function followCssTransform(node: SceneNode, view: () => Size): void {
  const known = modifiers.get(node);
  if (!hasCssTransform(node)) {
    if (known) removeModifier(node, known);
    return;
  }
  const modifier = known ?? {
    order: MODIFIER_ORDER.css,
    dependsOnBox: true,
    apply: (m: Matrix) => node.css && applyCss(node, node.css.texts, m, view),
  };
  modifiers.set(node, modifier);
  addModifier(node, modifier);
  node.mark(TRANSFORM);
}

/** As on SVG, it applies in the parent's space, around what the attributes have done. */
function applyCss(node: SceneNode, texts: Texts, m: Matrix, view: () => Size): void {
  const boxed =
    protocolsOf(node)[PIVOTS_AT_CENTER] ||
    node.modifiers!.some(({ order }) => order === MODIFIER_ORDER.layout);
  const ownBox = boxed || (texts.get('transform-box') ?? 'view-box') !== 'view-box';
  const bounds = ownBox || node.origin ? geometryBounds(node) : undefined;
  const box = ownBox ? finite(rectOfBox(transformBox(m, bounds!))) : viewBox(texts, view);
  let pivot = pivotOf(texts.get('transform-origin') ?? (boxed ? 'center' : '0 0'), box);
  if (node.origin) {
    const { x, y } = resolvePosition(split(node.origin), finite(rectOfBox(bounds!)));
    pivot = transformPoint(m, x, y);
  }
  multiply(cssMatrix(texts, box, pivot), m, m);
}

/** Asking for the view has the scene restyled whenever that is resized, so only percentages do. */
function viewBox(texts: Texts, view: () => Size): Rect {
  const relative = ['translate', 'transform', 'transform-origin'].some((name) =>
    /%|center|right|bottom/.test(texts.get(name) ?? ''),
  );
  return { x: 0, y: 0, width: 0, height: 0, ...(relative && view()) };
}

/**
 * The point that a computed `transform-origin` names in a box.
 *
 * @example
 * pivotOf('50% 100%', { x: 0, y: 0, width: 80, height: 40 }); // { x: 40, y: 40 }
 */
export function pivotOf(origin: string, box: Rect): Point {
  return resolvePosition(split(origin).slice(0, 2), box, box);
}

/**
 * The four transform properties as one matrix about a pivot. Depth is left out.
 *
 * @example
 * cssMatrix(new Map([['translate', '50% 0']]), { width: 80, height: 40 }, { x: 0, y: 0 }).e; // 40
 */
export function cssMatrix(texts: Texts, box: Size, pivot: Point): Matrix {
  const parts = (name: string): string[] => split(texts.get(name) ?? '');
  const [translate, rotate, scale] = [parts('translate'), parts('rotate'), parts('scale')];
  const axis = rotate.length === 2 ? rotate[0].toUpperCase() : rotate.length > 2 ? '3d' : '';
  const functions = [
    translate.length && `translate(${translate.slice(0, 2)})`,
    rotate.length && `rotate${axis}(${rotate.length === 2 ? rotate[1] : rotate})`,
    scale.length && `scale(${scale.slice(0, 2)})`,
    ...parts('transform'),
  ];
  const list = functions.flatMap((one) => (one ? withoutPercentages(one, box) : []));
  const { a, b, c, d, e, f } = new DOMMatrix(list.join(' '));
  const { x, y } = pivot;
  return matrix(a, b, c, d, e + x - a * x - c * y, f + y - b * x - d * y);
}

function withoutPercentages(call: string, { width, height }: Size): string {
  const [name, inside] = parseCall(call);
  if (!name.startsWith('translate')) return call;
  const wholes = name === 'translatey' ? [height] : [width, height, 0];
  return `${name}(${splitList(inside).map((length, i) => `${resolveLength(length, wholes[i])}px`)})`;
}

/** An empty group has no box. */
function finite(rect: Rect): Rect {
  return Number.isFinite(rect.x + rect.width) ? rect : { x: 0, y: 0, width: 0, height: 0 };
}
