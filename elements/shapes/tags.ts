import type { Plugin } from '../../src/stage/stage.ts';

export const SHAPES_TAGS = {};

export const SHAPES_PLUGINS: Plugin[] = [];
