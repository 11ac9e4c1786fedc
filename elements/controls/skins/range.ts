import type { Composition, Definition } from '../../../src/controls/components/definitions.ts';
import {
  clamp,
  ellipseOutline,
  type Outline,
  rectOutline,
  type Style,
} from '../../../src/core/extension.ts';
import { faded, markSize, mix, type Progress, track } from './common.ts';

export interface SliderData extends Progress {
  /** Its value, as its language writes that. */
  readonly valueText?: string;
  readonly vertical: boolean;
}

/** The thumb's centre stops this far short of each end. */
export const thumbRadius = (style: Style): number => markSize(style) / 2;
const RAIL = 6;

const slider =
  (halo: number): Composition<SliderData> =>
  ({ data: { fraction, vertical }, style, width, height }) => {
    const length = vertical ? height : width;
    const radius = thumbRadius(style);
    const at = radius + fraction * (length - 2 * radius);
    const rail = (to: number): Outline =>
      vertical
        ? rectOutline((width - RAIL) / 2, height - to, RAIL, to, RAIL)
        : rectOutline(0, (height - RAIL) / 2, to, RAIL, RAIL);
    const [x, y] = vertical ? [width / 2, height - at] : [at, height / 2];
    const thumb = ellipseOutline(x, y, Math.max(0, radius - 1));
    return [
      { outline: rail(length), fill: track(style) },
      { outline: rail(at), fill: style.accent },
      {
        outline: thumb,
        fill: mix(style.accent, halo, style.surface),
        stroke: style.accent,
        strokeWidth: 2,
        focus: true,
      },
    ];
  };

export const sliderSkin: Definition<SliderData> = {
  name: 'nc-slider',
  size({ data, style }) {
    const across = Math.max(24, markSize(style));
    return data.vertical ? { width: across, height: 160 } : { width: 160, height: across };
  },
  states: {
    default: slider(0),
    hover: slider(20),
    active: slider(100),
    disabled: faded(slider(0)),
  },
};

export interface ProgressData extends Progress {
  /** Its percentage, as its language writes that. */
  readonly valueText?: string;
  /** Runs from 0 to 1, over and over, while it is indeterminate. */
  readonly phase: number;
}

const bar =
  (span: (data: ProgressData) => number[]): Composition<ProgressData> =>
  ({ data, style, width, height }) => {
    const [from, to] = span(data).map((part) => clamp(part, 0, 1) * width);
    return [
      { outline: rectOutline(0, 0, width, height, height), fill: track(style) },
      { outline: rectOutline(from, 0, to - from, height, height), fill: style.accent },
    ];
  };

export const progressSkin: Definition<ProgressData> = {
  name: 'nc-progress',
  size: () => ({ width: 160, height: 8 }),
  states: {
    default: bar(({ fraction }) => [0, fraction]),
    indeterminate: bar(({ phase }) => [phase * 1.4 - 0.4, phase * 1.4]),
  },
};
