import type { ScenePosition } from '../../src/input/events.ts';
import { register } from '../base/register.ts';
import { CORE_TAGS } from './tags.ts';

export * from './index.ts';

register(CORE_TAGS);

declare global {
  /** Only events from inside a canvas carry these. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the DOM's.
  interface MouseEvent extends ScenePosition {}
}
