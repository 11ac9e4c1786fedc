export { NcDebug } from './debug.ts';
export { NcDraw } from './draw.ts';
export { NcInstances } from './instances.ts';
export * from './renderers.ts';
export type {
  Instance,
  InstanceColumns,
  InstanceData,
  InstanceShape,
} from '../../src/draw/instances/data.ts';

// None of these needs a DOM.
export { BlockPainter } from '../../src/draw/block-painter.ts';
export * from '../../src/draw/blocks.ts';
export type { Describe, DrawFrame } from '../../src/draw/describe.ts';
export { renderBlocks } from '../../src/draw/headless.ts';
export type * from '../../src/draw/props.ts';
