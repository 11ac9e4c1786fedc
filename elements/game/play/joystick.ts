import {
  amount,
  create,
  type DrawContext,
  type Drawing,
  ellipseOutline,
  extent,
  type Extent,
  fireNative,
  keyword,
  NODE,
  outlineBounds,
  OVERLAY,
  pathPrimitive,
  type Point,
  type Presence,
  type Primitive,
  RADIANS_PER_DEGREE,
  rectOfBox,
  rectOutline,
  share,
  size,
  solidPen,
  text,
  trackDrag,
  whileStaged,
  windowOf,
} from '../../../src/core/extension.ts';
import { directionOf, gamepads } from '../../../src/game/gamepad.ts';
import { Keyboard } from '../../../src/game/keyboard.ts';
import { along, lengthOf, unit, ZERO } from '../../../src/game/vector.ts';
import { Ticking } from '../../../src/motion/ticking.ts';
import { attribute } from '../../base/attribute.ts';
import { NcElement } from '../../base/element.ts';
import { describeReference, reference, resolveReference } from '../../motion/reference.ts';
import { NcBody } from './body.ts';

/** Left, right, up and down. Codes name places, so WASD is the same shape in every layout. */
const LAYOUTS = {
  arrows: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'],
  wasd: ['KeyA', 'KeyD', 'KeyW', 'KeyS'],
};

const KEYS_OF_AXIS = { both: [0, 4], x: [0, 2], y: [2, 4] } as const;

const pads = keyword('any', 'none', '0', '1', '2', '3');
const resynced = { changed: (joystick: NcJoystick) => joystick.sourcesChanged() };

/**
 * One direction from the keys, a gamepad or a stick on the screen. Its box is where a finger can
 * take hold of the stick.
 *
 * @tag nc-joystick
 * @fires {Event} input - Its direction or strength has changed.
 */
export class NcJoystick extends NcElement {
  /** Which keys steer it. */
  @attribute(keyword('both', 'arrows', 'wasd', 'none'), 'both')
  declare keys: 'both' | 'arrows' | 'wasd' | 'none';
  /** The one axis along which it points and steers. The body keeps its speed along the other. */
  @attribute(keyword('both', 'x', 'y'), 'both') declare axis: 'both' | 'x' | 'y';
  /** Which gamepad steers it: `any`, `none`, or an index up to 3. */
  @attribute({ ...pads, parse: (value) => pads.parse(String(value)) }, 'any', resynced)
  declare gamepad: string;
  /** When the stick is on the screen; `auto` is on a touch screen, or after the first touch. */
  @attribute(keyword('auto', 'always', 'never'), 'auto', resynced)
  declare touch: 'auto' | 'always' | 'never';
  /** How far the knob can go, in px. */
  @attribute(size, 48) declare radius: number;
  /** Width of its box, in px or as a percentage. Unset, it fits the ring. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height of its box, in px or as a percentage. Unset, it fits the ring. */
  @attribute(extent) declare height: Extent | undefined;
  /** From 0 to 1: how far a stick has to lean before it counts. */
  @attribute(share, 0.2) declare threshold: number;
  /** The URL of an image for the ring. */
  @attribute(text, '') declare ringSrc: string;
  /** The URL of an image for the knob. */
  @attribute(text, '') declare knobSrc: string;
  /** An `<nc-body>` to steer, or the element around one: a selector, or an element. */
  @attribute(reference) declare target: string | Element | undefined;
  /** The speed that it gives that body at full strength, in px a second. */
  @attribute(amount, 100) declare speed: number;

