import { registerCore } from './family.ts';

export * from './index.ts';

registerCore();
