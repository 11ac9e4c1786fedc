import { create, nodeOf, type Style, textChildrenOf } from '../../core/extension.ts';
import { AttributedText, type TextStyle } from '../attributed-text.ts';
import { blocksOfHtml } from '../inline-html.ts';
import { FORMATS, hasFormat } from './formats.ts';

/** A style that remembers which of the author's elements it was read from. */
type SourcedStyle = TextStyle & { readonly source?: number };

/** An element to put around some text: a copy of the author's, or a new one with that tag. */
interface Wrapper {
  readonly model: Element | string;
  readonly resets: readonly (readonly [string, string])[];
}

const sameWrapper = (a: Wrapper, b: Wrapper | undefined): boolean =>
  a.model === b?.model && String(a.resets) === String(b.resets);

/** An element's inline HTML as attributed text, and back. The author's tags and classes are kept. */
export class HtmlContent {
  readonly #host: Element;
  /** For each piece of text that was read, the elements around it from the outside in, and its style. */
  readonly #sources: { path: Element[]; style: TextStyle }[] = [];

  constructor(host: Element) {
    this.#host = host;
  }

  read(): AttributedText {
    const spans = blocksOfHtml(this.#host, this.#around)[0]?.cells[0] ?? [];
    return new AttributedText(
      spans.map(({ text, style = {}, source }) => {
        const path: Element[] = [];
        for (let up = source; up && up !== this.#host; up = up.parentElement ?? undefined)
          path.unshift(up);
        if (!source) return { text };
        return { text, style: { ...style, source: this.#sources.push({ path, style }) - 1 } };
      }),
    );
  }

  write(text: AttributedText): void {
    const content = this.#host.ownerDocument.createDocumentFragment();
    const copied = new Set<Element>();
    const open: { wrapper: Wrapper; element: Element }[] = [];
    for (const run of text.runs()) {
      const wrappers = this.#wrappersOf(run.style);
      const shared = open.findIndex(({ wrapper }, i) => !sameWrapper(wrapper, wrappers[i]));
      if (shared >= 0) open.length = shared;
      for (const wrapper of wrappers.slice(open.length)) {
        const element = elementOf(wrapper, copied);
        (open.at(-1)?.element ?? content).append(element);
        open.push({ wrapper, element });
      }
      const parts = run.text.split(/(\n)/).filter(Boolean);
      (open.at(-1)?.element ?? content).append(
        ...parts.map((part) => (part === '\n' ? create('br') : part)),
      );
    }
    for (const node of textChildrenOf(this.#host)) node.remove();
    this.#host.append(content);
  }

  get #around(): Style {
    return nodeOf(this.#host)!.style;
  }

  #wrappersOf(style: SourcedStyle): Wrapper[] {
    const source = this.#sources[style.source ?? -1] ?? { path: [], style: {} };
    let models: (Element | string)[] = source.path;
    const resets: Wrapper['resets'][number][] = [];
    for (const format of FORMATS) {
      const [was, is] = [source.style, style].map((one) => hasFormat(one, format, this.#around));
      if (is && !was) models = [...models, format.tags[0]];
      if (is || !was) continue;
      const others = models.filter((model) => !format.tags.includes((model as Element).localName));
      if (others.length === models.length || format.showsIn(this.#around))
        resets.push(format.reset);
      models = others;
    }
    if (resets.length && !models.length) models = ['span'];
    return models.map((model) => ({ model, resets }));
  }
}

function elementOf({ model, resets }: Wrapper, copied: Set<Element>): Element {
  const element = typeof model === 'string' ? document.createElement(model) : model.cloneNode();
  const { style } = element as HTMLElement;
  if (typeof model !== 'string') {
    if (copied.has(model)) (element as Element).removeAttribute('id');
    copied.add(model);
  }
  for (const reset of resets) style.setProperty(...reset);
  return element as Element;
}
