import { muteNativeBoundaryEvents } from '../input/events.ts';
import type { Rect } from '../math/box.ts';
import { matrix, type Matrix, multiply } from '../math/matrix.ts';
import type { SceneNode } from '../scene/node.ts';
import { protocolsOf, SCROLLS } from '../scene/protocols.ts';
import { create, createHostStyle, type HostStyle } from './elements.ts';
import { Slots } from './slots.ts';

const all = new WeakMap<SceneNode, DomBox>();

/** An element's real, invisible box over its pixels, for focus, screen readers and test tools. */
export class DomBox {
  readonly control: HTMLElement;
  /** From the box's own corner to the overlay. Boxes inside this one are placed against it. */
  toOverlay = matrix();
  readonly #style: HostStyle;
  readonly #scrolls: boolean;
  #css = '';

  static of(node: SceneNode): DomBox {
    return all.get(node) ?? new DomBox(node);
  }

  static find(node: SceneNode): DomBox | undefined {
    return node.presence === 'box' ? all.get(node) : undefined;
  }

  private constructor(node: SceneNode) {
    this.#scrolls = !!protocolsOf(node)[SCROLLS];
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

  /** `fromOverlay` leads into the box that holds this one, if one does. */
  place(rect: Rect, toOverlay: Matrix, fromOverlay: Matrix, zIndex: number): void {
    this.toOverlay = multiply(toOverlay, matrix(1, 0, 0, 1, rect.x, rect.y));
    const { a, b, c, d, e, f } = multiply(fromOverlay, this.toOverlay);
    if (this.#scrolls) this.toOverlay = toOverlay;
    // Setting an id restyles, even when it is the same.
    if (!this.#css) this.control.id = 'box';
    this.#apply(
      'position:absolute;inset:0 auto auto 0;margin:0;outline:0;transform-origin:0 0;' +
        `width:${Math.max(rect.width, 1)}px;height:${Math.max(rect.height, 1)}px;` +
        `transform:matrix(${[a, b, c, d, e, f]});z-index:${zIndex};`,
    );
  }

  /** The element no longer needs a box. */
  retire(): void {
    this.control.id = '';
    this.#apply('');
  }

  #apply(css: string): void {
    if (css === this.#css) return;
    this.#css = css;
    this.#style(css.replaceAll(';', '!important;'));
  }
}
