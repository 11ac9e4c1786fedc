export { NcCamera } from './camera.ts';
export { NcDelay } from './delay.ts';
export { NcInterval, type TickDetail } from './interval.ts';
export { NcLayer } from './layer.ts';
export { type MotionType, NcMotion } from './motion.ts';
export { NcTransformer } from './transformer.ts';
export { NcTween } from './tween.ts';
export { tween } from './tweened.ts';

export type { View } from '../../src/camera/view.ts';
export type { DragDetail } from '../../src/manipulation/drag.ts';
export type { Edit } from '../../src/manipulation/history.ts';
export type { Clock } from '../../src/motion/clock.ts';
export { type Easing, easing, easingNames } from '../../src/motion/easing.ts';
export * as motions from '../../src/motion/motions/index.ts';
export type { Motion, MotionState } from '../../src/motion/motions/motion.ts';
export type { Timing } from '../../src/motion/timeline.ts';
export type { TweenOptions, TweenValues } from '../../src/motion/tween-options.ts';
export { cancelTweens, type Tween } from '../../src/motion/tween.ts';
