import type { Data } from '../../src/controls/components/definitions.ts';
import { Language } from '../../src/controls/language.ts';
import { localNumber } from '../../src/controls/typed-text.ts';
import {
  type DrawContext,
  type Drawing,
  keyword,
  MEASURE,
  NODE,
  number,
  type Outline,
  SIZING,
  type SizingMode,
  trackDrag,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { reflected, step } from '../base/form-attributes.ts';
import { createNative } from './base/native-control.ts';
import { NcValued } from './base/valued.ts';
import { progressOf } from './skins/common.ts';
import { sliderSkin, thumbRadius } from './skins/range.ts';

/**
 * Picks a number from a range. Its compositions are given `value`, `valueText`, `fraction`,
 * `percent` and `vertical`.
 *
 * @tag nc-slider
 */
export class NcSlider extends NcValued<HTMLInputElement> {
  /** The least value. */
  @reflected(number, 0) declare min: number;
  /** The greatest value. */
  @reflected(number, 100) declare max: number;
  /** The distance between values, or `any`. */
  @reflected(step, 1) declare step: number | 'any';
  /** A vertical slider has its least value at the bottom. */
  @attribute(keyword('horizontal', 'vertical'), 'horizontal') declare orientation:
    'horizontal' | 'vertical';

  readonly #language: Language = new Language(this, () => this.sync());

  constructor() {
    super(sliderSkin, createNative('input', { type: 'range' }));
    this.relayEdits();
    let before = '';
    /** A touch that may yet turn out to scroll the page. */
    let undecided: PointerEvent | undefined;
    const drag = trackDrag(this, {
      start: (event) => {
        undecided = event.pointerType === 'touch' ? event : undefined;
        before = this.value;
        this.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
        return !this.hasState('disabled');
      },
      move: (event) => {
        if (undecided && event.type !== 'pointerup' && !this.#runsAlong(undecided, event)) return;
        undecided = undefined;
        if (!this.hasState('disabled')) this.#moveTo(event);
      },
      end: () => {
        if (this.value !== before) this.edited('change');
      },
    });
    this.addController(drag);
  }

  override get [SIZING](): SizingMode {
    return this.orientation === 'horizontal' ? 'compressible' : 'resizable';
  }

  /** Its value as a number. */
  get valueAsNumber(): number {
    return this.control.valueAsNumber;
  }

  set valueAsNumber(value: number | null | undefined) {
    this.writeLive(value?.toString());
  }

  /** As on `<input>`. */
  stepUp(steps = 1): void {
    this.control.stepUp(steps);
    this.writeLive(this.control.value);
  }

  /** As on `<input>`. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  /** @internal Steps count from the `value` attribute where there is no `min`. */
  override attributeRead(name: string, value: string | null): void {
    if (name === 'value') this.setOnControl(name, value);
    super.attributeRead(name, value);
  }

  /** @internal */
  readLive(): string {
    return this.control.value;
  }

  protected get skinData(): Data {
    const value = this.valueAsNumber;
    return {
      value,
      valueText: localNumber(this.value, this.#language.locale),
      ...progressOf(value, this.min, this.max),
      vertical: this.orientation === 'vertical',
    };
  }

  protected override get contentValue(): unknown {
    return this.valueAsNumber;
  }

  protected showValue(value: string | null): void {
    if (value && !Number.isFinite(Number(value)))
      this[NODE].fault('number', `has value="${value}"; expected a number`);
    this.control.value = value ?? '';
  }

  protected override sync(): void {
    const text = localNumber(this.value, this.#language.locale);
    this.setOnControl('aria-valuetext', text === this.value ? null : text);
    super.sync();
  }

  protected override activate(): void {
    this.focus();
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override draw(context: DrawContext): Drawing {
    const vertical = this.orientation === 'vertical';
    // The native control has to run the same way, or its arrow keys would not.
    this.control.style.cssText = vertical
      ? 'writing-mode:vertical-lr;direction:rtl;touch-action:pan-x'
      : 'touch-action:pan-y';
    return super.draw(context);
  }

  #runsAlong(from: PointerEvent, to: PointerEvent): boolean {
    const [across, down] = [Math.abs(to.localX - from.localX), Math.abs(to.localY - from.localY)];
    return this.orientation === 'vertical' ? down > across : across > down;
  }

  #moveTo({ localX, localY }: PointerEvent): void {
    const { width, height, style } = this.subject;
    const forwards = style.direction === 'rtl' ? width - localX : localX;
    const [along, length] =
      this.orientation === 'vertical' ? [height - localY, height] : [forwards, width];
    const { fraction } = progressOf(along, thumbRadius(style), length - thumbRadius(style));
    const before = this.value;
    // The native control rounds this to a step.
    this.control.value = String(this.min + fraction * (this.max - this.min));
    if (this.value !== before) this.edited('input');
  }
}
