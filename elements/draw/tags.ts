import type { Plugin } from '../../src/core/stage/stage.ts';
import { NcDebug } from './debug.ts';
import { NcDraw } from './draw.ts';
import { immediateMode } from './extension.ts';
import { NcInstances } from './instances.ts';

export const DRAW_TAGS = { 'nc-debug': NcDebug, 'nc-draw': NcDraw, 'nc-instances': NcInstances };

export const DRAW_PLUGINS: Plugin[] = [immediateMode];
