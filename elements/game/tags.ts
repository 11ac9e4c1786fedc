import { GRAPHICS_PLUGINS, GRAPHICS_TAGS } from './graphics/tags.ts';
import { PLAY_PLUGINS, PLAY_TAGS } from './play/tags.ts';

export const GAME_TAGS = { ...GRAPHICS_TAGS, ...PLAY_TAGS };

export const GAME_PLUGINS = [...GRAPHICS_PLUGINS, ...PLAY_PLUGINS];
