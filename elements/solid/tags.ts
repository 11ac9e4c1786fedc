import type { Plugin } from '../../src/stage/stage.ts';

export const SOLID_TAGS = {};

export const SOLID_PLUGINS: Plugin[] = [];
