import type { Composition, Subject } from '../../../src/controls/components/definitions.ts';
import type { OutlineShape, Shape } from '../../../src/controls/components/shapes.ts';
import {
  clamp,
  fontOf,
  measureText,
  type Outline,
  rectOutline,
  type Size,
  type Style,
  transformText,
} from '../../../src/core/extension.ts';

export const GAP = 8;
export const INSET = 12;
export const MARK_SIZE = 18;

/** A share of one colour in another. A gradient cannot be mixed, so it stays as it is. */
export function mix(color: string, share: number, base = 'transparent'): string {
  const plain = [color, base].find((paint) => /gradient\(|url\(/.test(paint));
  return plain ?? `color-mix(in srgb, ${color} ${share}%, ${base})`;
}

export const muted = ({ text }: Style): string => mix(text, 68);
export const track = ({ text }: Style): string => mix(text, 18);
/** The edge of a small control, which needs more contrast than that of a large one. */
export const strongBorder = ({ text, border }: Style): string => mix(text, 25, border);

/** The height of a button or a field. */
export const rowHeight = (style: Style): number =>
  style.controlHeight ?? Math.round(style.fontSize * 2.25);
/** Between the side of a field or a tab and its text. */
export const sidePadding = (style: Style): number => style.controlPadding ?? INSET;
/** Between the parts of one control. */
export const partGap = (style: Style): number => style.controlGap ?? GAP;
/** The side of a checkbox, a radio button or a thumb. */
export const markSize = (style: Style): number => style.controlSize ?? MARK_SIZE;

/** That of its least round corner. */
export const leastRadius = ({ radius }: Style): number => Math.min(...[radius].flat());

export function textWidth(text: string, style: Style): number {
  return Math.ceil(measureText(transformText(text, style), fontOf(style)).width);
}

/** Half a pixel in, so that a 1 px border is sharp and stays inside the box. */
export function bordered(
  x: number,
  y: number,
  { width, height }: Size,
  radius: Style['radius'],
): Outline {
  return rectOutline(x + 0.5, y + 0.5, Math.max(0, width - 1), Math.max(0, height - 1), radius);
}

export function face(
  subject: Subject<unknown> & Size,
  fill?: string,
  stroke?: string,
): OutlineShape {
  return { outline: bordered(0, 0, subject, subject.style.radius), fill, stroke };
}

/** Towards the surface, since shapes that overlap would show through one another otherwise. */
export const fade = (paint: string, { surface }: Style): string => mix(paint, 45, surface);

/** The same shapes, faded as a disabled control's are. */
export function faded<D>(composition: Composition<D>): Composition<D> {
  return (subject) => {
    const dim = (paint: string | undefined): string | undefined =>
      paint && fade(paint, subject.style);
    return composition({
      ...subject,
      states: new Set(
        [...subject.states].filter((state) => state !== 'hover' && state !== 'active'),
      ),
    }).map((shape): Shape =>
      'text' in shape
        ? { ...shape, fill: dim(shape.fill ?? subject.style.text) }
        : { ...shape, fill: dim(shape.fill), stroke: dim(shape.stroke) },
    );
  };
}

export interface Progress {
  /** From 0 to 1. */
  readonly fraction: number;
  /** The same as text, such as `40%`, for a composition in markup. */
  readonly percent: string;
}

export function progressOf(value: number, min: number, max: number): Progress {
  const fraction = clamp((value - min) / (max - min) || 0, 0, 1);
  return { fraction, percent: `${Number((fraction * 100).toFixed(2))}%` };
}
