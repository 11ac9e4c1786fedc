import { copyImage, filesOfImages, type Picture } from '../../primitives/images.ts';
import { dataUrlOf, fetchAgain } from './data-url.ts';

/** A PNG of these would lose vectors, or be far larger. */
const WORTH_KEEPING = /^(?:blob:|data:image\/(?:svg|jpeg))|\.(?:svg|jpe?g)\b/i;
/** How many bytes at the start of a JPEG are searched for its Exif data. */
const HEAD = 65536;
const JPEG_QUALITY = 0.95;

/** A data URL of an image, as PNG, JPEG or SVG, which are all that every reader of SVG knows. */
export async function embedImage(image: Picture): Promise<string> {
  const { currentSrc: src = '' } = image as HTMLImageElement;
  if (/^data:image\/(?:png|svg)/.test(src)) return src;
  const file =
    filesOfImages.get(image) ?? (WORTH_KEEPING.test(src) ? await fetchAgain(src) : undefined);
  if (file?.type.startsWith('image/svg')) return dataUrlOf(file);
  if (file?.type !== 'image/jpeg') return copyImage(image).canvas.toDataURL();
  // Browsers turn a photo as its Exif data says, and other readers do not.
  const hasExif = (await file.slice(0, HEAD).text()).includes('Exif\0\0');
  return hasExif ? copyImage(image).canvas.toDataURL(file.type, JPEG_QUALITY) : dataUrlOf(file);
}
