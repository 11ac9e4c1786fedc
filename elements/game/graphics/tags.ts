import type { Plugin } from '../../../src/stage/stage.ts';
import { NcPreload } from './preload.ts';
import { NcSprite } from './sprite.ts';

export const GRAPHICS_TAGS = {
  'nc-preload': NcPreload,
  'nc-sprite': NcSprite,
};

export const GRAPHICS_PLUGINS: Plugin[] = [];

declare global {
  interface HTMLElementEventMap {
    'nc-loop': CustomEvent<null>;
  }
}
