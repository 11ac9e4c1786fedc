import { createHostStyle, type HostStyle } from '../../dom/elements.ts';
import { windowOf } from '../../dom/realm.ts';
import { Slots } from '../../dom/slots.ts';
import type { SceneNode } from '../../scene/node.ts';
import { CSS_PROPERTIES, sceneProperty } from '../../style/css-properties.ts';
import type { Source } from '../../values/matches.ts';
import { kebabCase, type Style } from '../../values/style.ts';
import { baseValue } from './base-values.ts';
import { isTransition, propertiesOf } from './playback.ts';
import { register } from './registration.ts';

const hostStyles = new WeakMap<SceneNode, HostStyle>();
const warned = new Set<string>();

/** An element that the browser animates, and the declarations that the kit gives it meanwhile. */
export class Track {
  /** The properties that its animations change. */
  names: string[] = [];
  /** Has the cascade read those. */
  source: Source = sourceOf([]);
  /** Its animations at the last step, and whether any of them was running. */
  animations: readonly Animation[] = [];
  moving = true;
  readonly #node: SceneNode;
  /** Those that it has had animated so far. Taking the base value from one would start a transition. */
  readonly #based = new Set<string>();
  /** What replaces its `transition-property`, if anything does. */
  #transitionList = '';
  /** The style of its parent that the base values come from. */
  #inherited: Style | undefined;
  #css = '';

  constructor(node: SceneNode) {
    this.#node = node;
  }

  get hasDeclarations(): boolean {
    return !!this.#css;
  }

  get outdated(): boolean {
    const { parent } = this.#node;
    return !!parent && parent.style !== this.#inherited;
  }

  setAnimations(animations: readonly Animation[]): void {
    const node = this.#node;
    this.animations = animations;
    this.moving = animations.some(({ playState }) => playState === 'running');
    const names = [
      ...new Set(animations.flatMap(propertiesOf).flatMap((name) => sceneProperty(name) ?? [])),
    ];
    if (String(names) !== String(this.names)) {
      [this.names, this.source] = [names, sourceOf(names)];
      for (const name of names) {
        register(windowOf(node.element), name);
        this.#based.add(name);
      }
      warnOfAttributes(node, animations.filter((one) => !isTransition(one)).flatMap(propertiesOf));
    }
    if (node.parent) this.#declareBase();
  }

  /** Holds it at some values, whatever the rules say. */
  pin(values: ReadonlyMap<string, string>): void {
    this.#declareBase([...values].map(([name, value]) => `${name}:${value}!important`));
  }

  /** Lets go of pinned properties, which starts their transitions. */
  unpin(names: Iterable<string>, transitionList: string): void {
    for (const name of names) this.#based.add(name);
    this.#transitionList = transitionList || this.#transitionList;
    this.#declareBase();
  }

  clear(): void {
    this.#declare('');
  }

  /** Any rule of the page's wins over the base values. */
  #declareBase(more: string[] = []): void {
    this.#inherited = this.#node.parent!.style;
    const base = [...this.#based].flatMap((name) => {
      const value = baseValue(this.#node, name);
      return value ? `${name}:${value}` : [];
    });
    if (this.#transitionList) base.push(`transition-property:${this.#transitionList}!important`);
    this.#declare([...base, ...more].join(';'));
  }

  #declare(css: string): void {
    if (css === this.#css) return;
    const node = this.#node;
    if (!hostStyles.has(node)) hostStyles.set(node, createHostStyle(Slots.of(node.element).root));
    hostStyles.get(node)!((this.#css = css));
  }
}

function sourceOf(names: readonly string[]): Source {
  return { properties: new Map(names.map((name) => [name, true])), references: [], volatile: true };
}

function warnOfAttributes({ attributes, element }: SceneNode, names: readonly string[]): void {
  for (const name of names) {
    const field = CSS_PROPERTIES.get(name)?.field;
    if (!field || attributes?.[field] === undefined) continue;
    const message = `<${element.localName}> has an animation of ${name}, but its ${kebabCase(field)} attribute wins. Set that in CSS instead.`;
    if (!warned.has(message)) console.warn(message, element);
    warned.add(message);
  }
}
