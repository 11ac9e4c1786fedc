import {
  addModifier,
  box,
  type Box,
  createPart,
  type DrawContext,
  type Drawing,
  EMPTY_BOX,
  type Matrix,
  MODIFIER_ORDER,
  type Point,
  removeExtras,
  sameBox,
  type SceneNode,
  TRANSFORM,
} from '../../core/extension.ts';
import type { MapLayer } from './model.ts';

/** The side of a chunk, in px. */
export const CHUNK = 256;

/** What the layers of one element share. */
export interface MapHost {
  readonly node: SceneNode;
  /** Seconds that its animations have run. */
  readonly time: number;
  /** Seconds that what is loaded takes to fade in. */
  readonly fade: number;
  /** Something needs time to pass. */
  wake(): void;
}

/** Shows the part of a layer that is near the view, in nodes that no element stands for. */
export abstract class LayerView<Layer extends MapLayer = MapLayer> {
  readonly layer: Layer;
  protected readonly host: MapHost;
  /** Whole chunks, in the layer's space. */
  protected loaded: Box = EMPTY_BOX;
  readonly #zIndex: number;
  readonly #parts = new Set<SceneNode>();
  #shift: Point = { x: 0, y: 0 };

  constructor(host: MapHost, layer: Layer, zIndex: number) {
    this.host = host;
    this.layer = layer;
    this.#zIndex = zIndex;
  }

  /** Loads what is in an area of the map. `shift` is the layer's parallax. */
  follow(area: Box, shift: Point): void {
    if (shift.x !== this.#shift.x || shift.y !== this.#shift.y) {
      for (const part of this.#parts) part.mark(TRANSFORM);
    }
    const { x, y } = (this.#shift = shift);
    const down = (at: number): number => Math.floor(at / CHUNK) * CHUNK;
    const up = (at: number): number => Math.ceil(at / CHUNK) * CHUNK;
    const next = box(
      down(area.minX - x),
      down(area.minY - y),
      up(area.maxX - x),
      up(area.maxY - y),
    );
    const before = this.loaded;
    this.loaded = next;
    if (!sameBox(before, next)) this.load(before);
  }

  dispose(): void {
    this.removeParts([...this.#parts]);
  }

  /** Time has passed. Returns whether anything still animates or fades. */
  abstract tick(): boolean;

  /** The layer has changed in an area. */
  abstract edited(area: Box): void;

  protected abstract load(before: Box): void;

  /** How far something that came at some time has faded in, from 0 to 1. */
  protected fadedSince(time: number): number {
    const { host } = this;
    return host.fade ? Math.min(1, (host.time - time) / host.fade) : 1;
  }

  protected addPart(
    depth: number,
    draw: (context: DrawContext) => Drawing,
    place?: (matrix: Matrix) => void,
  ): SceneNode {
    const part = createPart(this.host.node, draw);
    const { blend } = this.layer.traits;
    part.zIndex = this.#zIndex;
    part.sortKey = depth;
    part.attributes = blend ? { blend } : {};
    addModifier(part, {
      order: MODIFIER_ORDER.own,
      apply: (m) => {
        place?.(m);
        m.e += this.#shift.x;
        m.f += this.#shift.y;
      },
    });
    this.#parts.add(part);
    return part;
  }

  protected removeParts(parts: readonly SceneNode[]): void {
    if (!parts.length) return;

    for (const part of parts) this.#parts.delete(part);
    removeExtras(this.host.node, parts);
  }
}
