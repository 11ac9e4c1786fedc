import { filtered } from '../render/filter-polyfill.ts';
import { polyfills } from '../text/polyfill-hook.ts';
import type { Stage } from './stage.ts';

type Context = CanvasRenderingContext2D;

const native = CanvasRenderingContext2D.prototype;
const graphemes = new Intl.Segmenter();
/** Spacing would break the joins of these scripts, and cutting them up would lose their order. */
const UNSPACED = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

const polyfilled = new WeakSet<Context>();

/** The stage may have measured and drawn without them, so it does that again. */
export function usePolyfills(stage: Stage): void {
  polyfills.apply = polyfill;
  stage.restyle();
  stage.invalidate();
}

/** Changes only the kit's own contexts, so that the page still sees what the browser has. */
function polyfill(context: Context): void {
  if (polyfilled.has(context)) return;
  polyfilled.add(context);
  if (!Object.hasOwn(native, 'filter')) addFilter(context);
  if (!Object.hasOwn(native, 'letterSpacing')) addLetterSpacing(context);
}

/** A filter is only ever set for one image, which is a layer. */
function addFilter(context: Context): void {
  context.filter = '';
  context.drawImage = (image: CanvasImageSource, ...place: number[]) => {
    const { filter } = context;
    context.filter = '';
    const source = filter ? filtered(image as HTMLCanvasElement, filter) : image;
    Reflect.apply(native.drawImage, context, [source, ...place]);
  };
}

function addLetterSpacing(context: Context): void {
  const measure = (text: string): TextMetrics => native.measureText.call(context, text);
  const spacing = (): number => parseFloat(context.letterSpacing) || 0;
  const lettersOf = (text: string): Intl.SegmentData[] =>
    spacing() && context.direction !== 'rtl' && !UNSPACED.test(text)
      ? [...graphemes.segment(text)]
      : [];

  context.measureText = (text) => {
    const metrics = measure(text);
    const added = lettersOf(text).length * spacing();
    for (const name of added ? (['width', 'actualBoundingBoxRight'] as const) : []) {
      Object.defineProperty(metrics, name, { value: metrics[name] + added });
    }
    return metrics;
  };
  for (const method of ['fillText', 'strokeText'] as const) {
    context[method] = (text, x, y) => {
      const letters = lettersOf(text);
      if (!letters.length) native[method].call(context, text, x, y);
      letters.forEach(({ segment, index }, i) => {
        // Measuring to a letter's end keeps its kerning with the one before.
        const start = measure(text.slice(0, index) + segment).width - measure(segment).width;
        native[method].call(context, segment, x + start + i * spacing(), y);
      });
    };
  }
}
