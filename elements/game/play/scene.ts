import {
  clamp,
  createPart,
  cssTypes,
  type DrawContext,
  type Drawing,
  fire,
  flag,
  NODE,
  outlineBounds,
  PAINT,
  pathPrimitive,
  quote,
  rectOutline,
  seconds,
  STYLE,
} from '../../../src/core/extension.ts';
import { Ticking } from '../../../src/motion/ticking.ts';
import { hasReached } from '../../../src/motion/timing.ts';
import { attribute } from '../../base/attribute.ts';
import { NcElement } from '../../base/element.ts';
import { setDormant } from './states.ts';

const EVERYWHERE = rectOutline(-1e5, -1e5, 2e5, 2e5);

/** A change of scene. It is with the scene that fades out, and then with the one that fades in. */
interface Transition {
  next: NcScene;
  readonly duration: number;
  readonly color: string;
  /** From 0 to 1: how far the scene is covered. */
  cover: number;
  settle(shown: boolean): void;
}

/**
 * One screen of a game. Among siblings one is active; the others are hidden, and neither tick, take
 * input nor make sound.
 *
 * @tag nc-scene
 * @fires {CustomEvent<null>} nc-show - It has become the active scene.
 * @fires {CustomEvent<null>} nc-hide - It is no longer the active scene.
 */
export class NcScene extends NcElement {
  /** It is the one that shows. Setting it switches at once. */
  @attribute(flag, false, { changed: (scene: NcScene) => scene.activeChanged() })
  declare active: boolean;
  /** Seconds that `show()` takes to fade the last scene out, and again to fade this one in. */
  @attribute(seconds, 0.5) declare fade: number;
  /** The colour that `show()` fades through. */
  @attribute(cssTypes.color, '#000') declare fadeColor: string;

  readonly #ticking = new Ticking(this[NODE], (dt) => this.#advance(dt));
  /** It also takes the pointer, so that nothing is clicked halfway through. */
  readonly #veil = createPart(this[NODE], (context) => this.#drawVeil(context));
  #transition: Transition | undefined;

  constructor() {
    super();
    Object.assign(this.#veil, { portal: true, hidden: true, zIndex: Infinity });
  }

  /** Fades over to this scene. Resolves once it is fully shown, or with `false` if that is called off. */
  show(): Promise<boolean> {
    const current = this.#siblings.find(({ active }) => active) ?? this;
    const earlier = current.#transition;
    const cover = earlier?.cover ?? Number(!current.active);
    return new Promise((resolve) => {
      const { fade: duration, fadeColor } = this;
      const again = earlier?.next === this ? earlier.settle : undefined;
      if (!again) earlier?.settle(false);
      const settle = (shown: boolean): void => {
        again?.(shown);
        resolve(shown);
      };
      current.#setTransition();
      if (!duration || !this.isConnected || !current.active) this.active = true;
      if (!duration || !this.isConnected || (current === this && !cover)) return settle(true);
      current.#setTransition({ next: this, duration, color: fadeColor, cover, settle });
    });
  }

  /** Shows a sibling, given as itself or by its id. */
  async transitionTo(scene: NcScene | string): Promise<boolean> {
    const next = this.#siblings.find((sibling) => sibling === scene || sibling.id === scene);
    if (!next) throw new Error(`<${this.localName}> has no sibling scene "${quote(scene)}"`);
    return next.show();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#applyActive();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cancelTransition();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') setDormant(this, !this.active);
  }

  /** @internal */
  activeChanged(): void {
    if (!this.active) this.#cancelTransition();
    this.#applyActive();
    if (this[NODE].scene) fire(this, this.active ? 'nc-show' : 'nc-hide');
  }

  /** Itself included. */
  get #siblings(): NcScene[] {
    return [...(this.parentNode?.children ?? [this])].filter((one) => #veil in one) as NcScene[];
  }

  #applyActive(): void {
    setDormant(this, !this.active);
    for (const other of this.active ? this.#siblings : []) if (other !== this) other.active = false;
  }

  #cancelTransition(): void {
    this.#transition?.settle(false);
    this.#setTransition();
  }

  #setTransition(transition?: Transition): void {
    this.#transition = transition;
    this.#ticking.running = !!transition;
    this.#veil.hidden = !transition;
    this.#veil.attributes = { fill: transition?.color ?? 'none', opacity: transition?.cover ?? 0 };
    this.#veil.mark(STYLE | PAINT);
  }

  #advance(dt: number): void {
    const transition = this.#transition!;
    const { next, duration } = transition;
    const leaving = next !== this;
    if (!next.isConnected) return this.#cancelTransition();
    const done = (leaving ? transition.cover : 1 - transition.cover) + dt / duration;
    transition.cover = clamp(leaving ? done : 1 - done, 0, 1);
    if (!hasReached(done, 1)) return this.#setTransition(transition);
    this.#setTransition();
    if (!leaving) return transition.settle(true);
    next.#setTransition(transition);
    next.active = true;
  }

  #drawVeil(context: DrawContext): Drawing {
    const paint = context.fill(context.style.fill, outlineBounds(EVERYWHERE));
    return { outline: EVERYWHERE, primitives: [pathPrimitive(EVERYWHERE, paint)] };
  }
}
