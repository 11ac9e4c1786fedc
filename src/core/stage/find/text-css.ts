import { css } from '@lit/reactive-element/css-tag.js';
import { box, type Box, boxOfRect, include, rectOfBox } from '../../math/box.ts';
import { matrix, type Matrix, multiply } from '../../math/matrix.ts';
import type { TextPrimitive } from '../../primitives/primitives.ts';
import { measureText } from '../../text/measure.ts';
import { LINE_BREAK, type TextOptions } from '../../text/text-block.ts';

// The CSS that lays real, transparent text over drawn text.

/** The class of a `<span>` that holds such text. */
export const OVER_DRAWING = 'over-drawing';

export const OVER_DRAWING_STYLES = css`
  span.over-drawing {
    position: absolute;
    inset: 0 auto auto 0;
    transform-origin: 0 0;
    overflow: clip;
    color: transparent;
    -webkit-text-fill-color: currentcolor;
    -webkit-text-stroke: 0;
    text-shadow: none;
    text-indent: 0;
    word-spacing: 0;
    forced-color-adjust: none;
    pointer-events: none;
    /* Browsers that show a match by selecting it need this. */
    user-select: text;
    -webkit-user-select: text;
  }
  .over-drawing ::slotted(:not([hidden], script, style)) {
    all: unset !important;
  }
`;

/** Keeps rounding from wrapping the widest line, in px. */
const SLACK = 0.5;
/** The size at which text is set before it is stretched, in px. */
const NOMINAL_SIZE = 16;
const NOMINAL_FONT = {
  font: `${NOMINAL_SIZE}px sans-serif`,
  letterSpacing: 0,
  direction: 'ltr',
} as const;

function placed({ a, b, c, d, e, f }: Matrix, width: number, height: number): string {
  return `transform:matrix(${[a, b, c, d, e, f]});width:${width}px;height:${height}px;`;
}

/** For text that the browser can set just as these lines are. `top` is where blank lines start. */
export function cssOverLines(
  lines: readonly TextPrimitive[],
  transform: Matrix,
  { width: wrapAt, whiteSpace = 'normal', justify }: TextOptions,
  top = lines[0].rect.y,
): string {
  const [{ font, letterSpacing, direction, rect }] = lines;
  const bounds = lines.reduce((all, line) => include(all, boxOfRect(line.rect)), box());
  const width = bounds.maxX - bounds.minX;
  const allAt = (share: number): boolean =>
    lines.every(
      ({ rect }) => Math.abs(rect.x - bounds.minX - (width - rect.width) * share) < SLACK,
    );
  const align = justify ? 'justify' : allAt(0) ? 'left' : allAt(1) ? 'right' : 'center';
  const wraps = wrapAt !== undefined && lines.length > 1;
  return (
    placed(
      multiply(transform, matrix(1, 0, 0, 1, bounds.minX, top)),
      width + SLACK,
      bounds.maxY - top,
    ) +
    `font:${font};line-height:${rect.height}px;letter-spacing:${letterSpacing}px;direction:${direction};` +
    `text-align:${align};white-space:${whiteSpace};${wraps ? 'overflow-wrap:anywhere' : 'text-wrap:nowrap'};`
  );
}

/** For text that it cannot, such as that of a bitmap font: this stretches it over the same box. */
export function cssOverBox(content: string, bounds: Box, transform: Matrix): string {
  const lines = content.split(LINE_BREAK).map((line) => line.trim().replace(/\s+/g, ' '));
  const naturalWidth = lines.reduce(
    (most, line) => Math.max(most, measureText(line, NOMINAL_FONT).width),
    1,
  );
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = measureText('', NOMINAL_FONT);
  const lineHeight = fontBoundingBoxAscent + fontBoundingBoxDescent;
  const naturalHeight = lines.length * lineHeight;
  const { x, y, width, height } = rectOfBox(bounds);
  const stretch = matrix(width / naturalWidth, 0, 0, height / naturalHeight, x, y);
  return (
    placed(multiply(transform, stretch), naturalWidth, naturalHeight) +
    `font:${NOMINAL_FONT.font};line-height:${lineHeight}px;white-space:nowrap;`
  );
}
