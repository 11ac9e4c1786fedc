import { offerFamily } from './base/families.ts';
import { loadEntry } from './base/load-family.ts';

export * from './controls/define.ts';
export * from './core/define.ts';
export * from './draw/define.ts';
export * from './editor/define.ts';
export * from './game/define.ts';
export * from './motion/define.ts';
export * from './rich/define.ts';
export * from './shapes/define.ts';
export * from './solid/define.ts';
export * from './svg/define.ts';

// The files that hold everything cannot import another entry.
export * as extension from './extension.ts';

// On demand, because `lit-html` makes a Trusted Types policy as it loads, which a page may not allow.
offerFamily('widgets', (family, element) =>
  loadEntry(family, element, () => import('./widgets/define.ts')),
);
