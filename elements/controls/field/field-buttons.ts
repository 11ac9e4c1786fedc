import type { Subject } from '../../../src/controls/components/definitions.ts';
import { drawShapes } from '../../../src/controls/components/shapes.ts';
import { containsPoint, inDirection } from '../../../src/controls/rects.ts';
import type { Words } from '../../../src/controls/words.ts';
import {
  createPart,
  type DrawContext,
  type Drawing,
  NODE,
  nodeOf,
  type Outline,
  type Rect,
  rectOutline,
  type Size,
  stageOf,
  type Style,
} from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';
import { createNative, placeNative, TAPPED_CSS } from '../base/native-control.ts';
import { rowHeight } from '../skins/common.ts';
import { type FieldButtonName, fieldButtonShapes, plateOf } from '../skins/field-buttons.ts';

export interface FieldButtonsHost {
  subject(): Subject & Size;
  words(): Words;
  isDisabled(name: FieldButtonName): boolean;
  /** A click on one, by any means. */
  clicked(name: FieldButtonName, event: MouseEvent): void;
}

/** The buttons at the end of a text field: unseen native ones, and a part that draws them over any skin. */
export class FieldButtons {
  readonly #element: NcElement;
  readonly #field: HTMLElement;
  readonly #host: FieldButtonsHost;
  #natives = new Map<FieldButtonName, HTMLButtonElement>();
  #hovered: FieldButtonName | undefined;

  constructor(element: NcElement, field: HTMLElement, host: FieldButtonsHost) {
    this.#element = element;
    this.#field = field;
    this.#host = host;
    createPart(element[NODE], (context) => this.#draw(context));
    element.addEventListener('pointermove', (event) => this.#hover(this.nameAt(event)));
    element.addEventListener('pointerdown', (event) => this.#hover(this.nameAt(event)));
    element.addEventListener('pointerleave', () => this.#hover(undefined));
  }

  get natives(): ReadonlyMap<FieldButtonName, HTMLButtonElement> {
    return this.#natives;
  }

  get hovered(): boolean {
    return !!this.#hovered;
  }

  /** What the focus ring goes around, if one of them has the focus. */
  get focusOutline(): Outline | undefined {
    const focused = [...this.#natives].find(([, native]) => native.matches(':focus'));
    return focused && plateOf(this.#shownRectOf(focused[0]), this.#element[NODE].style, 7);
  }

  /** The width that they take together. */
  widthIn(style: Style): number {
    return this.#natives.size * buttonWidth(style);
  }

  show(names: FieldButtonName[]): void {
    if (String(names) === String([...this.#natives.keys()])) return;
    for (const native of this.#natives.values()) native.remove();
    this.#natives = new Map(names.map((name) => [name, this.#create(name)]));
    this.#field.after(...this.#natives.values());
    this.#element.requestUpdate();
  }

  focus(name: FieldButtonName): void {
    stageOf(this.#element)?.updateBoxes();
    this.#natives.get(name)?.focus({ preventScroll: true });
  }

  /** The button under a pointer. */
  nameAt(event: PointerEvent): FieldButtonName | undefined {
    // A calendar is inside the field too, and has a space of its own.
    if (event.composedPath().find((target) => nodeOf(target as Node)) !== this.#element) return;
    const point = { x: event.localX, y: event.localY };
    return [...this.#natives.keys()].find((name) => containsPoint(this.#shownRectOf(name), point));
  }

  #create(name: FieldButtonName): HTMLButtonElement {
    // The arrow keys do what steppers do.
    const native = createNative('button', { tabIndex: name === 'chooseDate' ? 0 : -1 });
    if (name === 'chooseDate') native.ariaHasPopup = 'dialog';
    native.style.cssText = TAPPED_CSS;
    native.addEventListener('click', (event) => this.#host.clicked(name, event));
    for (const type of ['focus', 'blur'])
      native.addEventListener(type, () => this.#element.requestUpdate());
    return native;
  }

  #hover(name: FieldButtonName | undefined): void {
    if (name !== this.#hovered) this.#element.requestUpdate();
    this.#hovered = name;
  }

  /** For left-to-right text, as shapes are placed. */
  #rectOf(name: FieldButtonName): Rect {
    const { width: whole, height, style } = this.#host.subject();
    const width = buttonWidth(style);
    const fromEnd = (this.#natives.size - [...this.#natives.keys()].indexOf(name)) * width;
    return { x: whole - fromEnd, y: 0, width, height };
  }

  #shownRectOf(name: FieldButtonName): Rect {
    const { width, style } = this.#host.subject();
    return inDirection(this.#rectOf(name), width, style);
  }

  #draw(context: DrawContext): Drawing {
    const host = this.#host;
    const subject = host.subject();
    const shapes = [...this.#natives].flatMap(([name, native]) => {
      const disabled = host.isDisabled(name);
      native.ariaLabel = host.words()[name];
      native.ariaDisabled = disabled ? 'true' : null;
      if (native.ariaHasPopup) native.ariaExpanded = String(subject.states.has('open'));
      native.disabled = subject.states.has('disabled');
      placeNative(native, this.#shownRectOf(name));
      const pressure = name !== this.#hovered ? 0 : subject.states.has('active') ? 24 : 12;
      const look = { ...this.#rectOf(name), name, disabled, pressure };
      return fieldButtonShapes(look, subject.style);
    });
    const { primitives } = drawShapes(shapes, subject, context);
    return { outline: rectOutline(0, 0, subject.width, subject.height), primitives };
  }
}

const buttonWidth = (style: Style): number => Math.round(rowHeight(style) * 0.89);
