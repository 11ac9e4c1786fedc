export * from './controls/define.ts';
export * from './core/define.ts';
