export type { Clock } from '../../src/motion/clock.ts';
export { NcDelay } from './delay.ts';
export { NcInterval, type TickDetail } from './interval.ts';
