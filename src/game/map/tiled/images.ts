import type { Job } from '../../assets/cache.ts';
import type { Fields } from '../../assets/fields.ts';
import { loadImage } from '../../assets/loaders.ts';
import { type Bitmap, blankContext, editPixels } from '../../atlas/picture.ts';
import { colorIn } from './values.ts';

/** The image that some fields name, with its transparent colour taken out. */
export async function imageIn(job: Job, fields: Fields, base: string): Promise<Bitmap> {
  const key = colorIn(fields, 'transparentcolor');
  const image = await job.need(loadImage, fields.image, base);
  if (!key || !image.width) return image;
  // The key is a colour as the file stores it, before any gamma or profile.
  const stored = await createImageBitmap(image, { colorSpaceConversion: 'none' });
  const context = blankContext(image.width, image.height);
  context.drawImage(stored, 0, 0);
  stored.close();
  return editPixels(context, (pixels, at) => {
    if (key.every((level, i) => pixels[at + i] === level)) pixels[at + 3] = 0;
  });
}
