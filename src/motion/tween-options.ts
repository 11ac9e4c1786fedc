import type { FrameClock } from './clock.ts';
import type { Timing } from './timeline.ts';

export interface TweenOptions<Target = object> extends Timing {
  /** Values to start from, which it sets at once. Other properties start from where they are. */
  readonly from?: TweenValues<Target>;
  /** It carries meaning, so it runs even for a user who asks for reduced motion. */
  readonly essential?: boolean;
  /** The default is that of the target's canvas, or for other objects one that the page shares. */
  readonly clock?: FrameClock;
  /** Once its delay is over. */
  readonly onStart?: () => void;
  /** After each step, with the eased share of the way. */
  readonly onUpdate?: (progress: number) => void;
  /** As each further run begins. */
  readonly onRepeat?: () => void;
  readonly onComplete?: () => void;
  readonly onCancel?: () => void;
}

/** Values, or their text. `+=10` and `-=10` count from where a number is. */
export type TweenValues<Target> = { readonly [Name in keyof Target]?: Target[Name] | string };
