import {
  addModifier,
  type Box,
  boxOutline,
  createPart,
  EMPTY_BOX,
  GEOMETRY,
  IDENTITY,
  invert,
  invisibleArea,
  isShown,
  type Matrix,
  MODIFIER_ORDER,
  multiply,
  ORDER,
  PAINT,
  paintedBounds,
  pathTo,
  removeExtras,
  sameBox,
  type SceneNode,
  setPortal,
  TRANSFORM,
  worldMatrix,
} from '../core/extension.ts';

/**
 * Has a node painted and picked among the children of a layer. It keeps its own parent's transform,
 * style and events. In that parent it is a portal, and in the layer a part takes its place.
 */
export class LayerProxy {
  readonly host: SceneNode;
  readonly #guest: SceneNode;

  readonly #proxy: SceneNode;
  readonly #wasPortal: boolean;
  #bounds: Box = EMPTY_BOX;
  #toHost: Matrix = IDENTITY;

  constructor(guest: SceneNode, host: SceneNode) {
    this.host = host;
    this.#guest = guest;

    this.#wasPortal = guest.portal;
    this.#proxy = createPart(host, () => ({
      outline: boxOutline(this.#bounds),
      primitives: [invisibleArea(this.#bounds)],
    }));
    this.#proxy.proxyFor = guest;
    // After the host's own children.
    this.#proxy.sortKey = 1;
    addModifier(this.#proxy, {
      order: MODIFIER_ORDER.own,
      apply: (transform) => Object.assign(transform, this.#toHost),
    });
    guest.portal = guest.hasProxy = true;
    guest.mark(PAINT);
  }

  /** Brings the proxy up to date with the settled guest. Returns whether that is a change. */
  follow(repainted: boolean): boolean {
    const [guest, proxy] = [this.#guest, this.#proxy];
    const toHost = multiply(invert(worldMatrix(this.host)) ?? IDENTITY, worldMatrix(guest));
    const bounds = paintedBounds(guest);
    const hidden = !isShown(guest);
    const changes =
      (nearly(toHost, this.#toHost) ? 0 : TRANSFORM) |
      (sameBox(bounds, this.#bounds) ? 0 : GEOMETRY) |
      (guest.zIndex === proxy.zIndex ? 0 : ORDER) |
      (hidden === proxy.hidden && !(repainted && pathTo(this.host).some(isDrawnApart)) ? 0 : PAINT);
    if (!changes) return false;
    this.#toHost = toHost;
    this.#bounds = bounds;
    proxy.y = toHost.f;
    proxy.zIndex = guest.zIndex;
    proxy.hidden = hidden;
    proxy.mark(changes);
    return true;
  }

  end(): void {
    const [guest, host] = [this.#guest, this.host];
    removeExtras(host, [this.#proxy]);
    guest.hasProxy = false;
    setPortal(guest, this.#wasPortal);
  }
}

/** A blur carries a change further than its own damage, and a bitmap would hide it. */
const isDrawnApart = ({ effects, cache }: SceneNode): boolean => !!(effects || cache?.inUse);

/** A camera's moves leave rounding errors in a matrix that they do not really change. */
function nearly(a: Matrix, b: Matrix): boolean {
  return (['a', 'b', 'c', 'd', 'e', 'f'] as const).every((key) => Math.abs(a[key] - b[key]) < 1e-9);
}
