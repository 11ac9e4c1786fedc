import { tightBounds } from '../../geometry/tight-bounds.ts';
import { box, type Box, include, inflate, intersection, transformBox } from '../../math/box.ts';
import { type Matrix, multiply, scaleRangeOf } from '../../math/matrix.ts';
import { inkBounds } from '../../primitives/primitives.ts';
import type { PaintFilter } from '../../render/painter.ts';
import { cutBounds, pathTo, worldMatrix } from '../../scene/measure.ts';
import type { SceneNode } from '../../scene/node.ts';
import { BACKDROP, OVERLAY, protocolsOf, SCENE_SPACE } from '../../scene/protocols.ts';

/** Finite, so that it can be transformed. */
const ANYWHERE = box(-1e30, -1e30, 1e30, 1e30);

/** The nodes that an export of one node draws, and the room that they take. */
export class Content implements PaintFilter {
  readonly rings: boolean;
  /** The node in whose space it is drawn. */
  readonly space: SceneNode;
  readonly #node: SceneNode;
  readonly #omit: string | undefined;

  constructor(node: SceneNode, overlays: boolean, omit?: string) {
    this.#node = node;
    this.#omit = omit;
    this.rings = overlays;
    this.space = protocolsOf(node)[SCENE_SPACE] ? node : (node.parent ?? node);
  }

  omits(node: SceneNode): boolean {
    if (node === this.#node) return false;
    // A part is lifted above the scene to be a handle, a tooltip or an open list.
    if (node.isPart) return node.portal && !this.rings;
    if (!this.rings && protocolsOf(node)[OVERLAY]) return true;
    return !!this.#omit && node.element.matches(this.#omit);
  }

  /** The node, and then those inside it that are painted apart from it. */
  get layers(): SceneNode[] {
    const node = this.#node;
    const { portals } = node.scene!;
    const proxied = new Set<SceneNode>();
    const apart = [...portals.placements.keys()].filter((portal) => this.#holds(portal));
    if (apart.some(({ hasProxy }) => hasProxy)) collectProxied(node, proxied);
    const rank = (portal: SceneNode): number => portals.list.indexOf(portal);
    return [node, ...apart.filter((one) => !proxied.has(one)).sort((a, b) => rank(a) - rank(b))];
  }

  /** Around all that it paints, in `space`. */
  get bounds(): Box {
    const bounds = box();
    for (const node of this.layers)
      include(bounds, this.#boundsOf(node, worldMatrix(node, this.space)));
    return bounds;
  }

  /** Whether a node is inside the exported one, and nothing between them hides it. */
  #holds(inner: SceneNode): boolean {
    const path = pathTo(inner);
    const between = path.slice(path.indexOf(this.#node) + 1);
    return (
      inner !== this.#node &&
      path.includes(this.#node) &&
      between.every((node) => node.shown && !this.omits(node))
    );
  }

  #boundsOf(node: SceneNode, toSpace: Matrix): Box {
    const { outline, primitives, ring, children, effects, clipping, definitions } = node;
    if (node !== this.#node && protocolsOf(node)[BACKDROP]) return box();
    let bounds = outline ? tightBounds(outline, null, toSpace) : box();
    for (const part of ring && this.rings ? [...primitives, ring] : primitives) {
      const exact = part.kind === 'path' && tightBounds(part.outline, part.stroke, toSpace);
      include(bounds, exact || transformBox(toSpace, inkBounds(part)));
    }
    for (const child of children?.list ?? []) {
      const drawn = child.proxyFor ?? child;
      if (!child.shown || child.portal || this.omits(drawn)) continue;
      include(bounds, this.#boundsOf(drawn, multiply(toSpace, child.matrix)));
    }
    if (effects?.reach) bounds = inflate(bounds, effects.reach * scaleRangeOf(toSpace)[1]);
    if (!clipping && !definitions) return bounds;
    return intersection(bounds, transformBox(toSpace, cutBounds(node, ANYWHERE)));
  }
}

function collectProxied(node: SceneNode, found: Set<SceneNode>): void {
  if (node.proxyFor) found.add(node.proxyFor);
  for (const child of node.children?.list ?? []) collectProxied(child, found);
}
