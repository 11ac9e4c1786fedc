import { css } from '@lit/reactive-element/css-tag.js';
import { adoptStyles } from '../dom/elements.ts';
import type { Point } from '../math/matrix.ts';
import type { Stage } from './stage.ts';

const ARROWS = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

/**
 * The way on screen that a key points.
 *
 * @example
 * arrowOf(new KeyboardEvent('keydown', { key: 'ArrowUp' })); // { x: 0, y: -1 }
 */
export function arrowOf({ key }: KeyboardEvent): Point | undefined {
  return ARROWS.get(key);
}

/**
 * The key of a shortcut, in lower case. On a keyboard that is not Latin, it is the Latin letter in that place.
 *
 * @example
 * shortcutKeyOf(new KeyboardEvent('keydown', { key: 'я', code: 'KeyZ' })); // 'z'
 */
export function shortcutKeyOf({ key, code }: KeyboardEvent): string {
  const latin = /^\P{ASCII}$/u.test(key) && /^Key(.)$/.exec(code)?.[1];
  return (latin || key).toLowerCase();
}

const RING = css`
  #frame:focus-visible {
    outline: 0;
  }
  #frame:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    pointer-events: none;
    outline: 2px solid var(--nc-accent, Highlight);
    outline-offset: -2px;
  }
`;

const counts = new WeakMap<Stage, number>();

const frameOf = (stage: Stage): HTMLElement => stage.surface.shell.canvas.parentElement!;

/**
 * Makes a canvas a tab stop, with no attribute on the author's element, until the function that it
 * returns is called.
 *
 * @example
 * whileStaged(node, (stage) => makeFocusable(stage, 'Map'));
 */
export function makeFocusable(stage: Stage, label: string): () => void {
  const frame = frameOf(stage);
  const root = frame.getRootNode() as ShadowRoot;
  const count = (change: number): void => {
    const users = (counts.get(stage) ?? 0) + change;
    counts.set(stage, users);
    for (const [name, value] of [
      ['tabindex', '0'],
      ['role', 'group'],
      ['aria-label', label],
    ]) {
      if (!users) frame.removeAttribute(name);
      else if (change > 0) frame.setAttribute(name, value);
    }
  };
  if (!counts.has(stage)) adoptStyles(root, RING);
  count(1);
  return () => count(-1);
}

/**
 * Whether a key was pressed on the canvas as a whole, and not on something in it.
 *
 * @example
 * stage.element.addEventListener('keydown', (key) => isOnCanvas(stage, key) && key.preventDefault());
 */
export function isOnCanvas(stage: Stage, event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  return target === frameOf(stage) || target === stage.element;
}

/**
 * Gives the focus to a canvas that `makeFocusable` has made a tab stop.
 *
 * @example
 * focusCanvas(stage, { preventScroll: true });
 */
export function focusCanvas(stage: Stage, options?: FocusOptions): void {
  frameOf(stage).focus(options);
}

/**
 * Whether the canvas as a whole has the focus, and not something in it.
 *
 * @example
 * const showsHints = hasCanvasFocus(stage);
 */
export function hasCanvasFocus(stage: Stage): boolean {
  return stage.element.shadowRoot!.activeElement === frameOf(stage);
}
