import {
  anchorPoint,
  CHILDREN,
  GEOMETRY,
  IDENTITY,
  invert,
  isShown,
  keyword,
  LAYOUT,
  liveMatrix,
  matrix,
  type Matrix,
  messageOf,
  multiply,
  outlineBounds,
  PAINT,
  parseOrFault,
  pathTo,
  type Rect,
  rectOfBox,
  resolveExtent,
  sameMatrix,
  type SceneNode,
  type Size,
  type Stage,
  TRANSFORM,
  transformBox,
} from '../../core/extension.ts';
import { isDependent, isInFlow, isLayout, isSizedByRatio, layoutAttributesOf } from './flow.ts';
import { clampSize, heightAt, widthIn } from './item.ts';
import { LayoutBox } from './layout-box.ts';
import { FLOAT, layoutProtocolsOf } from './protocols.ts';

const RESHAPED = GEOMETRY | LAYOUT | CHILDREN | PAINT;
const FAILED = 'could not be laid out';

// prettier-ignore
const anchors = keyword(
  'top-left', 'top', 'top-right', 'left', 'center', 'right', 'bottom-left', 'bottom', 'bottom-right',
);

/** Lays out what has changed in one scene, and only as far outwards as sizes come out different. */
export class LayoutPass {
  readonly #stage: Stage;
  readonly #boxes = new WeakMap<SceneNode, LayoutBox>();
  readonly #dependent = new Set<LayoutBox>();
  #stale: LayoutBox[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  run(): void {
    this.#refreshChildren(this.#stage.root);
    // Parents were noted after their children, and may settle those along the way.
    for (const box of this.#stale.reverse()) box.node.attempt(FAILED, () => box.arrangeChildren());
    this.#stale = [];
    const depth = ({ node }: LayoutBox): number => pathTo(node).length;
    const floats: LayoutBox[] = [];
    for (const box of [...this.#dependent].sort((a, b) => depth(a) - depth(b))) {
      if (box.node.scene !== this.#stage.scene) {
        this.#dependent.delete(box);
      } else if (isShown(box.node)) {
        box.node.attempt(FAILED, () => this.#placeAlone(box));
        if (layoutProtocolsOf(box.node)[FLOAT]) floats.push(box);
      }
    }
    // One can hang from another that was placed after it.
    for (let rounds = floats.length - 1; rounds > 0; rounds--) {
      if (!floats.filter((box) => this.#floatAgain(box)).length) break;
    }
  }

  /** Returns whether that has moved it. */
  #floatAgain(box: LayoutBox): boolean {
    const before = liveMatrix(box.node);
    box.node.attempt(FAILED, () => this.#float(box));
    return !sameMatrix(before, liveMatrix(box.node));
  }

  #boxOf(node: SceneNode): LayoutBox {
    let box = this.#boxes.get(node);
    if (!box) this.#boxes.set(node, (box = new LayoutBox(node, this.#itemOf, this.#stage)));
    return box;
  }

  /** A child's box, if it takes room in its layout. Any change to that has been refreshed by now. */
  readonly #itemOf = (node: SceneNode): LayoutBox | undefined => {
    const box = this.#boxes.get(node) ?? (isInFlow(node) ? this.#boxOf(node) : undefined);
    return box?.takesRoom ? box : undefined;
  };

  /** Returns whether a child has changed in a way that can change the node's own size. */
  #refreshChildren(node: SceneNode): boolean {
    const arranges = isLayout(node);
    if (!arranges && node.children?.changes === TRANSFORM) return true;
    let affected = false;
    for (const child of node.children?.changed ?? []) {
      if (child.isPart && child.children) this.#refreshChildren(child);
      if (child.parent !== node || child.isPart) continue;
      // A layout is not moved by its children's transforms, but a group's box is.
      const changed = child.dirty !== TRANSFORM && this.#tryRefresh(child);
      affected ||= changed || !arranges;
    }
    return affected;
  }

  /** As `attempt`, without a closure for each of many thousand nodes. */
  #tryRefresh(node: SceneNode): boolean {
    try {
      return this.#refresh(node);
    } catch (error) {
      node.fault(FAILED, `${FAILED}: ${messageOf(error)}`);
      return true;
    }
  }

  /** Returns whether the layout that holds the node has to be arranged again. */
  #refresh(node: SceneNode): boolean {
    const inside = !!node.children && this.#refreshChildren(node);
    if (!inside && !(node.dirty & RESHAPED)) return false;
    const inFlow = isInFlow(node);
    const dependent = isDependent(node);
    if (!inFlow && !dependent && !isLayout(node) && !isSizedByRatio(node))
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
    const element = layoutAttributesOf(node);
    if (layoutProtocolsOf(node)[FLOAT]) return this.#float(box);
    const around = this.#dependent.has(box) ? this.#around(node) : undefined;
    const anchor = parseOrFault(node, 'anchor', anchors, element.anchor);
    const margin = anchor ? element.anchorMargin : 0;
    const [wide, tall] = around ? [around.width - 2 * margin, around.height - 2 * margin] : [];
    const width =
      wide === undefined
        ? clampSize(box, 'width', resolveExtent(style.width) ?? box.contentWidth('max'))
        : widthIn(box, Math.max(0, wide), false);
    const size = { width, height: heightAt(box, width, tall && Math.max(0, tall)) };
    const at = anchor ? anchorPoint(anchor, size, around!, margin) : { x: 0, y: 0 };
    box.put({ ...at, ...size, definite: style.height !== undefined });
  }

  #float(box: LayoutBox): void {
    const { node, style } = box;
    const { anchor, anchorMargin } = layoutAttributesOf(node);
    const margins = parseOrFault(node, 'anchor', anchors, anchor) ? 2 * anchorMargin : 0;
    const sizeIn = (room: Size, leastWidth = 0): Size => {
      const width = Math.max(leastWidth, widthIn(box, Math.max(0, room.width - margins), false));
      return { width, height: heightAt(box, width, Math.max(0, room.height - margins)) };
    };
    const { x, y, width, height, scale = 1 } = layoutProtocolsOf(node)[FLOAT]!(sizeIn);
    const inScene = matrix(scale, 0, 0, scale, x * scale, y * scale);
    const place = { x, y, width, height, definite: style.height !== undefined };
    box.put(place, multiply(this.#fromScene(node.parent!), inScene));
  }

  /** The box that a node is placed against, in its parent's space. */
  #around(node: SceneNode): Rect {
    const parent = node.parent!;
    const { visible } = this.#stage.viewport;
    const outline =
      layoutAttributesOf(node).anchorTo === 'parent' &&
      parent.parent &&
      this.#stage.measure(parent);
    return rectOfBox(
      outline ? outlineBounds(outline) : transformBox(this.#fromScene(parent), visible),
    );
  }

  #fromScene(node: SceneNode): Matrix {
    return invert(liveMatrix(node)) ?? IDENTITY;
  }
}
