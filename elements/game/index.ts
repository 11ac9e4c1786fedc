export * from './graphics/index.ts';
export * from './play/index.ts';
