import { type Box, EMPTY_BOX, sameBox } from '../core/math/box.ts';
import { boxOutline } from '../core/geometry/outline.ts';
import { IDENTITY, invert, type Matrix, multiply } from '../core/math/matrix.ts';
import { GEOMETRY, ORDER, PAINT, TRANSFORM } from '../core/scene/dirty.ts';
import { extent, isShown, pathTo, worldMatrix } from '../core/scene/measure.ts';
import type { SceneNode } from '../core/scene/node.ts';
import { createPart } from '../core/scene/parts.ts';
import type { Scene } from '../core/scene/scene.ts';

/**
 * Has a node drawn and picked among the children of another. It stays in its own parent, for its
 * transform, style and events; there it is a portal, and here a part stands in for it.
 */
export class LayerProxy {
  readonly host: SceneNode;
  readonly #guest: SceneNode;
  readonly #scene: Scene;
  readonly #standIn: SceneNode;
  readonly #wasPortal: boolean;
  #bounds: Box = EMPTY_BOX;
  #toHost: Matrix = IDENTITY;

  constructor(guest: SceneNode, host: SceneNode) {
    this.host = host;
    this.#guest = guest;
    this.#scene = guest.scene!;
    this.#wasPortal = guest.portal;
    this.#standIn = createPart(host, () => ({
      outline: boxOutline(this.#bounds),
      primitives: [{ kind: 'batch', bounds: this.#bounds, render() {} }],
    }));
    this.#standIn.guest = guest;
    // After the host's own children.
    this.#standIn.depth = 1;
    this.#standIn.adjust = (transform) => Object.assign(transform, this.#toHost);
    guest.portal = guest.lodged = true;
    guest.mark(PAINT);
  }

  /** Brings the stand-in up to date with the settled guest. Returns whether that is a change. */
  follow(repainted: boolean): boolean {
    const [guest, standIn] = [this.#guest, this.#standIn];
    const toHost = multiply(invert(worldMatrix(this.host)) ?? IDENTITY, worldMatrix(guest));
    const bounds = extent(guest);
    const hidden = !isShown(guest);
    const changes =
      (nearly(toHost, this.#toHost) ? 0 : TRANSFORM) |
      (sameBox(bounds, this.#bounds) ? 0 : GEOMETRY) |
      (guest.zIndex === standIn.zIndex ? 0 : ORDER) |
      (hidden === standIn.hidden && !(repainted && pathTo(this.host).some(isDrawnApart))
        ? 0
        : PAINT);
    if (!changes) return false;
    this.#toHost = toHost;
    this.#bounds = bounds;
    standIn.y = toHost.f;
    standIn.zIndex = guest.zIndex;
    standIn.hidden = hidden;
    standIn.mark(changes);
    return true;
  }

  end(): void {
    const [guest, host] = [this.#guest, this.host];
    host.extras = host.extras!.filter((extra) => extra !== this.#standIn);
    host.scene?.restructure(host);
    guest.lodged = false;
    guest.portal = this.#wasPortal;
    this.#scene.portals.remove(guest);
    guest.mark(PAINT);
  }
}

/** A blur carries a change further than its own damage, and a bitmap would hide it. */
const isDrawnApart = ({ effects, cache }: SceneNode): boolean => !!(effects || cache?.inUse);

/** A camera's moves leave rounding errors in a matrix that they do not really change. */
function nearly(a: Matrix, b: Matrix): boolean {
  return (['a', 'b', 'c', 'd', 'e', 'f'] as const).every((key) => Math.abs(a[key] - b[key]) < 1e-9);
}
