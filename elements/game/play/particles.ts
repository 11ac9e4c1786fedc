import {
  amount,
  angle,
  colorList,
  count,
  type DrawContext,
  type Drawing,
  ellipseOutline,
  expandColors,
  fire,
  flag,
  hashToUnit,
  keyword,
  length,
  NODE,
  number,
  outlineBounds,
  parseOrFault,
  pathPrimitive,
  type Primitive,
  rectOutline,
  seconds,
  share,
  size,
  text,
} from '../../../src/core/extension.ts';
import { cut, type Picture, showPicture } from '../../../src/game/atlas/picture.ts';
import { tintOf } from '../../../src/game/atlas/tint.ts';
import { particleBatch } from '../../../src/game/particle-batch.ts';
import { makeParticle, MAX_PARTICLES, type Particle } from '../../../src/game/particles.ts';
import { type NumberRange, pickIn, rangeOf } from '../../../src/game/values.ts';
import { Ticking } from '../../../src/motion/ticking.ts';
import { attribute, VALUES } from '../../base/attribute.ts';
import { NcElement } from '../../base/element.ts';

/**
 * Draws many short-lived things, in bursts or as a stream, with no element for each. Attributes
 * that take a range take one value, or the least and the greatest.
 *
 * @tag nc-particles
 * @fires {CustomEvent<null>} nc-end - The last particle has gone, and no more are coming.
 */
export class NcParticles extends NcElement {
  /** Particles in each second; at 0 there are only bursts. */
  @attribute(amount, 0, { changed: (particles: NcParticles) => particles.wake() })
  declare rate: number;
  /** Particles in a burst, as a range. */
  @attribute(rangeOf(count), [20, 20]) declare count: NumberRange;
  /** Seconds that each lives, as a range. */
  @attribute(rangeOf(seconds), [1, 1]) declare life: NumberRange;
  /** Degrees clockwise from the right in which each sets off, as a range. */
  @attribute(rangeOf(angle), [0, 360]) declare direction: NumberRange;
  /** The speed of each at birth, in px a second, as a range. */
  @attribute(rangeOf(number), [50, 100]) declare speed: NumberRange;
  /** The size of each as a factor, as a range. */
  @attribute(rangeOf(amount), [1, 1]) declare particleScale: NumberRange;
  /** Degrees that each turns in a second, as a range. */
  @attribute(rangeOf(angle), [0, 0]) declare spin: NumberRange;
  /** The factor by which each has grown at the end of its life. */
  @attribute(amount, 1) declare endScale: number;
  /** From 0 to 1: the last part of its life, over which each fades out. */
  @attribute(share, 0.5) declare fadeShare: number;
  /** Acceleration downwards, in px a second each second. */
  @attribute(number, 0) declare gravity: number;
  /** Acceleration to the right, in px a second each second. */
  @attribute(number, 0) declare wind: number;
  /** Air resistance: at 1, a speed falls to 37% in a second. */
  @attribute(amount, 0) declare damping: number;
  /** Turns each to where it is heading. */
  @attribute(flag, false) declare orient: boolean;
  /** Where they are born, in px to the right. Moving this leaves a trail, as moving `x` does not. */
  @attribute(length, 0) declare emitX: number;
  /** Where they are born, in px downwards. */
  @attribute(length, 0) declare emitY: number;
  /** Width of the area in which they are born, in px. */
  @attribute(size, 0) declare spreadX: number;
  /** Height of the area in which they are born, in px. */
  @attribute(size, 0) declare spreadY: number;
  /** The URL of an image to draw for each, in place of a shape. */
  @attribute(text, '') declare src: string;
  /** The shape of each. */
  @attribute(keyword('circle', 'rect'), 'circle') declare shape: 'circle' | 'rect';
  /** Half the width of that shape, in px. */
  @attribute(size, 3) declare radius: number;
  /** Colours for each to take one of, in place of `fill`. They tint an image. */
  @attribute(colorList) declare palette: readonly string[] | undefined;
  /** The same whole number gives the same particles. */
  @attribute(count, 0) declare seed: number;
  /** Seconds that it has run. Setting it drops the bursts, and shows the stream as it is by then. */
  @attribute(seconds, 0, { changed: (particles: NcParticles) => particles.seek() })
  declare elapsed: number;

  readonly #ticking = new Ticking(this[NODE], (dt) => this.#advance(dt));
  #particles: Particle[] = [];
  /** Particles that the stream has owed so far, with the fraction of the next. */
  #streamed = 0;
  #burstIndex = 0;
  /** One for each colour, since a picture keeps only a few tints. */
  readonly #pictures: Picture[] = [];
  /** `elapsed` was set, and the stream waits for the other attributes before it catches up. */
  #seekPending = false;

