import type {
  Composition,
  Definition,
  Subject,
} from '../../../src/controls/components/definitions.ts';
import type { Shape } from '../../../src/controls/components/shapes.ts';
import {
  ellipseOutline,
  layOutText,
  polylineOutline,
  type Size,
  type Style,
} from '../../../src/core/extension.ts';
import {
  bordered,
  faded,
  leastRadius,
  MARK_SIZE,
  markSize,
  mix,
  partGap,
  strongBorder,
  textWidth,
} from './common.ts';

export interface ChoiceData {
  readonly label: string;
}

/** The numbers below are px at the usual size, and are multiplied by this. */
const scaleOf = (style: Style): number => markSize(style) / MARK_SIZE;

const squareSize = (style: Style): Size => ({ width: markSize(style), height: markSize(style) });
const switchSize = (style: Style): Size => ({
  width: 2 * markSize(style),
  height: markSize(style) + 2,
});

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

/** A look with a label, which wraps. */
export interface ChoiceSkin extends Definition<ChoiceData> {
  /** The width at which its label is as narrow as its longest word. */
  leastWidth(label: string, style: Style): number;
  /** A box without the height that its label's later lines add. */
  firstLine(label: string, style: Style, box: Size): Size;
}

/** Scripts with no spaces between words, whose lines can break almost anywhere. */
const UNSPACED =
  /([\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}])/gu;

function choiceSkin(
  name: string,
  sizeOf: (style: Style) => Size,
  indicator: Indicator,
): ChoiceSkin {
  const indentOf = (style: Style): number => sizeOf(style).width + partGap(style);
  const widthFor = (text: string, style: Style): number =>
    text ? indentOf(style) + textWidth(text, style) : sizeOf(style).width;
  const oneLineHeight = (style: Style): number =>
    Math.max(24, sizeOf(style).height, Math.round(style.fontSize * 1.5));

  /** How many lines its label takes in a box, and the height that those after the first add. */
  function wrap(label: string, style: Style, width: number, height = Infinity): [number, number] {
    if (width >= widthFor(label, style) || width <= indentOf(style)) return [1, 0];
    const room = width - indentOf(style);
    const { lines, lineHeight, width: widest } = layOutText(label, style, { width: room });
    // The line breaker has yet to load, which it does once text is drawn that may wrap.
    if (lines.length === 1 && widest > room) return [2, 0];
    const fitting = 1 + Math.floor((height - oneLineHeight(style)) / lineHeight);
    const count = Math.max(1, Math.min(lines.length, fitting));
    return [count, Math.ceil((count - 1) * lineHeight)];
  }

  const look =
    (on: boolean): Composition<ChoiceData> =>
    (subject) => {
      const { data, style, width, height } = subject;
      const [maxLines, added] = wrap(data.label, style, width, height);
      const x = indentOf(style);
      return [
        ...indicator(subject, Math.round((height - added) / 2), on),
        { text: data.label, x, y: height / 2, width: width - x, maxLines },
      ];
    };
  return {
    name,
    size: ({ data, style, width }) => ({
      width: widthFor(data.label, style),
      height: oneLineHeight(style) + (width === undefined ? 0 : wrap(data.label, style, width)[1]),
    }),
    firstLine: (label, style, { width, height }) => ({
      width,
      height: height - wrap(label, style, width, height)[1],
    }),
    leastWidth: (label, style) =>
      label
        .replace(UNSPACED, ' $1 ')
        .split(' ')
        .reduce((most, word) => Math.max(most, widthFor(word, style)), 0),
    states: {
      default: look(false),
      checked: look(true),
      disabled: faded(look(false)),
      'checked disabled': faded(look(true)),
    },
  };
}

export const checkboxSkin = choiceSkin('nc-checkbox', squareSize, (subject, y, checked) => {
  const { style, states } = subject;
  const scale = scaleOf(style);
  const mixed = states.has('indeterminate');
  const radius = Math.min(5 * scale, leastRadius(style));
  const outline = bordered(0, y - markSize(style) / 2, squareSize(style), radius);
  const points = mixed ? [5, 0, 13, 0] : [4.5, 0.5, 7.5, 3.5, 13.5, -3.5];
  const mark = polylineOutline(points.map((at, i) => at * scale + (i % 2 ? y : 0)));
  const square = { outline, ...paints(subject, checked || mixed), focus: true };
  return checked || mixed
    ? [square, { outline: mark, stroke: style.onAccent, strokeWidth: 2 * scale }]
    : [square];
});

export const radioSkin = choiceSkin('nc-radio', squareSize, (subject, y, on) => {
  const { style } = subject;
  const radius = markSize(style) / 2;
  const disc = {
    outline: ellipseOutline(radius, y, Math.max(0, radius - 0.5)),
    ...paints(subject, on),
    focus: true,
  };
  return on
    ? [disc, { outline: ellipseOutline(radius, y, 3.5 * scaleOf(style)), fill: style.onAccent }]
    : [disc];
});

export const switchSkin = choiceSkin('nc-switch', switchSize, (subject, y, on) => {
  const { style } = subject;
  const size = switchSize(style);
  const radius = size.height / 2;
  const knob = ellipseOutline(on ? size.width - radius : radius, y, (on ? 7 : 6) * scaleOf(style));
  return [
    { outline: bordered(0, y - radius, size, radius), ...paints(subject, on), focus: true },
    { outline: knob, fill: on ? style.onAccent : mix(style.text, 40, style.border) },
  ];
});
