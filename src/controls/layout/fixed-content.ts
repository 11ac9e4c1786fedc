import {
  BASELINE,
  type Box,
  box,
  composeMatrix,
  IDENTITY,
  include,
  type Matrix,
  matrix,
  multiply,
  outlineBounds,
  protocolsOf,
  rectOfBox,
  SCENE_SPACE,
  type SceneNode,
  type Stage,
  TRANSFORM,
  transformBox,
  transformPoint,
} from '../../core/extension.ts';
import { isDependent, isLayout } from './flow.ts';

/** Measures what a layout cannot resize, such as a group or a link, as it will be once it settles. */
export class FixedContent {
  readonly #stage: Stage;
  /** An origin needs its node's box first. Without these, each level of nesting would double the work. */
  readonly #matrices = new Map<SceneNode, Matrix>();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  bounds(node: SceneNode, transform: Matrix = IDENTITY): Box {
    const outline = this.#stage.measure(node);
    if (outline) return transformBox(transform, outlineBounds(outline));
    const bounds = box();
    for (const child of node.children?.list ?? [])
      if (takesRoom(child))
        include(bounds, this.bounds(child, multiply(transform, this.#matrixOf(child))));
    return bounds;
  }

  /** The `y` of the first baseline among a node's descendants. */
  baselineInside(node: SceneNode, transform: Matrix = IDENTITY): number | undefined {
    for (const child of node.children?.list ?? []) {
      if (!takesRoom(child)) continue;
      const y = this.#baselineOf(child, multiply(transform, this.#matrixOf(child)));
      if (y !== undefined) return y;
    }
  }

  #baselineOf(node: SceneNode, transform: Matrix): number | undefined {
    const protocols = protocolsOf(node);
    if (isLayout(node) || !protocols[BASELINE]) return this.baselineInside(node, transform);
    const { x, y, width, height } = rectOfBox(this.bounds(node));
    const own = protocols[BASELINE]({ width, height });
    return own === undefined ? own : transformPoint(transform, x, y + own).y;
  }

  #matrixOf(node: SceneNode): Matrix {
    if (!(node.dirty & TRANSFORM || (node.dirty && node.origin))) return node.matrix;
    if (!this.#matrices.has(node))
      this.#matrices.set(
        node,
        composeMatrix(node, matrix(), () => this.bounds(node)),
      );
    return this.#matrices.get(node)!;
  }
}

/** As in CSS, what is placed against something else takes no room. */
const takesRoom = (node: SceneNode): boolean =>
  node.shown &&
  !(node.portal || node.proxyFor || protocolsOf(node)[SCENE_SPACE] || isDependent(node));

/** The box that a node will have once it settles. */
export const boundsInFlow = (stage: Stage, node: SceneNode): Box =>
  new FixedContent(stage).bounds(node);
