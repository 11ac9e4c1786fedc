import { NcBackground } from './background.ts';
import { NcBitmapText } from './bitmap-text.ts';
import { NcPreload } from './preload.ts';
import { NcSprite } from './sprite.ts';
import { NcTilemap } from './tilemap.ts';

export const GRAPHICS_TAGS = {
  'nc-background': NcBackground,
  'nc-bitmap-text': NcBitmapText,
  'nc-preload': NcPreload,
  'nc-sprite': NcSprite,
  'nc-tilemap': NcTilemap,
};
