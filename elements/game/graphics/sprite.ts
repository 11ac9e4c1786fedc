import {
  cssTypes,
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  fire,
  flag,
  NODE,
  number,
  type Point,
  quote,
  rectOutline,
  resolvePosition,
  restrict,
  size,
  split,
  text,
  type ValueType,
} from '../../../src/core/extension.ts';
import { type Asset, hold } from '../../../src/game/assets/cache.ts';
import type { Atlas, AtlasFrame } from '../../../src/game/atlas/atlas.ts';
import { showPicture } from '../../../src/game/atlas/picture.ts';
import { Playhead } from '../../../src/game/atlas/playhead.ts';
import { loadAtlas, readAtlas } from '../../../src/game/atlas/read-atlas.ts';
import { tintOf } from '../../../src/game/atlas/tint.ts';
import { json, side } from '../../../src/game/values.ts';
import { Ticking } from '../../../src/motion/ticking.ts';
import { attribute } from '../../base/attribute.ts';
import { live } from '../../base/form-attributes.ts';
import { holdData, NcLoading, reloading } from './loading.ts';

const frameName: ValueType<string | undefined> = {
  expected: 'a name or an index',
  parse: (value) => text.parse(typeof value === 'number' ? String(value) : value) || undefined,
};

/** A flag that is on by default, so it needs a way to be written off. */
const unlessFalse: ValueType<boolean> = { ...flag, format: String };

const rate = restrict(number, 'a number above 0, up to 1000', (n) => n > 0 && n <= 1000);

/**
 * An image, a cell of a sheet or a frame of an atlas, still or animated. Its pivot is at `x`, `y`;
 * with no pivot, its top-left is.
 *
 * @tag nc-sprite
 * @fires {CustomEvent<null>} nc-loop - The animation has started over.
 * @fires {CustomEvent<null>} nc-end - An animation that does not loop has ended.
 */
export class NcSprite extends NcLoading<Atlas> {
  /** An atlas as an object, in place of a file. `src`, if set, is then its image. */
  @attribute(json, undefined, reloading) declare atlas: object | undefined;
  /** The frame to show, by name or index. It follows an animation while there is one, and setting it seeks. */
  @live(frameName) declare frame: string | undefined;
  /** What to play: a name from the atlas, frames such as `0-3 7`, or a pattern such as `run_*`. */
  @attribute(frameName, undefined, { changed: (sprite: NcSprite) => sprite.cue() })
  declare animation: string | undefined;
  /** Frames a second. Unset, each frame has its time from the atlas, or else a tenth of a second. */
  @attribute(rate) declare fps: number | undefined;
  /** The animation starts over at its end, unless this is `false` or its tag has a `repeat`. */
  @attribute(unlessFalse, true) declare loop: boolean;
  /** Holds the animation where it is. */
  @attribute(flag, false) declare paused: boolean;
  /** Cuts the image into cells of this width, in px. */
  @attribute(side) declare frameWidth: number | undefined;
  /** Cuts the image into cells of this height, in px. */
  @attribute(side) declare frameHeight: number | undefined;
  /** Room before the first row and column of cells, in px. */
  @attribute(size, 0) declare frameMargin: number;
  /** Room between cells, in px. */
  @attribute(size, 0) declare frameSpacing: number;
  /** Width, in px. Unset, it follows the frame. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px. Unset, it follows the frame. */
  @attribute(extent) declare height: Extent | undefined;
  /** The point that lies at `x`, `y`: keywords, percentages or px. Unset, it is the frame's own. */
  @attribute(cssTypes.origin) declare pivot: string | undefined;
  /** Mirrors it left to right, about its pivot if it has one. */
  @attribute(flag, false) declare flipX: boolean;
  /** Mirrors it top to bottom, about its pivot if it has one. */
  @attribute(flag, false) declare flipY: boolean;
  /** A colour that its pixels are multiplied by. */
  @attribute(cssTypes.color) declare tint: string | undefined;

  /** What `frame` was last set to, which shows again when the animation is unset. */
  #assigned: string | undefined;
  /** The frame that the animation has come to. */
  #followed: string | undefined;
  #sheet: Atlas | undefined;
  #playhead: Playhead | undefined;
  /** `frame` was set since it was last drawn, so the animation starts there. */
  #seeking = false;
  /** Made on first need, which still sprites never come to. */
  #ticking: Ticking | undefined;

  /** The names of its frames, once it has loaded. */
  get frames(): string[] {
    return this.#slice(this.loaded)?.frames.map(({ name }) => name) ?? [];
  }

  /** The names of its atlas's animations, once it has loaded. */
  get animations(): string[] {
    return [...(this.loaded?.animations.keys() ?? [])];
  }

  /** The animation has run to its end, and waits for `restart()`. */
  get ended(): boolean {
    return !!this.#playhead?.ended;
  }

  /** Plays the animation again from its first frame. */
  restart(): void {
    this.#seeking = false;
    this.cue();
  }

