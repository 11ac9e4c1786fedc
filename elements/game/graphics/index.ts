export { NcBackground } from './background.ts';
export { NcBitmapText } from './bitmap-text.ts';
export { NcPreload } from './preload.ts';
export { NcSprite } from './sprite.ts';
export { type MapTile, NcTilemap } from './tilemap.ts';

export type { Asset } from '../../../src/game/assets/cache.ts';
export {
  type AssetRequest,
  type AssetType,
  type AssetTypes,
  loadAsset,
  preload,
  type Preloaded,
  type PreloadOptions,
} from '../../../src/game/preload.ts';
export type { MapEdit } from '../../../src/game/map/edits.ts';
export type { TileValue } from '../../../src/game/map/grid-layer.ts';
export type * from '../../../src/game/map/map-data.ts';
export type { MapRange } from '../../../src/game/map/map-view.ts';
export type { MapObject } from '../../../src/game/map/model.ts';
export type { MapOrientation } from '../../../src/game/map/projection.ts';
export { TERRAIN_DIRECTIONS, type TerrainDirection } from '../../../src/game/map/terrain.ts';
export type { MapProperties } from '../../../src/game/map/tile.ts';
