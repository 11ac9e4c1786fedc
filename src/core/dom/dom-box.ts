import { muteNativeBoundaryEvents } from '../input/events.ts';
import type { Rect } from '../math/box.ts';
import { IDENTITY, invert, matrix, type Matrix, multiply, transformPoint } from '../math/matrix.ts';
import type { SceneNode } from '../scene/node.ts';
import { protocolsOf, SHOWS_HTML } from '../scene/protocols.ts';
import { cssMatrix, hasCssTransform, pivotOf } from '../style/css-transform.ts';
import { create, createHostStyle, type HostStyle } from './elements.ts';
import { Slots } from './slots.ts';

const all = new WeakMap<SceneNode, DomBox>();

/** An element's real, invisible box over its pixels, for focus, screen readers and test tools. */
export class DomBox {
  readonly control: HTMLElement;
  /** Its `transform` is the one that places it, and so not the author's. */
  holdsTransform = false;
  readonly #node: SceneNode;
  readonly #style: HostStyle;
  #css = '';

  static of(node: SceneNode): DomBox {
    return all.get(node) ?? new DomBox(node);
  }

  static find(node: SceneNode): DomBox | undefined {
    return node.presence === 'box' ? all.get(node) : undefined;
  }

  private constructor(node: SceneNode) {
    this.#node = node;
    const slots = Slots.of(node.element);
    this.control =
      node.attempt('could not make its control', () => node.hooks.control(node.element)) ??
      create('div');
    this.control.append(slots.container);
    slots.root.append(this.control);
    this.#style = createHostStyle(slots.root);
    muteNativeBoundaryEvents(node.element);
    all.set(node, this);
  }

  /**
   * Returns a function that puts it over a rectangle, unless it is there already. `toHolder` leads from
   * the rectangle's space to the corner of whatever holds this box.
   */
  moveTo(rect: Rect, toHolder: Matrix, zIndex: number): (() => void) | undefined {
    const fromCorner = multiply(toHolder, matrix(1, 0, 0, 1, rect.x, rect.y));
    const [width, height] = [Math.max(rect.width, 1), Math.max(rect.height, 1)];
    const holdsTransform = !hasCssTransform(this.#node);
    const css =
      `position:absolute;margin:0;outline:0;z-index:${zIndex};` +
      // The box lies over the picture.
      (protocolsOf(this.#node)[SHOWS_HTML] ? '' : 'background:none;') +
      (holdsTransform
        ? placement(width, height, fromCorner)
        : this.#placementUnderCss(width, height, fromCorner));
    if (css === this.#css) return;
    return () => {
      // Setting an id restyles, even when it is the same.
      if (!this.#css) this.control.id = 'box';
      this.holdsTransform = holdsTransform;
      this.#apply(css);
    };
  }

  /** Lets the author's `transform` be read. The next move does without it. */
  releaseTransform(): void {
    this.holdsTransform = false;
    this.#apply(this.#css.replace(/transform[^;]*;/g, ''));
  }

  /** The element no longer needs a box. */
  retire(): void {
    this.control.id = '';
    this.holdsTransform = false;
    this.#apply('');
  }

  /**
   * The browser applies the author's transforms to the box itself. So the box is only sized and moved
   * to where they bring it over the drawing, and the control inside it makes up any difference.
   */
  #placementUnderCss(width: number, height: number, toHolder: Matrix): string {
    const texts = this.#node.css?.texts ?? new Map<string, string>();
    const origin = texts.get('transform-origin') ?? 'center';
    const cssAt = (size: Rect): Matrix => cssMatrix(texts, size, pivotOf(origin, size));
    const rest = multiply(toHolder, invert(cssAt({ x: 0, y: 0, width, height })) ?? IDENTITY);
    const own = {
      x: 0,
      y: 0,
      width: width * Math.hypot(rest.a, rest.b),
      height: height * Math.hypot(rest.c, rest.d),
    };
    const css = cssAt(own);
    const drawn = transformPoint(toHolder, width / 2, height / 2);
    const moved = transformPoint(css, own.width / 2, own.height / 2);
    const [left, top] = [drawn.x - moved.x, drawn.y - moved.y];
    const toControl = invert(multiply(matrix(1, 0, 0, 1, left, top), css)) ?? IDENTITY;
    return (
      `inset:${top}px auto auto ${left}px;width:${own.width}px;height:${own.height}px;` +
      `& > #box{${placement(width, height, multiply(toControl, toHolder))}}`
    );
  }

  #apply(css: string): void {
    if (css === this.#css) return;
    this.#css = css;
    this.#style(css.replaceAll(';', '!important;'));
  }
}

function placement(width: number, height: number, toHolder: Matrix): string {
  return `inset:0 auto auto 0;width:${width}px;height:${height}px;${cssTransform(toHolder)}`;
}

/** Offsets are rounded, so that a box stays as it is when its holder moves with it. */
export function cssTransform({ a, b, c, d, e, f }: Matrix): string {
  const [x, y] = [Math.round(e * 1e6) / 1e6, Math.round(f * 1e6) / 1e6];
  return `transform-origin:0 0;transform:matrix(${a},${b},${c},${d},${x},${y});`;
}
