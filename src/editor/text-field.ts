import { css } from '@lit/reactive-element/css-tag.js';
import {
  alignFraction,
  type Style,
  type ParagraphAlign,
  type TextBlock,
  withCurrentColor,
} from '../core/extension.ts';

// The canvas goes on drawing the letters. The caret and the selection are the browser's own, so they
// have its handles and magnifier on a phone.
export const FIELD_STYLES = css`
  #box:has(> #editor),
  #box[role='button'] {
    touch-action: manipulation;
  }
  #editor {
    all: initial;
    position: absolute;
    top: 0;
    height: 100%;
    overflow-wrap: break-word;
    cursor: text;
    color: transparent;
    forced-color-adjust: none;
    user-select: text;
    -webkit-user-select: text;
  }
  /* Browsers make an element editable through this property, which has just been reset. */
  div#editor {
    -webkit-user-modify: read-write;
  }
  #editor span {
    all: unset;
  }
  textarea#editor {
    overflow: hidden;
  }
  #editor::selection,
  #editor ::selection {
    color: transparent;
    background: color-mix(in srgb, var(--selection) 30%, transparent);
  }
`;

/** The CSS under which a text area in a text's box sets its letters over the drawn ones. */
export function fieldCss(
  { font, lineHeight, letterSpacing, direction }: TextBlock,
  style: Style,
  align: ParagraphAlign,
  wraps: boolean,
): string {
  // Text that does not wrap needs room for the next letter, or it would scroll until the next frame.
  const spare = wraps ? 0 : 2 * style.fontSize;
  const caret = CSS.supports('color', style.fill) ? style.fill : style.text;
  return [
    `left:${-spare * alignFraction(align, direction)}px`,
    `width:calc(100% + ${spare}px)`,
    `white-space:${wraps ? 'pre-wrap' : 'pre'}`,
    `font:${font}`,
    `line-height:${lineHeight}px`,
    `letter-spacing:${letterSpacing}px`,
    `direction:${direction}`,
    `text-align:${align}`,
    `text-transform:${style.textTransform}`,
    `caret-color:${withCurrentColor(caret, style)}`,
    `--selection:${withCurrentColor(style.accent, style)}`,
  ].join(';');
}
