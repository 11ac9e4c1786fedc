import type { Rect } from '../../core/extension.ts';
import type { Job } from '../assets/cache.ts';
import { loadBinary } from '../assets/read.ts';
import type { Picture } from '../atlas/picture.ts';

export interface Glyph {
  /** Its picture, for a number of device pixels to each of the font's. */
  pictureAt(zoom: number): Picture;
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
  /** It is a distance field, so its pictures depend on the zoom. */
  readonly scalable: boolean;
  /** By code point. */
  readonly glyphs: Map<number, Glyph>;
}

export async function loadBitmapFont(job: Job): Promise<BitmapFont> {
  const [bytes, { readFont }] = await Promise.all([loadBinary(job), import('./read-font.ts')]);
  return readFont(job, bytes);
}
