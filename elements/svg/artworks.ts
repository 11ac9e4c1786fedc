import { type Artwork, readArtwork } from '../../src/svg/read.ts';
import { parseSvg } from '../../src/svg/xml.ts';
import { textOf } from './import.ts';

/** Files are read once however many elements show them. This many of the latest are kept. */
const CAPACITY = 500;

const artworks = new Map<string, Promise<Artwork>>();

function once(key: string, read: () => Promise<Artwork>): Promise<Artwork> {
  const artwork = artworks.get(key) ?? read();
  if (!artworks.delete(key)) artwork.catch(() => artworks.delete(key));
  artworks.set(key, artwork);
  if (artworks.size > CAPACITY) artworks.delete(artworks.keys().next().value!);
  return artwork;
}

export function artworkAt(url: string, images: boolean): Promise<Artwork> {
  return once(`${images} ${url}`, async () => {
    // A page's CSP may forbid fetching a data URL, which `toHTML()` writes.
    const embedded = /^data:[^,;]*,(.*)/s.exec(url)?.[1];
    const options = { allowImage: () => images };
    if (embedded)
      return readArtwork(
        parseSvg(embedded.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)),
        options,
      );
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const baseUrl = /^http/.test(response.url) ? response.url : undefined;
    return readArtwork(parseSvg(await textOf(await response.blob())), { ...options, baseUrl });
  });
}

export function artworkOf(markup: string, images: boolean): Promise<Artwork> {
  return once(`${images} ${markup}`, async () =>
    readArtwork(parseSvg(markup), { allowImage: () => images }),
  );
}
