import type { Plugin } from '../../src/stage/stage.ts';

export const RICH_TAGS = {};

export const RICH_PLUGINS: Plugin[] = [];
