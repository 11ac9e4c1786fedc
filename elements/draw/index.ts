export * from './renderers.ts';
