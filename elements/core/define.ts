import { register } from '../base/register.ts';
import { CORE_TAGS } from './tags.ts';

export * from './index.ts';

register(CORE_TAGS);
