import type { Composition, Definition } from '../../../src/controls/components/definitions.ts';
import { fieldLineHeight } from '../../../src/controls/text-editor.ts';
import { polylineOutline, rectOutline, type Style } from '../../../src/core/extension.ts';
import {
  face,
  faded,
  leastRadius,
  mix,
  muted,
  partGap,
  rowHeight,
  sidePadding,
  strongBorder,
  textWidth,
} from './common.ts';

/** Gives a field's states their edges, with `more` drawn on top. */
function fieldStates<D>(more: Composition<D> = () => []): Definition<D>['states'] {
  const look =
    (edge: (style: Style) => string): Composition<D> =>
    (subject) => [face(subject, subject.style.surface, edge(subject.style)), ...more(subject)];
  const rest = look(({ border }) => border);
  const focus = look(({ accent }) => accent);
  return {
    default: rest,
    hover: look(strongBorder),
    focus,
    'focus hover': focus,
    invalid: look(({ danger }) => danger),
    disabled: faded(rest),
  };
}

export const FIELD_PADDING_Y = 7;

export const inputSkin: Definition = {
  name: 'nc-input',
  size: ({ style }) => ({ width: 200, height: rowHeight(style) }),
  states: fieldStates(),
};

export const textareaSkin: Definition<{ rows: number }> = {
  name: 'nc-textarea',
  size: ({ data, style }) => ({
    width: 240,
    height: data.rows * fieldLineHeight(style) + 2 * FIELD_PADDING_Y,
  }),
  states: fieldStates(),
};

export interface SelectData {
  /** The chosen option's, or the placeholder. */
  readonly label: string;
  readonly value: string;
  readonly labels: readonly string[];
  /** What to leave before the label for an icon; 0 if no option has one. */
  readonly iconRoom: number;
}

export const iconSize = (style: Style): number => Math.round(style.fontSize * 1.25);

/** From the end of a select to the middle of its arrow. */
const arrowInset = (style: Style): number => sidePadding(style) + 5;
/** What is left of a select's width for its text. */
const textRoom = (width: number, style: Style): number =>
  width - sidePadding(style) - arrowRoom(style);
const arrowRoom = (style: Style): number => arrowInset(style) + 9 + partGap(style);

export const selectSkin: Definition<SelectData> = {
  name: 'nc-select',
  size: ({ data, style }) => ({
    width:
      data.labels.reduce((most, label) => Math.max(most, textWidth(label, style)), 60) +
      data.iconRoom +
      sidePadding(style) +
      arrowRoom(style),
    height: rowHeight(style),
  }),
  states: fieldStates<SelectData>(({ data, style, states, width, height }) => {
    const [x, y] = [width - arrowInset(style), height / 2];
    const drop = states.has('open') ? -2 : 2;
    const room = states.has('empty') || states.has('multiple') ? 0 : data.iconRoom;
    const fill = states.has('empty') ? muted(style) : style.text;
    return [
      {
        text: data.label,
        x: sidePadding(style) + room,
        y,
        width: textRoom(width - room, style),
        fill,
      },
      {
        outline: polylineOutline([x - 4, y - drop, x, y + drop, x + 4, y - drop]),
        stroke: muted(style),
        strokeWidth: 1.6,
      },
    ];
  }),
};

export interface ListData {
  /** The rows in view. */
  readonly rows: readonly {
    label: string;
    y: number;
    disabled: boolean;
    /** It names the group of the rows under it. */
    heading?: boolean;
    selected: boolean;
    active: boolean;
  }[];
  readonly rowHeight: number;
  /** What to leave before each label for an icon. */
  readonly iconRoom: number;
  /** The part of the list in view, from 0 to 1. */
  readonly view: readonly [from: number, to: number];
}

export const LIST_PADDING = 4;

export const listSkin: Definition<ListData> = {
  name: 'nc-select-list',
  states: {
    default(subject) {
      const { data, style, width, height } = subject;
      const [from, to] = data.view.map((part) => LIST_PADDING + part * (height - 2 * LIST_PADDING));
      const scrolls = data.view[1] - data.view[0] < 1;
      const radius = Math.max(0, leastRadius(style) - 2);
      return [
        face(subject, style.surface, style.border),
        ...data.rows.flatMap(({ label, y, disabled, heading, selected, active }) => {
          const middle = y + data.rowHeight / 2;
          const ink = active ? style.onAccent : disabled ? mix(style.text, 45) : style.text;
          const x = width - arrowInset(style);
          const tick = polylineOutline([x - 5, middle, x - 2, middle + 3, x + 4, middle - 4]);
          const plate = rectOutline(
            LIST_PADDING,
            y,
            width - 2 * LIST_PADDING,
            data.rowHeight,
            radius,
          );
          return [
            { outline: plate, fill: active ? style.accent : undefined },
            {
              text: label,
              x: sidePadding(style) + (heading ? 0 : data.iconRoom),
              y: middle,
              width: textRoom(width - data.iconRoom, style),
              fill: heading ? muted(style) : ink,
              font: heading ? { fontWeight: 600, fontSize: style.fontSize * 0.8125 } : undefined,
            },
            { outline: tick, stroke: selected ? ink : undefined, strokeWidth: 1.8 },
          ];
        }),
        {
          outline: rectOutline(width - 4, from, 3, to - from, 2),
          fill: scrolls ? mix(style.text, 35) : undefined,
        },
      ];
    },
  },
};
