import type { Data } from '../../src/components/definitions.ts';
import type { DrawContext, Drawing } from '../../src/scene/drawing.ts';
import { isShown } from '../../src/scene/measure.ts';
import { NODE } from '../../src/scene/node.ts';
import { type Stage, stageOf } from '../../src/stage/stage.ts';
import { restrict, size } from '../../src/style/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcControl } from './base/control.ts';
import { createNative, prefersReducedMotion } from './base/dom.ts';
import { progressOf } from './skins/common.ts';
import { progressSkin } from './skins/range.ts';

/** Seconds for the indeterminate bar to cross. */
const PERIOD = 1.4;

const measured = { changed: (progress: NcProgress) => progress.valueChanged() };

/**
 * Shows how far a task has come. Its compositions are given `value`, `fraction`, `percent` and
 * `phase`.
 *
 * @tag nc-progress
 * @cssstate indeterminate - It has no value.
 */
export class NcProgress extends NcControl<HTMLProgressElement> {
  /** How much is done. Unset, it shows only that something is going on. */
  @attribute(size, undefined, measured) declare value: number | undefined;
  /** How much there is to do. */
  @attribute(restrict(size, 'a number above 0', (n) => n > 0), 1, measured) declare max: number;

  #phase = 0.5;
  #animation: AbortController | undefined;

  constructor() {
    super(progressSkin, createNative('progress'));
    this.setState('indeterminate', true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#animate(undefined);
  }

  /** @internal */
  valueChanged(): void {
    this.setOnControl('value', this.value?.toString());
    this.control.max = this.max;
    this.setState('indeterminate', this.value === undefined);
  }

  protected get data(): Data {
    return { value: this.value, ...progressOf(this.value ?? 0, 0, this.max), phase: this.#phase };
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

  protected override draw(context: DrawContext): Drawing {
    const moving = this.value === undefined && isShown(this[NODE]) && !prefersReducedMotion();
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
    stage.loop.hold();
    signal.addEventListener('abort', () => stage.loop.release());
    stage.scene.root.element.addEventListener('nc-frame', advance, { signal });
  }
}
