import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { SHAPES } from './tags.ts';

export * from './index.ts';

registerFamily(SHAPES);
