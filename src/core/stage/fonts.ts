import { type Pending, TIMED_OUT } from '../assets/pending.ts';
import { retryLoad } from '../assets/retry.ts';
import { create } from '../dom/elements.ts';
import { textStyleOf } from '../dom/language.ts';
import { windowOf } from '../dom/realm.ts';
import { GEOMETRY } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import { forgetLineBreaks, loadLineBreaker } from '../text/line-breaker.ts';
import { forgetMeasurements } from '../text/measure.ts';
import { layOutText, type TextBlock, type TextOptions } from '../text/text-block.ts';
import { messageOf } from '../values/messages.ts';

const SAMPLE_LENGTH = 40;
/** Milliseconds after which text that needs the missing line breaker has it asked for again. */
const ASK_AGAIN_AFTER = 30_000;

/** Lays out one canvas's text, and has it laid out again when a font or the line breaker comes. */
export class Fonts {
  /** The nodes that draw text, each with the options that it last gave. */
  readonly users = new Map<SceneNode, TextOptions>();
  readonly #pending: Pending;
  readonly #wake: () => void;
  readonly #sampleHolder: HTMLElement;
  /** Adding a `FontFace` that has already loaded fires no event, but it does resize real text. */
  #samples: ResizeObserver | undefined;
  /** Text is measured, and partly drawn, in the kit's own document, which may not be the canvas's. */
  #faceSets: FontFaceSet[] = [];
  readonly #sampled = new Set<string>();
  #faceCount = 0;
  #stale = false;
  #breakerFailure: string | undefined;
  /** When the line breaker was last asked for, in ms. */
  #breakerAskedAt = 0;
  #connection!: AbortSignal;

  /** `sampleHolder` is an element that is laid out but not seen. */
  constructor(pending: Pending, sampleHolder: HTMLElement, wake: () => void) {
    this.#pending = pending;
    this.#sampleHolder = sampleHolder;
    this.#wake = wake;
  }

  start(signal: AbortSignal): void {
    this.#connection = signal;
    this.#breakerFailure = undefined;
    const view = windowOf(this.#sampleHolder);
    this.#samples = new view.ResizeObserver(() => this.#countFaces());
    this.#faceSets = [...new Set([document.fonts, view.document.fonts])];
    for (const faces of this.#faceSets)
      faces.addEventListener('loadingdone', this.invalidate, { signal });
    // Fonts may have come while no canvas was there to notice.
    this.#stale = true;
  }

  stop(): void {
    this.#samples?.disconnect();
    this.#sampled.clear();
    this.#sampleHolder.replaceChildren();
  }

  readonly invalidate = (): void => {
    this.#stale = true;
    this.#wake();
  };

  /** Marks all text to be laid out again, if anything has come since the last call. */
  poll(thorough: boolean): void {
    if (thorough || this.#stale) this.#countFaces();
    if (!this.#stale) return;
    this.#stale = false;
    forgetMeasurements();
    forgetLineBreaks();
    for (const node of this.users.keys()) node.mark(GEOMETRY);
  }

  layOut(node: SceneNode, content: string, options: TextOptions): TextBlock {
    const block = layOutText(content, { ...textStyleOf(node), ...options.font }, options);
    this.users.set(node, options);
    this.#sample(node.style.fontFamily, block.font, content);
    for (const faces of this.#faceCount ? this.#faceSets : []) {
      if (!faces.check(block.font, content))
        this.#pending.add(faces.load(block.font, content).then(this.invalidate));
    }
    if (!block.unbroken) {
      node.clearFault('wrap');
      return block;
    }
    if (this.#breakerFailure) {
      node.fault('wrap', `cannot wrap, as the line breaker did not load: ${this.#breakerFailure}`);
      if (performance.now() - this.#breakerAskedAt > ASK_AGAIN_AFTER) this.#loadBreaker();
      return block;
    }
    this.#loadBreaker();
    // Showing it unwrapped for a moment would be worse than showing it a moment later.
    return { ...block, lines: [] };
  }

  release(node: SceneNode): void {
    if (this.users.size) this.users.delete(node);
  }

  #loadBreaker(): void {
    const fail = (reason: string): void => {
      if (!this.#breakerFailure) retryLoad(loadLineBreaker, this.invalidate, this.#connection);
      this.#breakerFailure = reason;
      this.invalidate();
    };
    this.#breakerAskedAt = performance.now();
    const loading = loadLineBreaker().then(this.invalidate, (error) => fail(messageOf(error)));
    this.#pending.add(loading, () => fail(TIMED_OUT));
  }

  #countFaces(): void {
    const count = this.#faceSets.reduce((sum, { size }) => sum + size, 0);
    if (this.#faceCount === count) return;
    this.#faceCount = count;
    this.invalidate();
  }

  #sample(family: string, font: string, content: string): void {
    if (this.#sampled.has(family) || !content.trim()) return;
    this.#sampled.add(family);
    const sample = this.#sampleHolder.appendChild(create('div'));
    sample.style.font = font;
    // As generated content it stays out of what tools find when they search the page's text.
    sample.dataset.text = content.trim().slice(0, SAMPLE_LENGTH);
    this.#samples?.observe(sample);
  }
}