  /** How many there are now. */
  get alive(): number {
    this.#catchUp();
    return this.#particles.length;
  }

  /** Emits some at once, at a point of its own space. */
  burst(x = this.emitX, y = this.emitY, howMany?: number): void {
    this.#catchUp();
    const node = this[NODE];
    const at = {
      x: parseOrFault(node, 'burst x', length, x) ?? 0,
      y: parseOrFault(node, 'burst y', length, y) ?? 0,
    };
    const [least, most] = [Math.min(...this.count), Math.max(...this.count)];
    const random = hashToUnit(~this.seed, this.#burstIndex);
    const wanted =
      parseOrFault(node, 'burst count', count, howMany) ?? pickIn([least, most + 1], random);
    for (let left = this.#roomFor(Math.floor(wanted)); left > 0; left--) {
      this.#particles.push(makeParticle(this, --this.#burstIndex, at, this.elapsed));
    }
    this.wake();
  }

  /** Drops all that there are. */
  clear(): void {
    this.#catchUp();
    this.#particles = [];
    this.requestUpdate();
  }

  /** @internal */
  wake(): void {
    this.#ticking.running = true;
    this.#ticking.ornamental = false;
    this.#ticking.clock?.wake();
    this.requestUpdate();
  }

  /** @internal */
  seek(): void {
    this.#seekPending = true;
    this.wake();
  }

  protected override draw(context: DrawContext): Drawing {
    this.#catchUp();
    const looks = this.#looks(context);
    const particles = this.#particles;
    const primitives =
      looks.length && particles.length ? [particleBatch(particles, this, looks)] : [];
    return { outline: rectOutline(this.emitX, this.emitY, 0, 0), primitives };
  }

  #looks(context: DrawContext): Primitive[] {
    const { src, radius, palette } = this;
    const colors = (palette ?? []).map((color) => expandColors(this[NODE], color));
    if (src) {
      const { image, state } = context.image(src);
      return state === 'ready' ? this.#imageLooks(image, colors, context) : [];
    }
    const outline =
      this.shape === 'circle'
        ? ellipseOutline(0, 0, radius)
        : rectOutline(-radius, -radius, 2 * radius, 2 * radius);
    const { fill, accent } = context.style;
    return (colors.length ? colors : [fill || accent]).map((paint) =>
      pathPrimitive(outline, context.fill(paint, outlineBounds(outline))),
    );
  }

  #imageLooks(image: HTMLImageElement, colors: string[], context: DrawContext): Primitive[] {
    const { naturalWidth: width, naturalHeight: height } = image;
    const rect = { x: -width / 2, y: -height / 2, width, height };
    return (colors.length ? colors : [undefined]).map((color, i) => {
      if (this.#pictures[i]?.image !== image) this.#pictures[i] = cut(image);
      return showPicture(this.#pictures[i], rect, { tint: tintOf(this[NODE], color, context) });
    });
  }

  #catchUp(): void {
    if (!this.#seekPending) return;
    this.#seekPending = false;
    this.#particles = [];
    this.#streamed = this.#burstIndex = 0;
    this.#stream(this.elapsed);
  }

  #advance(dt: number): void {
    this.#catchUp();
    const had = this.#particles.length;
    // Bypasses the setter, which would take this for a seek.
    this[VALUES].elapsed = this.elapsed + dt;
    this.#stream(dt);
    this.requestUpdate();
    // A stream is decoration with no end, but a burst tells of something.
    this.#ticking.ornamental = this.rate > 0 && !this.#particles.some((one) => one.fromBurst);
    if (this.rate || this.#particles.length) return;
    this.#ticking.running = false;
    if (had) fire(this, 'nc-end');
  }

  /** Each is born at its own moment within the last seconds, so the frame rate changes nothing. */
  #stream(dt: number): void {
    const { rate, elapsed: time } = this;
    const isAlive = ({ born, life }: Particle): boolean => time - born < life;
    const particles = (this.#particles = this.#particles.filter(isAlive));
    const end = (this.#streamed += rate * dt);
    const last = Math.ceil(end - 1e-9);
    const first = Math.ceil(end - rate * Math.min(dt, Math.max(...this.life)) - 1e-9);
    const at = { x: this.emitX, y: this.emitY };
    for (let left = this.#roomFor(last - first); left > 0; left--) {
      const index = last - left;
      const particle = makeParticle(this, index, at, time - (end - index) / rate);
      if (isAlive(particle)) particles.push(particle);
    }
  }

  #roomFor(wanted: number): number {
    const room = MAX_PARTICLES - this.#particles.length;
    if (wanted > room) this[NODE].fault('room', `has ${MAX_PARTICLES} particles; more are dropped`);
    return Math.min(wanted, room);
  }
}
