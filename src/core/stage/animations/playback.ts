import { keyframeVariables } from '../../style/sheet-rules.ts';
import { kebabCase } from '../../values/style.ts';

const CONTROLS = ['play', 'pause', 'reverse', 'finish', 'cancel', 'updatePlaybackRate'];
const SETTINGS = ['currentTime', 'startTime', 'playbackRate'];
const TIMING = ['offset', 'computedOffset', 'easing', 'composite'];

const listeners = new WeakMap<Animation, () => void>();
const properties = new WeakMap<Animation, string[]>();
const prototypes = new WeakMap<object, object>();

/** The CSS properties that an animation changes. */
export function propertiesOf(animation: Animation): string[] {
  let names = properties.get(animation);
  if (!names) {
    const { transitionProperty, animationName = '' } = animation as Partial<
      CSSTransition & CSSAnimation
    >;
    const keys = transitionProperty
      ? [transitionProperty]
      : (animation.effect as KeyframeEffect).getKeyframes().flatMap(Object.keys);
    // Chromium leaves custom properties out of the keyframes of a CSS animation.
    names = [...new Set([...keys, ...(keyframeVariables.get(animationName) ?? [])])]
      .filter((key) => !TIMING.includes(key))
      .map((key) => (key.startsWith('--') ? key : kebabCase(key)));
    // Script can give its own animations other keyframes.
    if (transitionProperty || animationName) properties.set(animation, names);
  }
  return names;
}

/** Calls back whenever script pauses, seeks or plays an animation, of which no event tells. */
export function onControl(animation: Animation, listener: () => void): void {
  if (!listeners.has(animation)) {
    Object.setPrototypeOf(animation, observing(Object.getPrototypeOf(animation) as Animation));
  }
  listeners.set(animation, listener);
}

/** A prototype to put between an animation and its own, so that the page's other ones are untouched. */
function observing(native: Animation): object {
  let prototype = prototypes.get(native);
  if (prototype) return prototype;
  prototypes.set(native, (prototype = Object.create(native) as object));
  for (const name of CONTROLS) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      writable: true,
      value(this: Animation, ...values: unknown[]): void {
        Reflect.apply(Reflect.get(native, name) as () => void, this, values);
        // A change of direction takes effect only once the animation is ready.
        const listener = listeners.get(this)!;
        listener();
        if (this.pending) this.ready.then(listener, () => {});
      },
    });
  }
  for (const name of SETTINGS) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Animation): unknown {
        return Reflect.get(native, name, this);
      },
      set(this: Animation, value: unknown) {
        Reflect.set(native, name, value, this);
        listeners.get(this)!();
      },
    });
  }
  return prototype;
}

export function isTransition(animation: Animation): boolean {
  return 'transitionProperty' in animation;
}
