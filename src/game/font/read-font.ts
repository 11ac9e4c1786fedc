import type { Rect } from '../../core/extension.ts';
import type { Job } from '../assets/cache.ts';
import { type Fields, numberIn, within } from '../assets/fields.ts';
import { checkImageSize, loadImage } from '../assets/loaders.ts';
import { decodeText, loadBinary } from '../assets/read.ts';
import { parseAttributes, parseXml, type XmlElement } from '../assets/xml.ts';
import { type Bitmap, blankContext, cut, editPixels, type Picture } from '../atlas/picture.ts';

export interface Glyph {
  readonly picture: Picture;
  /** Where it is drawn, from the pen at the top of the line. */
  readonly rect: Rect;
  readonly advance: number;
  /** By the code point that comes before it. */
  readonly kerning: Map<number, number>;
}

export interface BitmapFont {
  readonly size: number;
  readonly lineHeight: number;
  /** From the top of a line to its baseline. */
  readonly base: number;
  /** By code point. */
  readonly glyphs: Map<number, Glyph>;
}

/** A line of the text format, or an element of the XML one. */
type Entry = Pick<XmlElement, 'tag' | 'attributes'>;

/** A distance field is turned into plain glyphs of this many times its size. */
const FIELD_SCALE = 2;

/** Reads BMFont's XML or text format. */
export async function loadBitmapFont(job: Job): Promise<BitmapFont> {
  const text = decodeText(await loadBinary(job), false);
  const entries = entriesOf(text);
  const all = (name: string): Fields[] =>
    entries.filter(({ tag }) => tag === name).map(({ attributes }) => attributes);
  const [[info = {}], [common], [field]] = ['info', 'common', 'distanceField'].map(all);
  if (!common || !all('char').length) throw new Error('it is not a BMFont file, or is cut short');
  if (numberIn(common, 'packed', 0)) throw new Error('glyphs packed in channels are not supported');
  // Tools miscount, so a shortfall alone proves nothing. The file also has to stop within a line.
  for (const tag of /[\r\n>]\s*$/.test(text.slice(-100)) ? [] : ['char', 'kerning']) {
    const [found, promised] = [all(tag).length, Number(all(`${tag}s`)[0]?.count)];
    if (found < promised - 1) {
      throw new Error(`it is cut short, after ${found} of ${promised} ${tag}s`);
    }
  }

  const readPage = async (page: Fields): Promise<[number, Bitmap]> => {
    const image = await job.need(loadImage, page.file ?? '');
    return [numberIn(page, 'id', 0), field ? fromDistances(image, field) : image];
  };
  const pages = new Map(await Promise.all(all('page').map(readPage)));
  const glyphs = new Map<number, Glyph>();
  for (const char of all('char')) {
    within(`char ${char.id}`, () =>
      glyphs.set(numberIn(char, 'id'), readGlyph(char, pages, field ? FIELD_SCALE : 1)),
    );
  }
  for (const pair of all('kerning')) {
    const [first, second, amount] = ['first', 'second', 'amount'].map((key) => numberIn(pair, key));
    glyphs.get(second)?.kerning.set(first, amount);
  }
  const lineHeight = numberIn(common, 'lineHeight', 32, 0);
  // BMFont writes a negative size for one that is matched to the height of the letters.
  const size = Math.abs(numberIn(info, 'size', 16)) || 16;
  return { size, lineHeight, base: numberIn(common, 'base', lineHeight), glyphs };
}

function entriesOf(text: string): Entry[] {
  if (text.startsWith('BMF'))
    throw new Error('the binary format is not supported; export text or XML');
  const flatten = (element: XmlElement): Entry[] => [element, ...element.children.flatMap(flatten)];
  if (/^\s*</.test(text)) return flatten(parseXml(text));
  return text.split(/[\r\n]+/).map((line) => ({
    tag: /\w*/.exec(line.trim())![0],
    attributes: parseAttributes(line, String),
  }));
}

function readGlyph(char: Fields, pages: Map<number, Bitmap>, scale: number): Glyph {
  const keys = ['x', 'y', 'width', 'height', 'xoffset', 'yoffset', 'xadvance'];
  const [left, top, width, height, x, y, advance] = keys.map((key) => numberIn(char, key));
  const page = pages.get(numberIn(char, 'page', 0));
  if (!page) throw new Error(`it is on page ${char.page ?? 0}, which the file does not list`);
  const picture = cut(page, left * scale, top * scale, width * scale, height * scale);
  return { picture, rect: { x, y, width, height }, advance, kerning: new Map() };
}

/** White glyphs from a page of distances. Those are in its colours, or in its alpha. */
function fromDistances(image: Bitmap, field: Fields): Bitmap {
  const [width, height] = [image.width * FIELD_SCALE, image.height * FIELD_SCALE];
  checkImageSize(width, height);
  const range = numberIn(field, 'distanceRange', 4) * FIELD_SCALE;
  const context = blankContext(width, height);
  context.drawImage(image, 0, 0, width, height);
  return editPixels(context, (pixels, at) => {
    const [r, g, b, alpha] = [pixels[at], pixels[at + 1], pixels[at + 2], pixels[at + 3]];
    const median = Math.max(Math.min(r, g), Math.min(Math.max(r, g), b));
    pixels.fill(255, at, at + 3)[at + 3] = (Math.min(median, alpha) - 127.5) * range + 127.5;
  });
}
