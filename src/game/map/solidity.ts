import type { ColliderOutline } from '../collision/collider.ts';
import type { LayerTraits } from './model.ts';
import type { MapProperties } from './tile.ts';

/** A tile or an object. */
interface Thing {
  readonly type: string;
  readonly properties: MapProperties;
}

/** Which things of one layer are obstacles: by the names that an element lists, or by a property. */
export class Solidity {
  readonly #layer: LayerTraits;
  readonly #solid: readonly string[];
  readonly #oneWay: readonly string[];

  constructor(layer: LayerTraits, solid: readonly string[], oneWay: readonly string[]) {
    this.#layer = layer;
    this.#solid = solid;
    this.#oneWay = oneWay;
  }

  /** It is an obstacle as a whole, unless it has shapes of its own. */
  isWhole(thing: Thing): boolean {
    return this.#is(thing, 'solid', this.#solid) || this.#is(thing, 'one-way', this.#oneWay);
  }

  /** Marks the outlines of a thing that is a one-way platform. */
  mark(thing: Thing, outlines: ColliderOutline[]): ColliderOutline[] {
    if (!outlines.length || !this.#is(thing, 'one-way', this.#oneWay)) return outlines;
    return outlines.map((outline) => ({ ...outline, oneWay: true }));
  }

  #is({ type, properties }: Thing, property: string, names: readonly string[]): boolean {
    const layer = this.#layer;
    return (
      properties[property] === true ||
      layer.properties[property] === true ||
      names.some((name) => name === type || layer.names.includes(name))
    );
  }
}
