import type { Composition, Definition } from '../../../src/controls/components/definitions.ts';
import {
  ellipseOutline,
  polylineOutline,
  type Rect,
  rectOutline,
  type Style,
} from '../../../src/core/extension.ts';
import { bordered, face, mix, muted, sidePadding, strongBorder } from './common.ts';

export interface PanelData {
  readonly title: string;
  /** The padding before the title, and above it. */
  readonly inset: readonly [x: number, y: number];
}

export const titleHeight = ({ fontSize }: Style): number => Math.round(fontSize * 1.5);

const panel: Composition<PanelData> = (subject) => {
  const { data, style, width } = subject;
  const [x, y] = data.inset;
  const radius = [style.radius].flat().map((corner) => corner * 1.75);
  return [
    {
      outline: bordered(0, 0, subject, radius),
      fill: style.surface,
      stroke: mix(style.border, 70),
    },
    {
      text: data.title,
      x,
      y: y + titleHeight(style) / 2,
      width: width - 2 * x,
      font: { fontWeight: 600 },
    },
  ];
};

export const panelSkin: Definition<PanelData> = { name: 'nc-panel', states: { default: panel } };

export const popoverSkin: Definition = {
  name: 'nc-popover',
  states: { default: (subject) => [face(subject, subject.style.surface, subject.style.border)] },
};

export const tooltipSkin: Definition = {
  name: 'nc-tooltip',
  states: {
    default: (subject) => [
      {
        outline: rectOutline(0, 2, subject.width, subject.height, subject.style.radius),
        fill: '#0002',
      },
      face(subject, subject.style.surface, strongBorder(subject.style)),
    ],
  },
};

export interface SwitcherData {
  readonly index: number;
  /** One for each tab or dot. */
  readonly items: readonly (Rect & {
    label: string;
    disabled: boolean;
    selected: boolean;
    hovered: boolean;
    /** The room that icons take before its label, and after it. */
    before?: number;
    after?: number;
  })[];
}

/** The colour of a tab's label. */
export function tabInk(
  { selected, disabled, hovered }: SwitcherData['items'][number],
  style: Style,
): string {
  if (selected) return style.accent;
  return disabled ? mix(style.text, 40) : hovered ? style.text : muted(style);
}

export const tabsSkin: Definition<SwitcherData> = {
  name: 'nc-tabs',
  states: {
    default: ({ data: { items }, style, width }) => [
      { outline: rectOutline(0, (items[0]?.height ?? 1) - 1, width, 1), fill: style.border },
      ...items.flatMap((item) => {
        const { x, width: room, height, label, selected, before = 0, after = 0 } = item;
        return [
          { outline: rectOutline(x + 4, 5, room - 8, height - 12, style.radius), focus: selected },
          {
            text: label,
            x: x + sidePadding(style) + before,
            y: height / 2 - 1,
            width: room - 2 * sidePadding(style) - before - after,
            fill: tabInk(item, style),
          },
          {
            outline: rectOutline(x, height - 2, room, 2),
            fill: selected ? style.accent : undefined,
          },
        ];
      }),
    ],
  },
};

export interface CarouselData extends SwitcherData {
  /** The button that stops and starts `autoplay`, if there is one. */
  readonly toggle: (Rect & { playing: boolean; focused: boolean }) | undefined;
}

export const carouselSkin: Definition<CarouselData> = {
  name: 'nc-carousel',
  states: {
    default({ data: { items, toggle }, style }) {
      const dots = items.map(({ x, y, width, height, selected, hovered }) => ({
        outline: ellipseOutline(x + width / 2, y + height / 2, selected ? 5 : 4),
        fill: selected ? style.accent : mix(style.text, hovered ? 70 : 35),
        focus: selected,
      }));
      if (!toggle) return dots;
      const [x, y] = [toggle.x + toggle.width / 2, toggle.y + toggle.height / 2];
      const glyph = toggle.playing
        ? [rectOutline(x - 4, y - 5, 3, 10, 1), rectOutline(x + 1, y - 5, 3, 10, 1)]
        : [polylineOutline([x - 4, y - 5, x + 5, y, x - 4, y + 5], true)];
      return [
        ...dots,
        ...glyph.map((outline) => ({ outline, fill: muted(style) })),
        { outline: ellipseOutline(x, y, 8), focus: toggle.focused },
      ];
    },
  },
};
