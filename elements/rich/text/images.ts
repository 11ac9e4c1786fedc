import type { Block, Span } from '../../../src/rich/blocks.ts';

type Loaded = HTMLImageElement | undefined;

/** The last result for each block, so that it is laid out again only when one of its images changes. */
const resolved = new WeakMap<Block, { sources: string[]; images: Loaded[]; block: Block }>();

function show(span: Span, loaded: Loaded): Span | Span[] {
  if (!span.image || loaded) return { ...span, loaded };
  return span.image.alt ? { text: span.image.alt, style: span.style } : [];
}

/** Gives blocks the images that have loaded, and the alternative text of the others. */
export function withImages(blocks: readonly Block[], load: (src: string) => Loaded): Block[] {
  return blocks.map((block) => {
    const before = resolved.get(block);
    const sources = before?.sources ?? block.cells.flat().flatMap(({ image }) => image?.src ?? []);
    const images = sources.map(load);
    if (before?.images.every((image, i) => image === images[i])) return before.block;
    let next = 0;
    const cells = block.cells.map((spans) =>
      spans.flatMap((span) => show(span, span.image && images[next++])),
    );
    const shown = sources.length ? { ...block, cells } : block;
    resolved.set(block, { sources, images, block: shown });
    return shown;
  });
}
