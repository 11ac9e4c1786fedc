import { hasLoaded, holdImage } from '../../assets/image-pool.ts';
import { toMarkup } from '../../dom/markup.ts';
import { dataUrlOf, fetchAgain } from './data-url.ts';
import { embedImage } from './embed-image.ts';

/** A `blob:` URL that is a whole value, or the argument of `url()`. */
const BLOB_URL = /^blob:\S+$|(?<=url\(\s*["']?)blob:[^\s"')]+/g;
/** Their values are words, or the app's own. */
const PLAIN_TEXT = /^(?:value|alt|title|label|placeholder|aria-.*|data-.*)$/;

/** Markup in which the files of `blob:` URLs, which end with the page, are data URLs. */
export async function toMarkupWithFiles(root: HTMLElement): Promise<string> {
  const embedded = new Map<string, string>();
  // The scene can change while files are read, so it is written again until it needs no more.
  for (;;) {
    const missing = new Set<string>();
    const embed = (url: string): string => embedded.get(url) ?? (missing.add(url), url);
    const markup = toMarkup(root, false, (name, value) =>
      PLAIN_TEXT.test(name) ? value : value.replace(BLOB_URL, embed),
    );
    if (!missing.size) return markup;
    await Promise.all([...missing].map(async (url) => embedded.set(url, await read(url, root))));
  }
}

async function read(url: string, root: HTMLElement): Promise<string> {
  const file = await fetchAgain(url);
  if (file) return dataUrlOf(file);
  // A URL is often revoked once its image has loaded.
  const { image, release } = holdImage(url);
  try {
    if (hasLoaded(image)) return await embedImage(image);
  } finally {
    release();
  }
  const message = `<${root.localName}> cannot embed "${url}", which has been revoked`;
  throw new DOMException(message, 'NotReadableError');
}
