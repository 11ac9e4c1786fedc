import { viewExtension } from '../../src/game/view.ts';
import { watchExtension } from '../../src/game/watch.ts';
import type { Family } from '../core/family.ts';
import { GRAPHICS_TAGS } from './graphics/tags.ts';
import { PLAY_TAGS } from './play/tags.ts';

export const GAME_TAGS = { ...GRAPHICS_TAGS, ...PLAY_TAGS };

export const GAME: Family = {
  name: 'game',
  tags: GAME_TAGS,
  extensions: [viewExtension, watchExtension],
};
