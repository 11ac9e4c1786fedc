import type { Plugin } from '../../../src/stage/stage.ts';

export const GRAPHICS_TAGS = {};

export const GRAPHICS_PLUGINS: Plugin[] = [];
