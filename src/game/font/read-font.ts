import type { Job } from '../assets/cache.ts';
import { type Fields, numberIn, reading } from '../assets/fields.ts';
import { loadImage } from '../assets/loaders.ts';
import type { Bytes } from '../assets/read.ts';
import { cut } from '../atlas/picture.ts';
import { type Page, readPage } from './channels.ts';
import { sharpener } from './distance-field.ts';
import type { BitmapFont, Glyph } from './font.ts';
import { parseFont } from './formats.ts';

/** Reads a BMFont file, as text, XML, JSON or binary. */
export async function readFont(job: Job, bytes: Bytes): Promise<BitmapFont> {
  const { info = {}, common, distanceField, chars, kernings, ...file } = parseFont(bytes);
  if (!common || !chars.length) throw new Error('it is not a BMFont file, or is cut short');
  const range = distanceField && numberIn(distanceField, 'distanceRange', 4);

  const loadPage = async (page: Fields): Promise<[number, Page]> => {
    const image = await job.need(loadImage, page.file ?? '');
    return [numberIn(page, 'id', 0), distanceField ? () => image : readPage(image, info, common)];
  };
  const pages = new Map(await Promise.all(file.pages.map(loadPage)));
  const glyphs = new Map<number, Glyph>();
  for (const char of chars) {
    reading(`char ${char.id}`, () =>
      glyphs.set(numberIn(char, 'id'), readGlyph(char, pages, range)),
    );
  }
  for (const pair of kernings) {
    const [first, second, amount] = ['first', 'second', 'amount'].map((key) => numberIn(pair, key));
    glyphs.get(second)?.kerning.set(first, amount);
  }
  const lineHeight = numberIn(common, 'lineHeight', 32, 0);
  // BMFont writes a negative size for one that is matched to the height of the letters.
  const size = Math.abs(numberIn(info, 'size', 16)) || 16;
  const base = numberIn(common, 'base', lineHeight);
  return { size, lineHeight, base, scalable: !!distanceField, glyphs };
}

/** `range` is that of a distance field. */
function readGlyph(char: Fields, pages: Map<number, Page>, range: number | undefined): Glyph {
  const keys = ['x', 'y', 'width', 'height', 'xoffset', 'yoffset', 'xadvance'];
  const [left, top, width, height, x, y, advance] = keys.map((key) => numberIn(char, key));
  const page = pages.get(numberIn(char, 'page', 0));
  if (!page) throw new Error(`it is on page ${char.page ?? 0}, which the file does not list`);
  const picture = cut(page(Number(char.chnl)), left, top, width, height);
  const pictureAt = range === undefined ? () => picture : sharpener(picture, range);
  return { pictureAt, rect: { x, y, width, height }, advance, kerning: new Map() };
}
