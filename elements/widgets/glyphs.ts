import { html } from '../widget.ts';

/** Outlines in a square of `GLYPH_SIZE`. */
const PATHS = {
  none: '',
  down: 'M4 6l4 4 4-4',
  up: 'M4 10l4-4 4 4',
  left: 'M10 4L6 8l4 4',
  right: 'M6 4l4 4-4 4',
  tick: 'M3.5 8.5l3 3 6-7',
  cross: 'M4 4l8 8M12 4l-8 8',
  dot: 'M8 5.75a2.25 2.25 0 0 0 0 4.5a2.25 2.25 0 0 0 0-4.5M8 7.25a.75.75 0 0 0 0 1.5a.75.75 0 0 0 0-1.5',
};

const GLYPH_SIZE = 16;

/** A small sign for a row. `none` only takes its room. */
export function glyph(name: keyof typeof PATHS, color: string): unknown {
  // prettier-ignore
  return html`<nc-group shrink="0"><nc-rect width=${GLYPH_SIZE} height=${GLYPH_SIZE} fill="#0000" stroke="none"></nc-rect><nc-path
    d=${PATHS[name]} fill="none" stroke=${color} stroke-width="1.7" stroke-cap="round" stroke-join="round"></nc-path></nc-group>`;
}

/** The way that text runs. */
export const onward = (rtl: boolean): 'left' | 'right' => (rtl ? 'left' : 'right');
