import {
  addModifier,
  type DrawContext,
  type Drawing,
  type Extension,
  type ExtensionHooks,
  GEOMETRY,
  IDENTITY,
  type Matrix,
  MODIFIER_ORDER,
  multiply,
  NodeMap,
  removeModifier,
  sameMatrix,
  type SceneNode,
  type Stage,
  TRANSFORM,
  type TransformModifier,
  worldMatrix,
} from '../../src/core/extension.ts';
import { withScreenStroke } from '../../src/motion/camera/non-scaling-stroke.ts';
import type { NcElement } from '../base/element.ts';

/** Scales a node about its `x` and `y`. */
class CounterScale implements TransformModifier {
  readonly order = MODIFIER_ORDER.own + 1;
  factor = 1;
  readonly #node: SceneNode;

  constructor(node: SceneNode) {
    this.#node = node;
  }

  apply(m: Matrix): void {
    const [{ x, y }, k] = [this.#node, this.factor];
    multiply({ a: k, b: 0, c: 0, d: k, e: x - k * x, f: y - k * y }, m, m);
  }
}

/** Keeps the strokes and sizes that have a `vector-effect` the same on screen. */
class VectorEffects implements ExtensionHooks {
  readonly #stage: Stage;
  /** The transform that each was last drawn for. */
  readonly #strokes = new NodeMap<Matrix>();
  readonly #sizes = new NodeMap<CounterScale>((scale, node) => removeModifier(node, scale));

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  nodeChanged(node: SceneNode): void {
    const effect = (node.element as NcElement).vectorEffect;
    if (effect !== 'non-scaling-stroke') this.#strokes.delete(node);
    else if (!this.#strokes.has(node)) this.#strokes.set(node, IDENTITY);
    if (effect !== 'non-scaling-size') this.#sizes.delete(node);
    else if (!this.#sizes.has(node)) this.#sizes.set(node, new CounterScale(node));
  }

  draw(node: SceneNode, drawing: Drawing, context: DrawContext): Drawing {
    const toScreen = this.#strokes.get(node);
    if (!toScreen) return drawing;
    const primitives = drawing.primitives.flatMap((part) =>
      withScreenStroke(part, toScreen, context),
    );
    return { ...drawing, primitives };
  }

  adjust(): void {
    for (const [node, scale] of this.#sizes) {
      const { a, b, c, d } = this.#toScreen(node.parent);
      const factor = 1 / Math.sqrt(Math.abs(a * d - b * c));
      if (factor === scale.factor || !Number.isFinite(factor)) continue;
      scale.factor = factor;
      addModifier(node, scale);
      node.mark(TRANSFORM);
    }
    for (const [node, before] of this.#strokes) {
      const toScreen = this.#toScreen(node);
      if (sameMatrix(toScreen, before)) continue;
      this.#strokes.set(node, toScreen);
      node.mark(GEOMETRY);
    }
  }

  /** It has no translation, so that panning draws nothing again. */
  #toScreen(node: SceneNode | null): Matrix {
    const { toCss } = this.#stage.exportViewport ?? this.#stage.viewport;
    const { a, b, c, d } = multiply(toCss, worldMatrix(node));
    return { a, b, c, d, e: 0, f: 0 };
  }
}

export const vectorEffectsExtension: Extension = {
  name: 'nc-elements/vector-effects',
  // After all that places a node or changes its outline.
  order: 900,
  install: (stage) => new VectorEffects(stage),
};
