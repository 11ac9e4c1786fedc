import type { Family } from '../core/family.ts';
import { NcDebug } from './debug.ts';
import { NcDraw } from './draw.ts';
import { drawExtension } from './extension.ts';
import { NcInstances } from './instances.ts';

export const DRAW_TAGS = { 'nc-debug': NcDebug, 'nc-draw': NcDraw, 'nc-instances': NcInstances };

export const DRAW: Family = { name: 'draw', tags: DRAW_TAGS, extensions: [drawExtension] };
