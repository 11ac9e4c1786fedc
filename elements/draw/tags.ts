import type { Plugin } from '../../src/stage/stage.ts';
import { NcDraw } from './draw.ts';
import { immediateMode } from './extension.ts';
import { NcInstances } from './instances.ts';

export const DRAW_TAGS = { 'nc-draw': NcDraw, 'nc-instances': NcInstances };

export const DRAW_PLUGINS: Plugin[] = [immediateMode];
