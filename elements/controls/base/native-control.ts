import { css } from '@lit/reactive-element/css-tag.js';
import { adoptStyles, create, type Rect, Slots } from '../../../src/core/extension.ts';

// A disabled element cuts short the path of events inside it, so they must not start there.
const STYLES = css`
  :host(:disabled) {
    pointer-events: none;
  }
  .native {
    all: unset;
    position: absolute;
    box-sizing: border-box;
    opacity: 0;
    cursor: inherit;
    left: var(--x, 0);
    top: var(--y, 0);
    width: var(--width, 100%);
    height: var(--height, 100%);
    overflow: hidden;
    user-select: text;
    -webkit-user-select: text;
  }
  .native[hidden] {
    display: none;
  }
  textarea.native {
    white-space: pre-wrap;
    overflow-wrap: break-word;
    overflow-y: auto;
    scrollbar-width: none;
  }
  .native::-webkit-search-cancel-button {
    display: none;
  }
  .native::-webkit-slider-container {
    pointer-events: none;
  }
`;

/** For a native control that is tapped again and again, which must neither zoom nor select. */
export const TAPPED_CSS = 'touch-action:manipulation;user-select:none;-webkit-user-select:none';

export function adoptControlStyles(host: Element): void {
  const { root } = Slots.of(host);
  adoptStyles(root, STYLES);
}

/** An unseen native control. It fills its element's box unless it is placed. */
export function createNative<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(create(tag), { className: 'native' }, properties);
}

export function placeNative(native: HTMLElement, rect: Rect): void {
  for (const side of ['x', 'y', 'width', 'height'] as const) {
    native.style.setProperty(`--${side}`, `${rect[side]}px`);
  }
}
