export * from './controls/index.ts';
export * from './core/index.ts';
export * from './draw/index.ts';
export * from './editor/index.ts';
export * from './game/index.ts';
export * from './motion/index.ts';
export * from './rich/index.ts';
export * from './shapes/index.ts';
export * from './solid/index.ts';
export * from './svg/index.ts';
// Their classes would load `lit-html`.
export type * from './widgets/index.ts';
