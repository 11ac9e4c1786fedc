import type { Point, Rect } from '../../core/extension.ts';
import type { TerrainDirection } from './terrain.ts';

/** A shape about `x`, `y`, which count from the centre of its entity. Its type can be 0 to 3. */
export interface MapCollider {
  readonly type: 'rect' | 'circle' | 'ellipse' | 'polygon' | number;
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
  readonly radius?: number;
  readonly points?: readonly Point[];
}

/** A picture or, with several frames, an animation. It is drawn about its centre. */
export interface MapEntity {
  /** An id among the map's `spritesheets`, or else an image's URL. */
  readonly spritesheet: string;
  readonly frames: readonly Rect[];
  /** The default is 10. */
  readonly fps?: number;
  readonly colliders?: readonly MapCollider[];
}

export interface MapTerrain {
  /** Where terrains meet, the higher is on top, or else the one listed later. */
  readonly drawingOrder?: number;
  /** Variants of each piece. A cell always picks the same one. */
  readonly directions: Partial<Record<TerrainDirection, readonly MapEntity[]>>;
}

export interface MapObjectType extends MapEntity {
  readonly drawingOrder?: number;
  /** Its `y` stands for its `drawingOrder`. */
  readonly useYForDrawingOrder?: boolean;
}

/** A map of terrains that blend into their neighbours, and of objects on them. */
export interface MapData {
  /** In px. The default is the width of the first terrain's frames. */
  readonly tileSize?: number;
  /** Images' URLs, by id. */
  readonly spritesheets?: Readonly<Record<string, string>>;
  readonly terrains: Readonly<Record<string, MapTerrain>>;
  readonly objects?: Readonly<Record<string, MapObjectType>>;
  /** From `column,row` to a terrain's id. Cells are centred on multiples of the tile size. */
  readonly terrainMap?: Readonly<Record<string, string>>;
  /** Each is centred on `x`, `y`, in px. */
  readonly mapObjects?: readonly (Point & { readonly object: string })[];
}
