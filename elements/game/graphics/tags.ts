import type { Plugin } from '../../../src/stage/stage.ts';
import { NcPreload } from './preload.ts';

export const GRAPHICS_TAGS = {
  'nc-preload': NcPreload,
};

export const GRAPHICS_PLUGINS: Plugin[] = [];
