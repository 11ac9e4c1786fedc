import type {
  Composition,
  Definition,
  Subject,
} from '../../../src/controls/components/definitions.ts';
import type { Shape } from '../../../src/controls/components/shapes.ts';
import { ellipseOutline, polylineOutline } from '../../../src/core/extension.ts';
import { bordered, faded, GAP, labelAt, mix, strongBorder, textWidth } from './common.ts';

export interface ChoiceData {
  readonly label: string;
}

const SIDE = 18;
const SWITCH = { width: 36, height: 20 };

/** Draws the indicator, whose middle is at `y`. */
type Indicator = (subject: Subject<ChoiceData>, y: number, on: boolean) => Shape[];

function paints(
  { style, states }: Subject<ChoiceData>,
  on: boolean,
): { fill: string; stroke: string } {
  const pressure = states.has('active') ? 24 : states.has('hover') ? 12 : 0;
  const solid = mix(style.text, pressure, style.accent);
  const edge = states.has('invalid') ? style.danger : pressure ? style.accent : strongBorder(style);
  return on
    ? { fill: solid, stroke: solid }
    : { fill: mix(style.accent, pressure, style.surface), stroke: edge };
}

function choiceSkin(
  name: string,
  indicatorWidth: number,
  indicator: Indicator,
): Definition<ChoiceData> {
  const look =
    (on: boolean): Composition<ChoiceData> =>
    (subject) => [
      ...indicator(subject, Math.round(subject.height / 2), on),
      labelAt(indicatorWidth + GAP, subject.data.label, subject),
    ];
  return {
    name,
    size: ({ data, style }) => ({
      width: indicatorWidth + (data.label ? GAP + textWidth(data.label, style) : 0),
      height: Math.max(24, Math.round(style.fontSize * 1.5)),
    }),
    states: {
      default: look(false),
      checked: look(true),
      disabled: faded(look(false)),
      'checked disabled': faded(look(true)),
    },
  };
}

export const checkboxSkin = choiceSkin('nc-checkbox', SIDE, (subject, y, checked) => {
  const { style, states } = subject;
  const mixed = states.has('indeterminate');
  const radius = Math.min(5, ...[style.radius].flat());
  const outline = bordered(0, y - SIDE / 2, { width: SIDE, height: SIDE }, radius);
  const mark = polylineOutline(mixed ? [5, y, 13, y] : [4.5, y + 0.5, 7.5, y + 3.5, 13.5, y - 3.5]);
  const square = { outline, ...paints(subject, checked || mixed), focus: true };
  return checked || mixed
    ? [square, { outline: mark, stroke: style.onAccent, strokeWidth: 2 }]
    : [square];
});

export const radioSkin = choiceSkin('nc-radio', SIDE, (subject, y, on) => {
  const disc = {
    outline: ellipseOutline(SIDE / 2, y, SIDE / 2 - 0.5),
    ...paints(subject, on),
    focus: true,
  };
  return on
    ? [disc, { outline: ellipseOutline(SIDE / 2, y, 3.5), fill: subject.style.onAccent }]
    : [disc];
});

export const switchSkin = choiceSkin('nc-switch', SWITCH.width, (subject, y, on) => {
  const { style } = subject;
  const radius = SWITCH.height / 2;
  const knob = ellipseOutline(on ? SWITCH.width - radius : radius, y, on ? 7 : 6);
  return [
    { outline: bordered(0, y - radius, SWITCH, radius), ...paints(subject, on), focus: true },
    { outline: knob, fill: on ? style.onAccent : mix(style.text, 40, style.border) },
  ];
});
