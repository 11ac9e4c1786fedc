/** One hold on an image that the whole page shares. */
export interface ImageHold {
  /** It has loaded, or will fire `load` or `error`. */
  readonly image: HTMLImageElement;
  /** Call it once. A load that nothing else holds is aborted. */
  release(): void;
}

const pool = new Map<string, { image: HTMLImageElement; holds: number }>();

export const hasLoaded = (image?: HTMLImageElement): boolean =>
  !!image?.complete && image.naturalWidth > 0;

/**
 * Requests an image, unless something on the page holds it and `fresh` is not set.
 *
 * @example
 * const { image, release } = holdImage('tiles.png');
 * await image.decode().finally(release);
 */
export function holdImage(src: string, crossOrigin?: string, fresh?: boolean): ImageHold {
  const url = URL.canParse(src, document.baseURI) ? new URL(src, document.baseURI).href : src;
  // A copy that has come with CORS serves those that need none too.
  const withCors = `anonymous ${url}`;
  const key =
    !crossOrigin && hasLoaded(pool.get(withCors)?.image) ? withCors : `${crossOrigin} ${url}`;
  let entry = pool.get(key)!;
  if (!entry || (!hasLoaded(entry.image) && (fresh || entry.image.complete))) {
    const image = Object.assign(new Image(), { crossOrigin: crossOrigin ?? null, src });
    pool.set(key, (entry = { image, holds: 0 }));
  }
  const { image } = entry;
  entry.holds++;
  return {
    image,
    release() {
      if (--entry.holds) return;
      if (pool.get(key) === entry) pool.delete(key);
      if (!image.complete) image.removeAttribute('src');
    },
  };
}
