import type { Family } from '../core/family.ts';
import { NcTransformer } from '../editor/transformer.ts';
import { NcCamera } from './camera.ts';
import { NcDelay } from './delay.ts';
import { motionExtension } from './extension.ts';
import { NcInterval } from './interval.ts';
import { NcLayer } from './layer.ts';
import { NcMotion } from './motion.ts';
import { NcTween } from './tween.ts';
import { vectorEffectsExtension } from './vector-effects.ts';

export const MOTION_TAGS = {
  'nc-camera': NcCamera,
  'nc-layer': NcLayer,
  'nc-transformer': NcTransformer,
  'nc-motion': NcMotion,
  'nc-tween': NcTween,
  'nc-delay': NcDelay,
  'nc-interval': NcInterval,
};

export const MOTION: Family = {
  name: 'motion',
  tags: MOTION_TAGS,
  extensions: [motionExtension, vectorEffectsExtension],
};
