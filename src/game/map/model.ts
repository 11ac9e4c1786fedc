import type {
  Blend,
  Box,
  DrawContext,
  Matrix,
  Outline,
  Part,
  Point,
  Rect,
} from '../../core/extension.ts';
import type { GridLayer } from './grid-layer.ts';
import type { ObjectLayer } from './object-layer.ts';
import type { Projection } from './projection.ts';
import type { MapProperties, Tile } from './tile.ts';

/** An object of a map. Its place and outline are in the map's space. */
export interface MapObject {
  readonly id: number;
  readonly name: string;
  /** Its class in Tiled, or its id among a `MapData`'s `objects`. */
  readonly type: string;
  readonly layer: string;
  /** The point that it turns about: a shape's first corner, a tile's foot, an entity's centre. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
  /** The upright box around it, whatever its kind. */
  readonly bounds: Rect;
  /** Of a Tiled rectangle, ellipse, polygon or polyline. */
  readonly outline?: Outline;
  readonly properties: MapProperties;
}

/** An object, and what it shows. */
export interface Placed {
  readonly object: MapObject;
  /** From the space of its tile or text to the map's. */
  readonly matrix: Matrix;
  readonly tile?: Tile;
  readonly write?: (context: DrawContext) => Part[];
  readonly hidden?: boolean;
  readonly opacity?: number;
  /** Higher is drawn later. */
  readonly depth: number;
}

/** What a layer has of its own and from the groups around it. */
export interface LayerTraits {
  /** Its name, and then those of its groups. */
  readonly names: readonly string[];
  readonly properties: MapProperties;
  readonly visible: boolean;
  readonly opacity: number;
  readonly tint?: string;
  readonly blend?: Blend;
  readonly offset: Point;
  readonly parallax: Point;
}

export const PLAIN_LAYER: LayerTraits = {
  names: [],
  properties: {},
  visible: true,
  opacity: 1,
  offset: { x: 0, y: 0 },
  parallax: { x: 1, y: 1 },
};

export type MapLayer = GridLayer | ObjectLayer;

/** One element's own copy of a map, which it can edit. */
export interface TileMap {
  readonly projection: Projection;
  /** In paint order. */
  readonly layers: readonly MapLayer[];
  readonly properties: MapProperties;
  /** Its size, if that is not a matter of which cells are set. */
  readonly bounds?: Box;
  readonly parallaxOrigin?: Point;
  /** The layer that the element's children are sorted with, unless it names another. */
  readonly childrenLayer?: string;
  /** Its classes, terrains and kinds of object. */
  readonly types: ReadonlySet<string>;
  /** Fetches the images of a tile that it has not used so far. Gives nothing if they are here. */
  load?(value: string | number): Promise<unknown> | undefined;
  /** Makes an object of some type. It throws if the map has none such. */
  place(type: string | number, id: number, x: number, y: number, layer: LayerTraits): Placed;
}

/** What the cache keeps of a map. A tile size overrides that of a `MapData`. */
export type MapSource = (tileSize?: number) => TileMap;