  readonly #keyboard = new Keyboard(this[NODE], {
    claims: ({ code }) =>
      this.#layouts.some((codes) => codes.slice(...KEYS_OF_AXIS[this.axis]).includes(code)),
    changed: () => this.#read(),
  });
  /** After walls have turned the body, so that each step starts in the direction that is held. */
  readonly #ticking = new Ticking(this[NODE], () => this.#read(), 'react');
  #value = ZERO;
  /** Where a finger came down, and where it is. */
  #grip: { from: Point; to: Point } | undefined;
  #touched = false;

  readonly [OVERLAY] = true;

  constructor() {
    super();
    const drag = trackDrag(this, {
      start: () => this.#onScreen,
      move: ({ localX: x, localY: y }) => this.#hold({ x, y }),
      end: () => this.#hold(),
    });
    this.addController(drag);
    whileStaged(this[NODE], () => {
      const listeners = new AbortController();
      const options = { signal: listeners.signal, capture: true, passive: true };
      const resync = ({ type }: Event): void => {
        this.#touched ||= type === 'touchstart';
        this.sourcesChanged();
      };
      for (const type of ['touchstart', 'gamepadconnected'])
        windowOf(this).addEventListener(type, resync, options);
      this.#touched ||= matchMedia('(pointer: coarse)').matches;
      this.sourcesChanged();
      return () => listeners.abort();
    });
  }

  /** Where it points: `x` to the right and `y` downwards, with a length of 1 at most. */
  get value(): Point {
    return { ...this.#value };
  }

  /** Degrees clockwise from the right, from 0 up to 360. */
  get angle(): number {
    return (Math.atan2(this.#value.y, this.#value.x) / RADIANS_PER_DEGREE + 360) % 360;
  }

  /** From 0, when it is let go, to 1. */
  get strength(): number {
    return Math.min(1, lengthOf(this.#value));
  }

  /** @internal */
  sourcesChanged(): void {
    this.#ticking.running = true;
    this.refreshPresence();
    this.requestUpdate();
  }

  /** Only a real box can keep a finger from scrolling the page. */
  protected override get presence(): Presence {
    return this.#onScreen ? 'box' : 'none';
  }

  protected override createControl(): HTMLElement {
    const control = create('div');
    control.style.touchAction = 'none';
    return control;
  }

  protected override draw(context: DrawContext): Drawing {
    const { radius } = this;
    const { width = 2 * radius, height = 2 * radius } = this.boxSize;
    const outline = rectOutline(0, 0, width, height);
    if (!this.#onScreen) return { outline, primitives: [] };
    const disc = ({ x, y }: Point, r: number, src: string, fallback: string): Primitive => {
      const shape = ellipseOutline(x, y, r);
      const bounds = outlineBounds(shape);
      const asset = src && context.image(src);
      if (asset && asset.state === 'ready') {
        const { image } = asset;
        const source = { x: 0, y: 0, width: image.naturalWidth, height: image.naturalHeight };
        return { kind: 'image', image, source, rect: rectOfBox(bounds) };
      }
      const paint = context.paint(context.style.stroke || '#0005', bounds);
      const stroke = paint ? { ...solidPen(context.style.strokeWidth), paint } : null;
      return pathPrimitive(shape, context.fill(fallback, bounds), stroke);
    };
    const centre = this.#grip?.from ?? { x: width / 2, y: height / 2 };
    const knob = along(centre, this.#grip ? this.#lean : this.#value, radius);
    const primitives = [
      pathPrimitive(outline, '#0000'),
      disc(centre, radius, this.ringSrc, '#fff3'),
      disc(knob, radius / 2, this.knobSrc, context.style.fill || '#fffa'),
    ];
    return { outline, primitives };
  }

  get #onScreen(): boolean {
    return this.touch === 'auto' ? this.#touched : this.touch === 'always';
  }

  get #layouts(): string[][] {
    const { keys } = this;
    return keys === 'none' ? [] : keys === 'both' ? Object.values(LAYOUTS) : [LAYOUTS[keys]];
  }

  get #lean(): Point {
    const grip = this.#grip;
    return grip ? this.#confine(along(ZERO, along(grip.to, grip.from, -1), 1 / this.radius)) : ZERO;
  }

  /** To its axis, and to a length of 1. */
  #confine({ x, y }: Point): Point {
    const vector = { x: this.axis === 'y' ? 0 : x, y: this.axis === 'x' ? 0 : y };
    return lengthOf(vector) > 1 ? unit(vector) : vector;
  }

  #hold(to?: Point): void {
    this.#grip = to && { from: this.#grip?.from ?? to, to };
    this.requestUpdate();
    this.#read();
  }

  #read(): void {
    const [left, right, up, down] = [0, 1, 2, 3].map((side) =>
      Number(this.#layouts.some((codes) => this.#keyboard.isDown(codes[side]))),
    );
    const connected = gamepads(this.gamepad === 'any' ? undefined : Number(this.gamepad));
    const sources = [{ x: right - left, y: down - up }, this.#lean, ...connected.map(directionOf)];
    const value =
      sources.map((one) => this.#confine(one)).find((one) => lengthOf(one) > this.threshold) ??
      ZERO;
    const changed = value.x !== this.#value.x || value.y !== this.#value.y;
    this.#value = value;
    // Gamepads send no events, so they are asked in every step.
    this.#ticking.running = value !== ZERO || connected.length > 0;
    if (changed || value !== ZERO) this.#steer();
    if (!changed) return;
    if (this.#onScreen) this.requestUpdate();
    fireNative(this, 'input');
  }

  #steer(): void {
    if (!this.target || !this.isConnected) return;
    const named = resolveReference(this[NODE], this.target);
    const body = [named, named?.querySelector(':scope>nc-body')].find(
      (one) => one instanceof NcBody,
    );
    if (!body)
      this[NODE].fault(
        'body',
        `has target=${describeReference(this.target)}, but no <nc-body> is there`,
      );
    else if (this.axis === 'x') body.velocityX = this.#value.x * this.speed;
    else if (this.axis === 'y') body.velocityY = this.#value.y * this.speed;
    else body.move(this.angle, this.strength * this.speed);
  }
}
