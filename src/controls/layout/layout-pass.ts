import { type Box, type Rect, rectOfBox, transformBox } from '../../core/math/box.ts';
import { IDENTITY, invert, type Matrix, matrix, multiply } from '../../core/math/matrix.ts';
import { CHILDREN, GEOMETRY, PAINT, TRANSFORM } from '../../core/scene/dirty.ts';
import { geometryBounds, isShown, pathTo, worldMatrix } from '../../core/scene/measure.ts';
import type { SceneNode } from '../../core/scene/node.ts';
import type { Rebuild } from '../../core/scene/settle.ts';
import { updateMatrix } from '../../core/scene/transform.ts';
import { parseOrFault } from '../../core/scene/faults.ts';
import { anchorPoint, anchors } from '../../core/geometry/anchor.ts';
import { clamp, heightAt, resolve, widthIn } from './item.ts';
import { elementOf, isDependent, isInFlow, isLayout, LayoutBox } from './layout-box.ts';

const RESHAPED = GEOMETRY | CHILDREN | PAINT;

/** Lays out what has changed in one scene, and only as far outwards as sizes come out different. */
export class LayoutPass {
  readonly #root: SceneNode;
  readonly #rebuild: Rebuild;
  readonly #visible: () => Box;
  readonly #boxes = new WeakMap<SceneNode, LayoutBox>();
  readonly #dependent = new Set<LayoutBox>();
  #stale: LayoutBox[] = [];

  /** `visible` gives the part of the scene that the canvas shows. */
  constructor(root: SceneNode, rebuild: Rebuild, visible: () => Box) {
    this.#root = root;
    this.#rebuild = rebuild;
    this.#visible = visible;
  }

  run(): void {
    this.#refreshChildren(this.#root);
    // Parents were noted after their children, and may settle those along the way.
    for (const box of this.#stale.reverse()) box.arrangeChildren();
    this.#stale = [];
    const depth = ({ node }: LayoutBox): number => pathTo(node).length;
    for (const box of [...this.#dependent].sort((a, b) => depth(a) - depth(b))) {
      if (box.node.scene !== this.#root.scene) this.#dependent.delete(box);
      else if (isShown(box.node)) this.#placeAlone(box);
    }
  }

  readonly #boxOf = (node: SceneNode): LayoutBox => {
    let box = this.#boxes.get(node);
    if (!box) this.#boxes.set(node, (box = new LayoutBox(node, this.#boxOf, this.#rebuild)));
    return box;
  };

  /** Returns whether a child has changed in a way that can change the node's own size. */
  #refreshChildren(node: SceneNode): boolean {
    const arranges = isLayout(node);
    if (!arranges && node.children?.changes === TRANSFORM) return true;
    let affected = false;
    for (const child of node.children?.changed ?? []) {
      if (child.parent !== node || child.isPart) continue;
      // A layout is not moved by its children's transforms, but a group's box is.
      const changed = child.dirty !== TRANSFORM && this.#refresh(child);
      affected ||= changed || !arranges;
    }
    return affected;
  }

  /** Returns whether the layout that holds the node has to be arranged again. */
  #refresh(node: SceneNode): boolean {
    const inside = !!node.children && this.#refreshChildren(node);
    if (!inside && !(node.dirty & RESHAPED)) return false;
    const inFlow = isInFlow(node);
    const dependent = isDependent(node);
    if (!inFlow && !dependent && !isLayout(node))
      return this.#boxes.has(node) && this.#release(node);

    const box = this.#boxOf(node);
    const changed = box.refresh();
    if (dependent) this.#dependent.add(box);
    else this.#dependent.delete(box);
    if (inFlow) this.#stale.push(box);
    else if (!dependent) this.#placeAlone(box);
    return changed;
  }

  #release(node: SceneNode): true {
    const box = this.#boxOf(node);
    box.release();
    this.#dependent.delete(box);
    this.#boxes.delete(node);
    return true;
  }

  /** Sizes and places something that no layout holds. */
  #placeAlone(box: LayoutBox): void {
    const { node, style } = box;
    const element = elementOf(node);
    const around = this.#dependent.has(box) ? this.#around(node) : undefined;
    const anchor = parseOrFault(node, 'anchor', anchors, element.anchor);
    const margin = anchor ? element.anchorMargin : 0;
    const [wide, tall] = around ? [around.width - 2 * margin, around.height - 2 * margin] : [];
    const width =
      wide === undefined
        ? clamp(box, 'width', resolve(style.width) ?? box.contentWidth('max'))
        : widthIn(box, Math.max(0, wide), false);
    const size = { width, height: heightAt(box, width, tall && Math.max(0, tall)) };
    if (element.float) size.height = Math.min(size.height, Math.max(0, tall!));
    const at =
      element.float?.(size, around!) ??
      (anchor ? anchorPoint(anchor, size, around!, margin) : { x: 0, y: 0 });
    const outer = matrix(1, 0, 0, 1, at.x, at.y);
    if (element.float) multiply(this.#fromScene(node.parent!), outer, outer);
    box.put({ ...at, ...size, definite: style.height !== undefined }, outer);
  }

  /** The box that a node is placed against, in its parent's space; the scene's, if it floats. */
  #around(node: SceneNode): Rect {
    const parent = node.parent!;
    const { float, anchorTo } = elementOf(node);
    if (float) return rectOfBox(this.#visible());
    if (anchorTo === 'parent' && parent.parent) {
      if (parent.dirty & GEOMETRY) this.#rebuild(parent);
      if (parent.outline) return rectOfBox(geometryBounds(parent));
    }
    return rectOfBox(transformBox(this.#fromScene(parent), this.#visible()));
  }

  #fromScene(node: SceneNode): Matrix {
    for (const ancestor of pathTo(node)) if (ancestor.dirty & TRANSFORM) updateMatrix(ancestor);
    return invert(worldMatrix(node)) ?? IDENTITY;
  }
}
