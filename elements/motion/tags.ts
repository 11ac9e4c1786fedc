import type { Plugin } from '../../src/stage/stage.ts';
import { NcDelay } from './delay.ts';
import { NcInterval } from './interval.ts';
import { MotionExtension } from './extension.ts';

export const MOTION_TAGS = {
  'nc-delay': NcDelay,
  'nc-interval': NcInterval,
};

export const MOTION_PLUGINS: Plugin[] = [(stage) => new MotionExtension(stage)];
