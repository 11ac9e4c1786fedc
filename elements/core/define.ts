import type { ScenePosition } from '../../src/input/events.ts';
import type { FrameTiming } from '../../src/stage/frame-loop.ts';
import { register, type TagMap } from '../base/register.ts';
import type { Fault } from './canvas.ts';
import { CORE_TAGS } from './tags.ts';

export * from './index.ts';

register(CORE_TAGS);

/* eslint-disable @typescript-eslint/no-empty-object-type -- These merge into the DOM's types. */
declare global {
  interface HTMLElementTagNameMap extends TagMap<typeof CORE_TAGS> {}

  /** Only events from inside a canvas carry these. */
  interface MouseEvent extends ScenePosition {}

  interface HTMLElementEventMap {
    'nc-frame': CustomEvent<FrameTiming>;
    'nc-error': CustomEvent<Fault>;
  }
}
