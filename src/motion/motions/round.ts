import { angle, flag, number, RADIANS_PER_DEGREE, size } from '../../core/extension.ts';
import { option } from '../options.ts';
import { type Centred, centreOf, ENDLESS, type Motion, type Pose, timed, TURN } from './motion.ts';
import { heading } from './paths.ts';
import { rangeOf, type RangeOptions } from './values.ts';

export interface RadiusOptions extends Centred {
  /** In px. `radiusX` and `radiusY` replace it along one axis. */
  readonly radius?: number;
  readonly radiusX?: number;
  readonly radiusY?: number;
}

export function radiiOf(options: RadiusOptions, fallback: number): [x: number, y: number] {
  const radius = option('radius', size, options.radius, fallback);
  return [
    option('radiusX', size, options.radiusX, radius),
    option('radiusY', size, options.radiusY, radius),
  ];
}

export interface CircleOptions extends Centred {
  /** Degrees clockwise from the right. */
  readonly startAngle?: number;
  readonly counterclockwise?: boolean;
  /** Also gives a `rotation`, which faces the way that it goes. */
  readonly orient?: boolean;
}

/** `growth` is how much the radius grows over a whole run, which bends the heading. */
function circling(
  options: CircleOptions,
  turns: number,
): (t: number, radiusX: number, radiusY: number, growth?: number) => Pose {
  const [x, y] = centreOf(options);
  const start = option('startAngle', angle, options.startAngle, 0) * RADIANS_PER_DEGREE;
  const sweep =
    turns * (option('counterclockwise', flag, options.counterclockwise, false) ? -TURN : TURN);
  return (t, radiusX, radiusY, growth = 0) => {
    const [cos, sin] = [Math.cos(start + sweep * t), Math.sin(start + sweep * t)];
    return {
      x: x + radiusX * cos,
      y: y + radiusY * sin,
      ...heading(
        options,
        growth * cos - sweep * radiusX * sin,
        growth * sin + sweep * radiusY * cos,
      ),
    };
  };
}

export interface OrbitOptions extends CircleOptions, RadiusOptions {}

/** Round a circle or an ellipse. */
export function orbit(options: OrbitOptions = {}): Motion {
  const radii = radiiOf(options, 50);
  const poseAt = circling(options, 1);
  return timed(options, { ...ENDLESS, duration: 2 }, (t) => poseAt(t, ...radii));
}

/** `from` and `to` are its radii. */
export interface SpiralOptions extends CircleOptions, RangeOptions {
  readonly turns?: number;
}

/** Round and round, as the radius changes steadily. */
export function spiral(options: SpiralOptions = {}): Motion {
  const [from, to] = rangeOf(options, 0, 50);
  const poseAt = circling(options, option('turns', number, options.turns, 3));
  return timed(options, { duration: 3 }, (t) => {
    const radius = from + (to - from) * t;
    return poseAt(t, radius, radius, to - from);
  });
}
