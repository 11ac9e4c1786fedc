import type { Plugin } from '../../../src/stage/stage.ts';

export const PLAY_TAGS = {};

export const PLAY_PLUGINS: Plugin[] = [];
