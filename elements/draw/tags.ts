import type { Plugin } from '../../src/stage/stage.ts';

export const DRAW_TAGS = {};

export const DRAW_PLUGINS: Plugin[] = [];
