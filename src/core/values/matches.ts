import type { Declarations } from './style.ts';

/** What a rule, an inline style or an animation may give an element. The values are the browser's. */
export interface Source {
  /** By name. `false` means that it only might be given, so it counts where it is not just inherited. */
  readonly properties: ReadonlyMap<string, boolean>;
  /** The custom properties, and units such as `vw`, that its values depend on. */
  readonly references: readonly string[];
  /** Its values can differ between siblings. */
  readonly individual?: boolean;
  /** Its values can change while it stays among an element's sources. */
  readonly volatile?: boolean;
  /** It applies to elements of any kind, as `*` does. */
  readonly blanket?: boolean;
  /** It applies only in containers of some size. */
  readonly sized?: boolean;
}

/** A key of `Source.properties`: any property may be given that a scene takes from its page. */
export const ANY = '*';
/** Another: so may `fill`, `opacity` and the rest. Asking for them all costs as much again. */
export const ANY_NATIVE = '*native';

/** The sources of one element. Elements with the same sources share one object. @internal */
export class Matches {
  static readonly none = new Matches([]);

  readonly sources: readonly Source[];
  readonly individual: boolean;
  readonly volatile: boolean;
  readonly #extended = new WeakMap<Source, Matches>();

  private constructor(sources: readonly Source[]) {
    this.sources = sources;
    this.volatile = sources.some((source) => source.volatile);
    this.individual = this.volatile || sources.some((source) => source.individual);
  }

  with(source: Source): Matches {
    let matches = this.#extended.get(source);
    if (!matches) this.#extended.set(source, (matches = new Matches([...this.sources, source])));
    return matches;
  }

  /** Whether a source names the property. */
  has(name: string): boolean {
    return this.sources.some(({ properties }) => properties.has(name));
  }

  isCertain(name: string): boolean {
    return this.sources.some(({ properties }) => properties.get(name));
  }
}

/** What CSS gives one element. Siblings with the same sources share one object. @internal */
export interface CssValues {
  /** As the browser computes them, by the name of the property. */
  readonly texts: ReadonlyMap<string, string>;
  readonly declarations: Declarations;
  /** The same for the same texts. */
  readonly key: string;
}
