import { boxOutline, outlineBounds } from '../../geometry/outline.ts';
import {
  area,
  box,
  type Box,
  inflate,
  intersection,
  rectOfBox,
  roundOut,
  transformBox,
} from '../../math/box.ts';
import { IDENTITY, type Matrix, multiply } from '../../math/matrix.ts';
import type { Clip, Effects } from '../../primitives/effects.ts';
import { pathPrimitive, type Primitive } from '../../primitives/primitives.ts';
import type { Frame } from '../../primitives/renderer.ts';
import { Gpu, type Mask, type Pass } from './gpu.ts';
import { idOf, matrixKey } from './keys.ts';
import { inkOf, Quads } from './quads.ts';
import { type Job, Rasters } from './rasters.ts';
import { Recording } from './recording.ts';
import { NEAREST, SHARP } from './shaders.ts';
import { fillOutline, strokeOutline } from './shapes.ts';
import { Stamps } from './stamps.ts';

/** A pass, and the clips that its mask is made of. */
interface State extends Pass {
  readonly shaped?: readonly (readonly [Clip, Matrix])[];
}

/** Turns a frame's primitives, clips and layers into as few draw calls as it can. */
export class Batcher {
  readonly gpu: Gpu;
  readonly #quads: Quads;
  readonly #rasters: Rasters;
  readonly #stamps: Stamps;
  #regions: Frame['regions'] = null;
  /** What to go back to, for each open clip and layer. */
  #outer: State[] = [];
  #layers: Effects[] = [];
  /** Takes everything inside a layer that has a shadow or a filter. */
  #recording: Recording | undefined;
  #failures: unknown[] = [];

  constructor(gl: WebGL2RenderingContext) {
    this.gpu = new Gpu(gl);
    this.#quads = new Quads(this.gpu);
    this.#rasters = new Rasters(this.gpu, this.#quads);
    this.#stamps = new Stamps(this.#quads, this.#rasters);
  }

  /** A partial frame is drawn on a target, from which only its regions are copied. */
  beginFrame({ canvas, pixelated, regions }: Frame): void {
    const { gpu } = this;
    const edges = box(0, 0, canvas.width, canvas.height);
    gpu.resize(canvas);
    this.#quads.pass = { target: regions ? gpu.target(0) : undefined, edges };
    this.#rasters.beginFrame(pixelated);
    this.#stamps.view = edges;
    this.#stamps.pixelated = pixelated;
    this.#regions = regions;
    this.#outer = [];
    this.#layers = [];
    this.#recording = undefined;
    for (const region of regions ?? [edges]) gpu.clear({ ...this.#quads.pass, edges: region });
  }

  endFrame(): void {
    this.#quads.flush();
    for (const region of this.#regions ?? []) this.gpu.show(this.gpu.target(0), region);
    if (this.#failures.length) throw this.#failures.splice(0)[0];
  }

  draw(primitive: Primitive, m: Matrix, opacity: number): void {
    if (this.#recording) return this.#recording.draw(primitive, m, opacity);
    const stamps = this.#stamps;
    if (primitive.kind === 'image') return stamps.image(primitive, m, opacity);
    const { fill, stroke } = primitive;
    if (primitive.kind === 'text') {
      if (stroke) stamps.mark(primitive, 'fill', m, opacity);
      if (fill) stamps.mark(primitive, 'stroke', m, opacity);
      return;
    }
    const { outline } = primitive;
    if (
      fill &&
      !(typeof fill === 'string' && fillOutline(this.#quads, outline, inkOf(fill), m, opacity))
    ) {
      stamps.mark(primitive, 'stroke', m, opacity);
    }
    if (stroke && !strokeOutline(this.#quads, outline, stroke, m, opacity)) {
      stamps.mark(primitive, 'fill', m, opacity);
    }
  }

  beginClip(clip: Clip, m: Matrix): void {
    if (this.#recording) return this.#recording.beginClip(clip, m);
    const { outline } = clip;
    const outer: State = this.#quads.pass;
    const bounds = transformBox(m, outlineBounds(outline));
    const upright = outline.type === 'rect' && !outline.radii && !m.b && !m.c;
    const edges = intersection(outer.edges, upright ? bounds : roundOut(bounds));
    let state = { ...outer, edges };
    if (!upright && area(edges)) {
      const shaped = [...(outer.shaped ?? []), [clip, { ...m }] as const];
      state = { ...state, shaped, mask: this.#mask(shaped, roundOut(edges)) };
    }
    this.#enter(state);
  }

  endClip(): void {
    if (this.#recording) this.#recording.endClip();
    else this.#quads.pass = this.#outer.pop()!;
  }

  beginLayer(effects: Effects, m: Matrix, bounds: Box): void {
    if (this.#recording) return this.#recording.beginLayer(effects, m, bounds);
    const filtered = effects.shadow || effects.filters.length || effects.masked;
    this.#layers.push(effects);
    if (!filtered || effects.blend !== 'normal') {
      const edges = roundOut(intersection(bounds, this.#quads.pass.edges));
      this.#enter({ target: this.gpu.target(this.#layers.length), edges });
      this.gpu.clear(this.#quads.pass);
    }
    if (!filtered) return;
    this.#recording = new Recording(this.#stamps.crop(bounds), m);
    this.#recording.beginLayer({ ...effects, opacity: 1, blend: 'normal' }, m, bounds);
  }

  endLayer(): void {
    const recording = this.#recording;
    recording?.endLayer();
    if (recording?.depth) return;
    const { opacity, blend } = this.#layers.pop()!;
    if (recording) {
      this.#recording = undefined;
      const play: Job = (renderer, shift) =>
        recording.play(renderer, shift, (error) => this.#failures.push(error));
      this.#stamps.exact(recording.key, recording.bounds, play, blend === 'normal' ? opacity : 1);
      if (blend === 'normal') return;
    }
    const quads = this.#quads;
    const { target, edges } = quads.pass;
    const outer = this.#outer.pop()!;
    const rect = rectOfBox(edges);
    // A target's rows run upwards.
    const y = this.#stamps.view.maxY - rect.y;
    const from = { ...rect, y, height: -rect.height, texture: target!.texture };
    quads.pass = { ...outer, edges: intersection(outer.edges, edges) };
    quads.picture(IDENTITY, rect, from, NEAREST | SHARP, opacity);
    quads.flush(blend);
    quads.pass = outer;
  }

  #enter(state: State): void {
    this.#outer.push(this.#quads.pass);
    this.#quads.pass = state;
  }

  #mask(clips: NonNullable<State['shaped']>, bounds: Box): Mask {
    const { x, y, width, height } = rectOfBox(bounds);
    const key = `${clips.map(([clip, m]) => idOf(clip) + matrixKey(m, -x, -y))}${width} ${height}`;
    const fill: Job = (renderer, shift) => {
      for (const [clip, m] of clips) renderer.beginClip(clip, multiply(shift, m));
      renderer.draw(pathPrimitive(boxOutline(inflate(bounds, 1)), '#fff'), shift, 1);
      clips.forEach(() => renderer.endClip());
    };
    const slot = this.#rasters.find(key) ?? this.#rasters.add(key, bounds, fill, true);
    return { texture: slot.texture!, bounds };
  }
}
