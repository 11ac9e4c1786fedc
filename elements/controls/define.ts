import type { TagMap } from '../base/register.ts';
import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { CONTROLS_PLUGINS, CONTROLS_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(CONTROLS_TAGS, ...CONTROLS_PLUGINS);

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the DOM's.
  interface HTMLElementTagNameMap extends TagMap<typeof CONTROLS_TAGS> {}
}
