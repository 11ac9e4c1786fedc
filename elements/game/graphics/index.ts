export { NcPreload } from './preload.ts';
export { NcSprite } from './sprite.ts';

export type { Asset } from '../../../src/assets/cache.ts';
export {
  type AssetRequest,
  type AssetType,
  type AssetTypes,
  loadAsset,
  preload,
  type Preloaded,
  type PreloadOptions,
} from '../../../src/game/preload.ts';