  /** @internal */
  cue(seek = false): void {
    this.#seeking ||= seek;
    this.#playhead = undefined;
    if (seek || !this.animation) this.#followed = undefined;
    this.requestUpdate();
  }

  /** @internal */
  readLive(): string | undefined {
    return this.#followed ?? this.#assigned;
  }

  /** @internal */
  writeLive(frame: string | undefined): void {
    const moved = frame !== this.frame;
    this.#assigned = frame;
    if (moved) this.cue(true);
  }

  /** @internal */
  serializeLive(): string | null {
    return this.frame ?? null;
  }

  /** @internal */
  attributeRead(_: string, frame: string | null): void {
    Object.assign(this, { frame });
  }

  /** @internal */
  protected request(): Asset<Atlas> | undefined {
    const { atlas, src } = this;
    if (!atlas) return src ? hold(loadAtlas, src) : undefined;
    const isPage = (url: string): boolean => url === new URL('', document.baseURI).href;
    return holdData(
      atlas,
      (job) => readAtlas(job, atlas, isPage(job.url) ? undefined : job.url),
      src,
    );
  }

  /** @internal */
  protected show(atlas: Atlas | undefined, context: DrawContext): Drawing {
    const frame = this.#currentFrame(this.#slice(atlas));
    const { flipX, flipY, boxSize: given } = this;
    const zoom = frame
      ? (given.width ?? NaN) / frame.width ||
        (given.height ?? NaN) / frame.height ||
        1 / (frame.density ?? 1)
      : 0;
    const width = given.width ?? (frame?.width ?? 0) * zoom;
    const height = given.height ?? (frame?.height ?? 0) * zoom;
    const pivot = this.#pivotIn(width, height, frame);
    const x = pivot ? (flipX ? pivot.x - width : 0 - pivot.x) : 0;
    const y = pivot ? (flipY ? pivot.y - height : 0 - pivot.y) : 0;
    const outline = rectOutline(x, y, width, height);
    const look = { flipX, flipY, tint: tintOf(this[NODE], this.tint, context) };
    return { outline, primitives: frame ? [showPicture(frame, outline, look)] : [] };
  }

  #slice(atlas: Atlas | undefined): Atlas | undefined {
    const { frameWidth, frameHeight } = this;
    if (!frameWidth && !frameHeight) return atlas;
    return atlas?.grid(frameWidth, frameHeight, this.frameMargin, this.frameSpacing);
  }

  #pivotIn(width: number, height: number, frame: AtlasFrame | undefined): Point | undefined {
    if (this.pivot) return resolvePosition(split(this.pivot), { x: 0, y: 0, width, height });
    return frame?.pivot && { x: frame.pivot.x * width, y: frame.pivot.y * height };
  }

  #currentFrame(sheet: Atlas | undefined): AtlasFrame | undefined {
    if (sheet !== this.#sheet) this.#playhead = undefined;
    this.#sheet = sheet;
    if (sheet && !this.#playhead) {
      const chosen = this.animation && !this.#seeking ? undefined : this.#find('frame', sheet);
      const frames = this.#find('animation', sheet);
      if (frames) this.#playhead = new Playhead(frames, chosen?.[0]);
      this.#seeking = false;
      if (!frames) {
        this.#run(false);
        return (chosen ?? sheet.frames)[0];
      }
    }
    const playhead = this.#playhead;
    this.#run(!!playhead && !playhead.ended && !this.paused);
    return playhead && this.#follow(playhead);
  }

  /** The frames that an attribute names. It is a fault if the atlas has none such. */
  #find(name: 'frame' | 'animation', sheet: Atlas): readonly AtlasFrame[] | undefined {
    const value = this[name];
    if (value === undefined) return;
    const frame = name === 'frame' && sheet.frame(value);
    const found = frame === false ? sheet.sequence(value) : frame && [frame];
    if (found) return found;
    const known = frame === false && sheet.animations.size ? this.animations : this.frames;
    this[NODE].fault(
      name,
      `has ${name}="${quote(value)}"; expected one of ${quote(known.join(', '))}`,
    );
  }

  #follow({ frames, index }: Playhead): AtlasFrame {
    this.#followed = frames[index].name;
    return frames[index];
  }

  #run(running: boolean): void {
    if (running) this.#ticking ??= new Ticking(this[NODE], (dt) => this.#advance(dt));
    if (this.#ticking) this.#ticking.running = running;
  }

  #advance(dt: number): void {
    const playhead = this.#playhead;
    if (!playhead || playhead.ended || this.paused || !this.loaded) return;
    const { index } = playhead;
    const loop = this.loop && !this.#sheet?.finite.has(playhead.frames);
    const passed = playhead.advance(dt, this.fps, loop);
    if (passed || playhead.index !== index) {
      this.#follow(playhead);
      this.requestUpdate();
    }
    if (passed) fire(this, playhead.ended ? 'nc-end' : 'nc-loop');
  }
}
