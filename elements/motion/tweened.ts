import {
  clamp,
  kebabCase,
  nodeOf,
  number,
  type PathPrimitive,
  quote,
  readVariable,
  type SceneNode,
  stageOf,
  stageOfNode,
  type Style,
  substituteVariables,
  THEMED,
  type ValueType,
  withCurrentColor,
} from '../../src/core/extension.ts';
import { clockOf, type FrameClock, reportFault } from '../../src/motion/clock.ts';
import { interpolate, type Mix } from '../../src/motion/interpolate.ts';
import { baseOf, startTweening } from '../../src/motion/offsets.ts';
import { mixedTrack, NumberTrack, type Track } from '../../src/motion/tracks.ts';
import type { TweenOptions, TweenValues } from '../../src/motion/tween-options.ts';
import { type Subject, Tween } from '../../src/motion/tween.ts';
import { type Attribute, attributesOf } from '../base/attribute.ts';
import type { NcElement } from '../base/element.ts';

type Properties = Record<string, unknown>;

/**
 * Takes properties of an element, or of any object, to new values over time.
 *
 * @example
 * await tween(circle, { x: 200, fill: 'gold' }, { duration: 0.5, easing: 'ease-out-back' });
 */
export function tween<Target extends object>(
  target: Target,
  to: NoInfer<TweenValues<Target>>,
  options: NoInfer<TweenOptions<Target>> = {},
): Tween {
  return new Tween(subjectOf, target, to, options as TweenOptions<never>);
}

const subjectOf = (target: object, to: object, from: object | undefined): Subject =>
  new Tweened(target, to, from);

/** The properties of one tween's target. */
class Tweened implements Subject {
  readonly node: SceneNode | undefined;
  readonly #target: Properties;
  readonly #from: Properties;
  readonly #to: Properties;

  constructor(target: object, to: object, from: object = {}) {
    if (Object(target) !== target) throw new TypeError(`Cannot tween ${quote(target)}`);
    this.node = nodeOf(target as EventTarget);
    this.#target = target as Properties;
    this.#from = { ...from };
    this.#to = { ...to };
    for (const [name, value] of [...Object.entries(this.#from), ...Object.entries(this.#to)]) {
      const owner = this.node ? `<${this.node.element.localName}>` : 'the target';
      if (!(name in target))
        throw new TypeError(`Cannot tween ${name}: ${owner} has no such property`);
      const type = this.#typeOf(name);
      if (type && type.parse(RELATIVE.exec(String(value))?.[2] ?? value) === undefined) {
        throw new TypeError(
          `Cannot tween ${name} of ${owner} to "${quote(value)}"; expected ${type.expected}`,
        );
      }
    }
  }

  get names(): string[] {
    return Object.keys({ ...this.#from, ...this.#to });
  }

  prepare(): void {
    for (const name in this.#from) {
      startTweening(this.#target, name);
      const now = this.#read(name);
      // With only a start given, it comes back to where it is.
      this.#to[name] ??= now;
      this.#target[name] = this.#parse(name, this.#from[name], now);
    }
  }

  clock(): FrameClock | undefined {
    const stage = this.node && stageOf(this.node.element);
    return stage && clockOf(stage);
  }

  tracks(): Track[] {
    return Object.keys(this.#to).map((name) => {
      const target = this.#target;
      const type = this.#typeOf(name);
      if (!(name in this.#from)) startTweening(target, name);
      const from = this.#read(name);
      const to = this.#parse(name, this.#to[name], from);
      if (
        typeof from === 'number' &&
        typeof to === 'number' &&
        (!type || type.parse(0.5) !== undefined)
      ) {
        return new NumberTrack(
          target,
          name,
          from,
          to,
          type && type.parse(-1) === undefined ? 0 : -Infinity,
        );
      }
      let mix = interpolate(this.#computed(name, from), this.#computed(name, to));
      if (!mix) {
        reportFault(
          this.node,
          'tween',
          `cannot tween ${name} from "${quote(from)}" to "${quote(to)}", so it jumps`,
        );
      }
      mix ??= () => from;
      return mixedTrack(target, name, target[name], to, type ? within(type, mix) : mix);
    });
  }

  #attributeOf(name: string): Attribute | undefined {
    return this.node && attributesOf(this.#target.constructor).get(kebabCase(name));
  }

  #typeOf(name: string): ValueType<unknown> | undefined {
    return this.#attributeOf(name)?.type;
  }

  #parse(name: string, value: unknown, now: unknown): unknown {
    const type = this.#typeOf(name) ?? (typeof now === 'number' ? number : undefined);
    const [, sign, amount] = RELATIVE.exec(String(value)) ?? [];
    return sign
      ? Number(now) + Number(`${sign}1`) * Number(type?.parse(amount))
      : (type?.parse(value) ?? value);
  }

  /** What is not set on the element itself comes from its style, or from its layout. */
  #read(name: string): unknown {
    const { node } = this;
    const own = baseOf(this.#target, name) ?? this.#target[name];
    const themed =
      this.#attributeOf(name)?.themed && node?.attributes?.[name as 'fill'] === undefined;
    const sized = own === undefined && (name === 'width' || name === 'height');
    if (!node || !(themed || sized)) return own;
    stageOf(node.element)?.update();
    if (sized) return (node.element as NcElement).getBBox()[name];
    const inherited = node.style[name as keyof Style];
    // Unset, a paint is whatever the element has chosen to draw with.
    const first = node.primitives.find(({ kind }) => kind !== 'batch') as PathPrimitive | undefined;
    return inherited === ''
      ? ((name === 'fill' ? first?.fill : first?.stroke?.paint) ?? 'none')
      : inherited;
  }

  /** Replaces `var()`, `currentColor` and `light-dark()` by what they mean for the element. */
  #computed(name: string, value: unknown): unknown {
    const { node } = this;
    if (!node?.scene || typeof value !== 'string' || !Object.hasOwn(THEMED, name)) return value;
    const lookUp = (variable: string): string => readVariable(node, variable);
    const text = withCurrentColor(substituteVariables(value, lookUp), node.style);
    return stageOfNode(node)!.resolveColor(text) || text;
  }
}

const RELATIVE = /^\s*([+-])=(.+)/;

/** Keeps to what an attribute takes: whole numbers for a count, and no overshoot below a size of 0. */
function within(type: ValueType<unknown>, mix: Mix): Mix {
  return (t) => {
    const value = mix(clamp(t, 0, 1));
    return (
      type.parse(mix(t)) ??
      type.parse(value) ??
      (typeof value === 'number' ? Math.round(value) : value)
    );
  };
}
