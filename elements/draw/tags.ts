import type { Plugin } from '../../src/stage/stage.ts';
import { NcDraw } from './draw.ts';
import { immediateMode } from './extension.ts';

export const DRAW_TAGS = { 'nc-draw': NcDraw };

export const DRAW_PLUGINS: Plugin[] = [immediateMode];
