import type { View } from '../../src/camera/view.ts';
import type { DragDetail } from '../../src/manipulation/drag.ts';
import type { Plugin } from '../../src/stage/stage.ts';
import { NcCamera } from './camera.ts';
import { NcDelay } from './delay.ts';
import { MotionExtension } from './extension.ts';
import { NcInterval, type TickDetail } from './interval.ts';
import { NcLayer } from './layer.ts';
import { NcMotion } from './motion.ts';
import { NcTransformer } from './transformer.ts';
import { NcTween } from './tween.ts';

export const MOTION_TAGS = {
  'nc-camera': NcCamera,
  'nc-layer': NcLayer,
  'nc-transformer': NcTransformer,
  'nc-motion': NcMotion,
  'nc-tween': NcTween,
  'nc-delay': NcDelay,
  'nc-interval': NcInterval,
};

export const MOTION_PLUGINS: Plugin[] = [(stage) => new MotionExtension(stage)];

declare global {
  interface HTMLElementEventMap {
    'nc-end': CustomEvent<null>;
    'nc-tick': CustomEvent<TickDetail>;
    'nc-view': CustomEvent<View>;
    'nc-dragstart': CustomEvent<DragDetail>;
    'nc-drag': CustomEvent<DragDetail>;
    'nc-dragend': CustomEvent<DragDetail>;
    'nc-dragenter': CustomEvent<DragDetail>;
    'nc-dragleave': CustomEvent<DragDetail>;
    'nc-drop': CustomEvent<DragDetail>;
    'nc-select': CustomEvent<null>;
    'nc-transform': CustomEvent<null>;
  }
}
