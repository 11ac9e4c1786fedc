export * from './controls/index.ts';
export * from './core/index.ts';
