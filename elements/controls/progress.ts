import type { Data } from '../../src/controls/components/definitions.ts';
import { Language } from '../../src/controls/language.ts';
import { localPercent } from '../../src/controls/typed-text.ts';
import {
  amount,
  type DrawContext,
  type Drawing,
  MEASURE,
  type Outline,
  positive,
  prefersReducedMotion,
  SIZING,
  type SizingMode,
  type Stage,
  stageOf,
  windowOf,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcControl } from './base/control.ts';
import { createNative } from './base/native-control.ts';
import { progressOf } from './skins/common.ts';
import { progressSkin } from './skins/range.ts';

/** Seconds for the indeterminate bar to cross. */
const PERIOD = 1.4;

const measured = { changed: (progress: NcProgress) => progress.valueChanged() };

/**
 * Shows how far a task has come. Its compositions are given `value`, `valueText`, `fraction`,
 * `percent` and `phase`.
 *
 * @tag nc-progress
 * @cssstate indeterminate - It has no value.
 */
export class NcProgress extends NcControl<HTMLProgressElement> {
  /** How much is done. Unset, it shows only that something is going on. */
  @attribute(amount, undefined, measured) declare value: number | undefined;
  /** How much there is to do. */
  @attribute(positive, 1, measured) declare max: number;

  readonly #language: Language = new Language(this, () => this.valueChanged());
  /** Its percentage, as its language writes that. */
  #valueText = '';
  #observer: IntersectionObserver | undefined;
  #inView = false;
  #phase = 0.5;
  #animation: AbortController | undefined;

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  constructor() {
    super(progressSkin, createNative('progress'));
    this.setState('indeterminate', true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { IntersectionObserver } = windowOf(this);
    // jsdom has none.
    if (!IntersectionObserver) return;
    // Its real box is cut off by scrollers and hidden with its ancestors, just as its pixels are.
    this.#observer?.disconnect();
    this.#observer = new IntersectionObserver((entries) => {
      this.#inView = entries.at(-1)!.isIntersecting;
      if (this.value === undefined) this.requestUpdate();
    });
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#animate(undefined);
  }

  /** @internal */
  valueChanged(): void {
    this.setOnControl('value', this.value?.toString());
    this.control.max = this.max;
    this.setState('indeterminate', this.value === undefined);
    const { locale } = this.#language;
    const { fraction } = progressOf(this.value ?? 0, 0, this.max);
    this.#valueText = this.value === undefined ? '' : localPercent(fraction, locale);
    this.setOnControl('aria-valuetext', (locale && this.#valueText) || null);
    this.requestUpdate();
  }

  protected get skinData(): Data {
    return {
      value: this.value,
      valueText: this.#valueText,
      ...progressOf(this.value ?? 0, 0, this.max),
      phase: this.#phase,
    };
  }

  protected get formValue(): null {
    return null;
  }

  protected override get defaultCursor(): string {
    return '';
  }

  protected reset(): void {}

  protected override showContent(value: unknown): void {
    this.value = value as number;
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override draw(context: DrawContext): Drawing {
    const moving = this.value === undefined && this.#inView && !prefersReducedMotion();
    if (!moving) this.#phase = 0.5;
    this.#animate(moving ? stageOf(this) : undefined);
    return super.draw(context);
  }

  #animate(stage: Stage | undefined): void {
    if (!!stage === !!this.#animation) return;
    this.#animation?.abort();
    this.#animation = stage && new AbortController();
    if (!stage) return;
    const { signal } = this.#animation!;
    const advance = ({ detail }: HTMLElementEventMap['nc-frame']): void => {
      this.#phase = (detail.time / PERIOD) % 1;
      this.requestUpdate();
    };
    stage.beginAnimation();
    signal.addEventListener('abort', () => stage.endAnimation());
    stage.element.addEventListener('nc-frame', advance, { signal });
  }
}
