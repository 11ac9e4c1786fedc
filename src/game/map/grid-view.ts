import {
  area as areaOf,
  type Batch,
  box,
  type Box,
  boxOutline,
  type Drawing,
  GEOMETRY,
  inflate,
  intersection,
  invert,
  matrix,
  type Matrix,
  multiply,
  overlaps,
  PAINT,
  type Point,
  rectOfBox,
  type Renderer,
  roundOut,
  scaleRangeOf,
  transformBox,
  transformPoint,
} from '../../core/extension.ts';
import { Chunk, snap } from './chunk.ts';
import type { GridLayer } from './grid-layer.ts';
import { CHUNK, LayerView } from './layer-view.ts';
import { isAngled, orthogonal } from './projection.ts';
import { isOpaqueAt, isUpright, tileBox } from './tile.ts';

interface Slot {
  readonly area: Box;
  /** Made when it is first drawn, and again after an edit. */
  chunk?: Chunk;
  /** The chunk's phase when the layer was last painted. */
  phase?: string;
  /** What an edit has replaced, while the new picture fades in over it. */
  earlier?: { readonly chunk: Chunk; readonly time: number };
}

/** Shows a layer of cells as a few large pictures, however many tiles are in view. */
export class GridView extends LayerView<GridLayer> {
  readonly #part = this.addPart(-Infinity, () => this.#describe());
  readonly #slots = new Map<string, Slot>();
  /** The areas that were loaded while what is fading came in, oldest first, after the one before. */
  #arrivals: { readonly area: Box; readonly time: number }[] = [];

  edited(area: Box): void {
    const { fade, time } = this.host;
    for (const slot of this.#slots.values()) {
      if (!slot.chunk || !overlaps(slot.area, area)) continue;
      if (fade) slot.earlier = { chunk: slot.chunk, time };
      slot.chunk = undefined;
    }
    this.#part.mark(GEOMETRY);
    if (fade) this.host.wake();
  }

  tick(): boolean {
    const arrivals = this.#arrivals;
    let changed = arrivals.length > 1;
    while (arrivals.length > 1 && this.fadedSince(arrivals[1].time) === 1) arrivals.shift();
    let busy = arrivals.length > 1;
    for (const slot of this.#slots.values()) {
      const phase = slot.chunk?.phase(this.host.time) ?? slot.phase;
      changed ||= phase !== slot.phase || !!slot.earlier;
      slot.phase = phase;
      if (slot.earlier && this.fadedSince(slot.earlier.time) === 1) slot.earlier = undefined;
      busy ||= !!(phase || slot.earlier);
    }
    if (changed) this.#part.mark(PAINT);
    return busy;
  }

  protected load(before: Box): void {
    const { loaded, host } = this;
    // One that only touches stays, so that a view that wavers does not draw it again and again.
    for (const [key, { area }] of this.#slots) {
      if (!overlaps(area, loaded)) this.#slots.delete(key);
    }
    if (!host.fade) return;
    if (this.#arrivals.length < 2) this.#arrivals = [{ area: before, time: -Infinity }];
    this.#arrivals.push({ area: loaded, time: host.time });
    host.wake();
  }

  #describe(): Drawing {
    const bounds = roundOut(this.layer.bounds);
    const batch: Batch = {
      kind: 'batch',
      bounds,
      render: (renderer, toDevice, opacity, areas) => {
        for (const slot of this.#slotsIn(
          areas.map((area) => intersection(area, bounds)),
          toDevice,
        )) {
          this.#render(slot, intersection(slot.area, bounds), renderer, toDevice, opacity);
        }
      },
      contains: (point) => this.#contains(point),
    };
    return { outline: boxOutline(bounds), primitives: areaOf(bounds) ? [batch] : [] };
  }

  #contains({ x, y }: Point): boolean {
    const point = box(x, y, x, y);
    // Much of an angled tile's box is empty.
    const byPixel = isAngled(this.layer.projection);
    return this.layer.stampsIn(point).some(({ tile, matrix: toMap }) => {
      if (!byPixel) return overlaps(transformBox(toMap, tileBox(tile)), point);
      const toTile = invert(toMap);
      return !!toTile && isOpaqueAt(tile, this.host.time, transformPoint(toTile, x, y));
    });
  }

  /** Each time the zoom halves, a chunk covers twice as much, so their number stays the same. */
  #slotsIn(areas: readonly Box[], toDevice: Matrix): Slot[] {
    const side = CHUNK * 2 ** Math.max(0, Math.floor(-Math.log2(scaleRangeOf(toDevice)[0])));
    const found = new Set<Slot>();
    for (const area of areas) {
      const range = orthogonal({ x: 0, y: 0, width: side, height: side }).rangeOf(area);
      for (let y = range.minY * side; y <= range.maxY * side; y += side) {
        for (let x = range.minX * side; x <= range.maxX * side; x += side) {
          const key = `${side} ${x} ${y}`;
          if (!this.#slots.has(key)) this.#slots.set(key, { area: box(x, y, x + side, y + side) });
          found.add(this.#slots.get(key)!);
        }
      }
    }
    // Turned chunks overlap, so their order must not depend on the damage.
    return [...found].sort(({ area: a }, { area: b }) => a.minY - b.minY || a.minX - b.minX);
  }

  #render(slot: Slot, shown: Box, renderer: Renderer, toDevice: Matrix, opacity: number): void {
    if (!areaOf(shown)) return;
    const { time } = this.host;
    if (!slot.chunk) {
      slot.chunk = new Chunk(this.layer, slot.area);
      slot.phase = slot.chunk.phase(time);
      if (slot.phase) this.host.wake();
    }
    const { chunk, earlier, area } = slot;
    const { scale } = chunk;
    const toChunk = matrix(scale, 0, 0, scale, -area.minX * scale, -area.minY * scale);
    const source = rectOfBox(transformBox(toChunk, shown));
    const own = tileBox(rectOfBox(shown));
    let transform = multiply(toDevice, matrix(1, 0, 0, 1, shown.minX, shown.minY));
    // Edges that fall between pixels would let the background through.
    const upright = isUpright(toDevice);
    const rect = rectOfBox(inflate(own, upright ? 0 : 0.75 / scaleRangeOf(toDevice)[1]));
    if (upright) transform = snap(transform, rect);

    const arrival = this.#arrivals.find((past) => overlaps(past.area, inflate(area, -1)));
    opacity *= this.layer.traits.opacity * this.fadedSince(arrival?.time ?? -Infinity);
    const draw = (image: HTMLCanvasElement | undefined, share: number): void => {
      if (image) renderer.draw({ kind: 'image', image, source, rect }, transform, opacity * share);
    };
    draw(earlier?.chunk.picture(time), 1);
    draw(chunk.picture(time), this.fadedSince(earlier?.time ?? -Infinity));
  }
}
