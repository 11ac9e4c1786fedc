import type { FrameTiming, Size, Style } from '../core/extension.ts';
import { BlockPainter } from './block-painter.ts';
import type { Blocks } from './props.ts';

/** What a function is told of the frame that it describes. */
export interface DrawFrame extends FrameTiming, Size {
  /** The style around it, with the theme's `accent`, `surface`, `text` and `border`. */
  readonly style: Readonly<Style>;
  readonly painter: BlockPainter;
}

/** Returns blocks, or paints, or both. What it returns lies on top. */
export type Describe = (frame: DrawFrame) => Blocks | BlockPainter | void;

export function describe(render: Describe, frame: Omit<DrawFrame, 'painter'>): Blocks {
  const painter = new BlockPainter();
  const returned = render({ ...frame, painter });
  return [painter.blocks, returned !== painter && (returned as Blocks)];
}
