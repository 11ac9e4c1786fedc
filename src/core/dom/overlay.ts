import { EMPTY_BOX, rectOfBox, transformBox } from '../math/box.ts';
import {
  invert,
  matrix,
  type Matrix,
  multiply,
  type Point,
  transformPoint,
} from '../math/matrix.ts';
import type { Viewport } from '../render/viewport.ts';
import { geometryBounds, worldMatrix } from '../scene/measure.ts';
import type { SceneNode } from '../scene/node.ts';
import { protocolsOf, SCROLLS } from '../scene/protocols.ts';
import type { Scene } from '../scene/scene.ts';
import { hasCssTransform } from '../style/css-transform.ts';
import { mayTransition, withoutTransitions } from '../style/transitions.ts';
import { Branch } from './branch.ts';
import type { Chunk } from './chunk.ts';
import { DomBox } from './dom-box.ts';
import { RenderedTree } from './rendered-tree.ts';

// Each box is placed against its holder: the nearest box or chunk around it, or else the canvas. So
// moving a holder costs nothing for what is inside it.

/** A box or a chunk, as its holder sees it. */
interface Item {
  readonly held: Branch | Chunk;
  /** From the box's own space, or from that of the chunk's host. */
  readonly toHolder: Matrix;
  readonly inPortal: boolean;
}

/** Keeps the invisible DOM over a canvas in step with its scene. */
export class Overlay {
  readonly rendered: RenderedTree;
  readonly #scene: Scene;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.rendered = new RenderedTree(scene);
  }

  sync(viewport: Viewport): void {
    const { shifted } = this.#scene;
    this.rendered.update();
    for (const node of shifted) {
      const branch = this.rendered.branchOf(node);
      if (!branch) continue;
      if (node.children) this.rendered.checkDisplay(node);
      if (node.presence === 'box' ? updatePose(branch) : branch.hasBoxes) branch.touch();
      if (!node.parent) branch.stale = true;
    }
    shifted.clear();
    for (const { node, chunks } of this.rendered.chunked) {
      const toLocal = invert(worldMatrix(node));
      const view = toLocal ? transformBox(toLocal, viewport.visible) : EMPTY_BOX;
      for (const chunk of chunks!) chunk.see(view);
    }
    this.#place(viewport.toCss);
  }

  /** Chunks follow only boxes by themselves. This has them follow some text too. */
  followText(nodes: readonly SceneNode[], viewport: Viewport): void {
    for (const node of nodes) this.rendered.branchOf(node)?.touch();
    this.sync(viewport);
  }

  /** From a node's space to the corner from which the page places what is inside its element. */
  toHolder(node: SceneNode, view: Matrix): Matrix {
    const m = matrix();
    for (let up = this.rendered.branchOf(node); up; up = up.parent) {
      if (up.bounds) return multiply(from(originOf(up)), m);
      multiply(up.node.matrix, m, m);
      if (up.chunk?.isOpen === false) return multiply(from(up.chunk.origin), m);
    }
    return multiply(view, m);
  }

  stop(): void {
    this.rendered.stop();
  }

  #place(view: Matrix): void {
    const root = this.rendered.branchOf(this.#scene.root);
    if (!root?.stale) return;
    const moves: (() => void)[] = [];
    const moved: SceneNode[] = [];

    function placeAll(entries: readonly (Branch | Chunk)[], toHolder: Matrix): void {
      const items = collect(entries, toHolder, false, []);
      items.sort((a, b) => Number(a.inPortal) - Number(b.inPortal));
      items.forEach(({ held, toHolder }, zIndex) => {
        if (held instanceof Branch) {
          const move = DomBox.of(held.node).moveTo(rectOfBox(held.bounds!), toHolder, zIndex);
          if (move) moves.push(move);
          if (move && mayTransition(held.node)) moved.push(held.node);
          if (held.stale) placeAll(entriesOf(held), from(originOf(held)));
        } else {
          held.place(toHolder, zIndex);
          if (held.stale) placeAll(held.members, from(held.origin));
        }
        held.stale = false;
      });
    }

    placeAll([root], view);
    // A rule such as `* { transition: all }` would have a box trail behind its pixels.
    withoutTransitions(moved, () => moves.forEach((move) => move()));
  }
}

const from = ({ x, y }: Point): Matrix => matrix(1, 0, 0, 1, -x, -y);

/** A scroller's own space is that of its content, and the browser does the scrolling. */
function originOf({ node, bounds }: Branch): Point {
  return protocolsOf(node)[SCROLLS] ? { x: 0, y: 0 } : rectOfBox(bounds!);
}

/** Returns whether a real box has to be placed again. */
function updatePose(branch: Branch): boolean {
  const { node } = branch;
  const before = branch.bounds && originOf(branch);
  const { x, y, width, height } = rectOfBox((branch.bounds = geometryBounds(node)));
  const origin = originOf(branch);
  branch.stale ||= origin.x !== before?.x || origin.y !== before.y;
  const { a, b, c, d } = node.matrix;
  const corner = transformPoint(node.matrix, x, y);
  const place = [a, b, c, d, corner.x, corner.y, width, height, hasCssTransform(node)];
  const pose = `${place} ${node.shown} ${node.portal} ${node.zIndex} ${node.sortKey}`;
  const changed = pose !== branch.pose || branch.stale;
  branch.pose = pose;
  return changed;
}

/** A branch's children, with closed chunks in place of their members. */
function entriesOf({ children, chunks }: Branch): (Branch | Chunk)[] {
  const entries: (Branch | Chunk)[] = [];
  for (const child of children ?? []) if (!child.chunk) entries.push(child);
  for (const chunk of chunks ?? []) {
    if (!chunk.isOpen) {
      entries.push(chunk);
    } else {
      chunk.unplace();
      for (const member of chunk.members) entries.push(member);
    }
  }
  return entries;
}

const rankOf = (entry: Branch | Chunk): number =>
  entry instanceof Branch ? entry.node.rank : entry.rank;

/** Adds the boxes and chunks among some siblings or inside them, in paint order, but not what those hold. */
function collect(
  siblings: readonly (Branch | Chunk)[],
  parentToHolder: Matrix,
  parentInPortal: boolean,
  items: Item[],
): Item[] {
  for (const held of [...siblings].sort((a, b) => rankOf(a) - rankOf(b))) {
    if (!(held instanceof Branch)) {
      items.push({ held, toHolder: parentToHolder, inPortal: parentInPortal });
    } else if (held.bounds || held.children) {
      const toHolder = multiply(parentToHolder, held.node.matrix);
      const inPortal = parentInPortal || held.node.portal;
      if (held.bounds) {
        items.push({ held, toHolder, inPortal });
      } else {
        collect(entriesOf(held), toHolder, inPortal, items);
        held.stale = false;
      }
    }
  }
  return items;
}
