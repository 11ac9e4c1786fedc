import '../core/define.ts';
import '../controls/define.ts';
import { CONTROLS } from '../controls/tags.ts';
import { registerFamily } from '../core/family.ts';
import { RICH } from './tags.ts';

export * from './index.ts';

registerFamily(CONTROLS);
registerFamily(RICH);
