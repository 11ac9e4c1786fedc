import { AFTER_LAYOUT } from '../../src/controls/layout/protocols.ts';
import {
  addModifier,
  BEFORE_LAYOUT,
  matrix,
  MODIFIER_ORDER,
  multiply,
  NODE,
  OVERLAY,
  type Point,
  raisePortal,
  type SceneNode,
  STYLE,
  TRANSFORM,
  untransformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { conceal, keepConcealed } from '../base/conceal.ts';
import { NcElement } from '../base/element.ts';

/**
 * Shows its children in place of the mouse cursor, while that is over its parent. Their origin is
 * the hot spot. Children with a `pressed` attribute replace the others while a button is down.
 *
 * @tag nc-cursor
 * @cssstate pressed - A button is down.
 */
export class NcCursor extends NcElement {
  #at: Point = { x: 0, y: 0 };
  #pressed = false;
  #listeners: AbortController | undefined;

  readonly [OVERLAY] = true;

  constructor() {
    super();
    const node = this[NODE];
    node.portal = true;
    addModifier(node, {
      order: MODIFIER_ORDER.own,
      apply: (transform) => {
        const { x, y } = untransformPoint(worldMatrix(node.parent), this.#at.x, this.#at.y);
        multiply(matrix(1, 0, 0, 1, x || 0, y || 0), transform, transform);
      },
    });
    this.pointerEvents = 'none';
    conceal(this, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listeners?.abort();
    this.#listeners = undefined;
    conceal(this, true);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') keepConcealed(this);
  }

  [BEFORE_LAYOUT](): void {
    const looks = this[NODE].children?.list.map(({ element }) => element) ?? [];
    const pressed = this.#pressed && looks.some((look) => look.hasAttribute('pressed'));
    for (const look of looks) conceal(look, look.hasAttribute('pressed') !== pressed);
  }

  [AFTER_LAYOUT](): boolean {
    if (this.#listeners) return false;
    this.#listeners = this.#follow(this[NODE].parent!);
    return true;
  }

  #follow(parent: SceneNode): AbortController {
    const listeners = new AbortController();
    const { signal } = listeners;
    const own = parent.attributes?.cursor;
    const setCursor = (cursor: string | undefined): void => {
      if (cursor) (parent.attributes ??= {}).cursor = cursor;
      else delete parent.attributes?.cursor;
      parent.mark(STYLE);
    };
    const onPointer = (event: PointerEvent): void => {
      if (event.pointerType === 'touch') return;
      this.#at = { x: event.canvasX, y: event.canvasY };
      this[NODE].mark(TRANSFORM);
      raisePortal(this[NODE]);
      conceal(this, event.type === 'pointerleave');
      if (this.#pressed === event.buttons > 0) return;
      this.#pressed = !this.#pressed;
      this.setState('pressed', this.#pressed);
      this.requestUpdate();
    };
    for (const type of [
      'pointerenter',
      'pointermove',
      'pointerdown',
      'pointerup',
      'pointerleave',
    ] as const) {
      parent.element.addEventListener(type, onPointer, { signal });
    }
    setCursor('none');
    signal.addEventListener('abort', () => setCursor(own));
    return listeners;
  }
}
