import type { Data } from '../../src/controls/components/definitions.ts';
import { hexToHsv, hexToRgb, type Hsv, hsvToHex, parseHex } from '../../src/controls/hsv.ts';
import { Language } from '../../src/controls/language.ts';
import { inDirection } from '../../src/controls/rects.ts';
import { TextEditor } from '../../src/controls/text-editor.ts';
import {
  channelsOf,
  create,
  type DrawContext,
  type Drawing,
  MEASURE,
  NODE,
  type Outline,
  parseColor,
  type Rect,
  trackDrag,
  type ValueType,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { arrowStep } from './base/arrow-step.ts';
import { createNative, placeNative } from './base/native-control.ts';
import { resizeList } from './base/resize-list.ts';
import { NcValued } from './base/valued.ts';
import { colorPickerSkin, pickerParts } from './skins/color-picker.ts';
import { INSET, progressOf, sidePadding } from './skins/common.ts';

const hexList: ValueType<readonly string[]> = {
  expected: 'hex colours such as "#f00 #00aa88"',
  parse(value) {
    const colors = String(value)
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(parseHex);
    return colors.includes(undefined) ? undefined : (colors as string[]);
  },
  format: (colors) => colors.join(' '),
};

/** `#rrggbb` for a hex code or any CSS colour, less its alpha; otherwise `undefined`. */
function hexOfTyped(text: string): string | undefined {
  const hex = parseHex(text);
  const rgb = CSS.supports('color', text) && !/currentcolor/i.test(text) && parseColor(text);
  if (hex || !rgb) return hex;
  const pairs = channelsOf(text).map((level) => Math.round(level).toString(16).padStart(2, '0'));
  return `#${pairs.slice(0, 3).join('')}`;
}

/**
 * Picks a colour by hue, saturation and brightness, by its hex code, or from presets. Its value is
 * `#rrggbb`. Its compositions are given `value`, `hsv` and `presets`.
 *
 * @tag nc-color-picker
 */
export class NcColorPicker extends NcValued {
  /** Hex colours to offer as swatches. */
  @attribute(hexList, []) declare presets: readonly string[];

  readonly #language = new Language(this);
  /** In the order of `Hsv`. */
  readonly #sliders = ['360', '100', '100'].map((max) =>
    createNative('input', { type: 'range', max }),
  );
  readonly #hex = createNative('input', { spellcheck: false });
  readonly #swatches = create('div');
  #hsv: Hsv = [0, 0, 0];

  constructor() {
    super(colorPickerSkin, Object.assign(create('fieldset'), { role: 'group' }));
    const [hue, saturation, brightness] = this.#sliders;
    this.control.style.cssText = 'display:contents';
    this.control.append(saturation, brightness, hue, this.#hex, this.#swatches);
    this.#sliders.forEach((slider, channel) => {
      slider.style.touchAction = 'none';
      slider.addEventListener('input', () =>
        this.#pick(this.#hsv.with(channel, slider.valueAsNumber) as Hsv),
      );
      slider.addEventListener('change', () => this.edited('change'));
      if (channel) slider.addEventListener('keydown', (event) => this.#onSquareKey(event));
    });
    // The picker fires its own, and only for a new colour.
    this.control.addEventListener('input', (event) => event.stopPropagation());
    for (const type of ['focusin', 'focusout'])
      this.control.addEventListener(type, () => this.requestUpdate());
    this.#listenToHex();
    this.#trackPointer();
  }

  /** Hue in degrees, and saturation and brightness from 0 to 100. */
  get hsv(): Readonly<Hsv> {
    return this.#hsv;
  }

  /** Red, green and blue, from 0 to 255. */
  get rgb(): readonly [red: number, green: number, blue: number] {
    return hexToRgb(this.value);
  }

  /** @internal */
  readLive(): string {
    return hsvToHex(this.#hsv);
  }

  protected get skinData(): Data {
    const active = this.shadowRoot!.activeElement;
    const parts = ['hue', 'square', 'square', 'hex', ...this.presets.keys()];
    const focused =
      parts[[...this.#sliders, this.#hex, ...this.#swatches.children].indexOf(active!)];
    return { value: this.value, hsv: this.#hsv, presets: this.presets, focused };
  }

  protected override get validationAnchor(): HTMLElement {
    return this.#hex;
  }

  protected showValue(value: string | null): void {
    const hex = parseHex(value ?? '');
    if (value && !hex)
      this[NODE].fault('color', `has value="${value}"; expected a hex colour such as #0af`);
    if (hex !== this.value) this.#hsv = hexToHsv(hex ?? '#000000', this.#hsv);
  }

  protected override mirror(): void {}

  protected override disabledChanged(disabled: boolean): void {
    super.disabledChanged(disabled);
    this.setOnControl('aria-disabled', disabled ? 'true' : null);
  }

  protected override activate(): void {
    this.focus();
  }

  protected override sync(): void {
    this.#sliders.forEach(
      (slider, channel) => (slider.valueAsNumber = Math.round(this.#hsv[channel])),
    );
    if (parseHex(this.#hex.value) !== this.value) this.#hex.value = this.value;
    super.sync();
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override draw(context: DrawContext): Drawing {
    const { presets } = this;
    const { square, hue, swatches } = this.#parts;
    const { words } = this.#language;
    this.#sliders.forEach((slider, channel) => {
      slider.ariaLabel = [words.hue, words.saturation, words.brightness][channel];
      placeNative(slider, channel ? square : hue);
    });
    this.#hex.ariaLabel = words.hex;
    resizeList(this.#swatches, presets.length, () => this.#createSwatch()).forEach((button, i) => {
      button.value = button.ariaLabel = presets[i];
      button.ariaPressed = String(presets[i] === this.value);
      placeNative(button, swatches[i]);
    });
    return super.draw(context);
  }

  /** Where its parts are drawn. */
  get #parts(): Record<'square' | 'hue' | 'hex', Rect> & { swatches: Rect[] } {
    const { subject } = this;
    const { square, hue, hex, swatches } = pickerParts(subject, this.presets.length);
    const mirror = (rect: Rect): Rect => inDirection(rect, subject.width, subject.style);
    return { square, hue, hex: mirror(hex), swatches: swatches.map(mirror) };
  }

  /** Returns whether that is a new colour. */
  #pick(hsv: Hsv): boolean {
    const before = this.value;
    this.#hsv = hsv;
    const changed = this.value !== before;
    if (changed) this.edited('input');
    else this.sync();
    return changed;
  }

  /** The square is two sliders, and a key moves the one that lies its way, whichever has the focus. */
  #onSquareKey(event: KeyboardEvent): void {
    const step =
      { PageDown: 10, PageUp: -10 }[event.key] ?? arrowStep(event, this[NODE].style.direction);
    if (!step || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const vertical = /Up|Down/.test(event.key);
    const channel = vertical ? 2 : 1;
    const slider = this.#sliders[channel];
    slider.valueAsNumber += vertical ? -step : step;
    if (this.#pick(this.#hsv.with(channel, slider.valueAsNumber) as Hsv)) this.edited('change');
    // A screen reader says the value of the one that has the focus.
    slider.focus({ preventScroll: true });
  }

  #createSwatch(): HTMLButtonElement {
    const button = createNative('button');
    button.addEventListener('click', () => {
      if (this.#pick(hexToHsv(button.value, this.#hsv))) this.edited('change');
    });
    return button;
  }

  #listenToHex(): void {
    const field = this.#hex;
    const area = (): Rect => {
      const { x, y, width, height } = this.#parts.hex;
      const padding = sidePadding(this[NODE].style);
      return { x: x + padding, y, width: Math.max(1, width - 2 * padding), height };
    };
    this.addController(new TextEditor(this[NODE], field, area));
    field.addEventListener('change', () => {
      const changed = this.#pick(hexToHsv(hexOfTyped(field.value) ?? this.value, this.#hsv));
      field.value = this.value;
      if (changed) this.edited('change');
    });
  }

  #trackPointer(): void {
    let onHue = false;
    let before = '';
    const drag = trackDrag(this, {
      start: ({ localY }) => {
        const { hue } = this.#parts;
        if (this.hasState('disabled') || localY > hue.y + hue.height + INSET / 2) return false;
        onHue = localY > hue.y - INSET / 2;
        before = this.value;
        this.#sliders[onHue ? 0 : 1].focus({
          preventScroll: true,
          focusVisible: false,
        } as FocusOptions);
        return true;
      },
      move: ({ localX, localY }) => {
        const { width, height } = this.#parts.square;
        const across = progressOf(
          this[NODE].style.direction === 'rtl' ? width - localX : localX,
          0,
          width,
        ).fraction;
        const up = 1 - progressOf(localY, 0, height).fraction;
        const [hue, saturation, brightness] = this.#hsv;
        this.#pick(onHue ? [across * 360, saturation, brightness] : [hue, across * 100, up * 100]);
      },
      end: () => {
        if (this.value !== before) this.edited('change');
      },
    });
    this.addController(drag);
  }
}
