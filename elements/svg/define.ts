import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { SVG } from './tags.ts';

export * from './index.ts';

registerFamily(SVG);
