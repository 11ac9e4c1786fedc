import type { Rect } from '../../../src/core/extension.ts';
import { cssAt, type StandIn } from '../../../src/rich/stand-ins.ts';
import { mix, textWidth } from '../../controls/skins/common.ts';
import { chevron, plate } from '../look.ts';
import type { Sketch, Spot } from './sketch.ts';

/** In em. */
export const TOOLBAR_HEIGHT = 3.25;

/** The title, and buttons to today and to the periods around, each `length` of a `unit` long. */
export function sketchToolbar(
  sketch: Sketch,
  { width, height }: Rect,
  title: string,
  [length, unit]: [number, Intl.RelativeTimeFormatUnit],
  canGo: (step: number) => boolean,
): StandIn<Spot>[] {
  const { style, locale, hovered } = sketch.setting;
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const labelOf = (step: number): string =>
    relative
      .format(step * length, step ? unit : 'day')
      .replace(/^./, (first) => first.toLocaleUpperCase(locale));
  const [side, margin] = [Math.round(sketch.em * 2), Math.round(sketch.em * 0.6)];
  const widths = [side, textWidth(labelOf(0), { ...style, ...sketch.small }) + 2 * margin, side];
  let x = width - margin - widths[1] - 2 * side;
  const heading = { x: sketch.em, y: 0, width: Math.max(0, x - sketch.em), height };
  sketch.write(title, heading, { align: 'start', font: { fontWeight: 600 } });

  const buttons = [-1, 0, 1].map((step, i) => {
    const rect = { x, y: Math.round((height - side) / 2), width: widths[i], height: side };
    const enabled = canGo(step);
    const ink = enabled ? style.text : mix(style.text, 35);
    x += rect.width;
    if (enabled && hovered?.step === step)
      sketch.shapes.push(plate(rect, mix(style.accent, 14), style.radius));
    // Shapes change sides under `rtl`, but do not turn round.
    const forwards = style.direction === 'rtl' ? -step : step;
    if (step) sketch.shapes.push(chevron(rect.x + side / 2, height / 2, forwards * 2.5, 0, ink));
    else sketch.note(labelOf(0), rect, { fill: ink });
    sketch.spots.push({ rect, step });
    const button = sketch.button(labelOf(step), { rect, step });
    return {
      ...button,
      attributes: { ...button.attributes, 'aria-disabled': !enabled || undefined },
    };
  });
  return [
    {
      attributes: { 'aria-live': 'polite' },
      css: `${cssAt(heading)}overflow:clip`,
      content: title,
    },
    ...buttons,
  ];
}
