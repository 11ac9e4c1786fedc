import { isTainted, nameOfImage, type Picture } from '../../primitives/images.ts';
import type { TextPrimitive } from '../../primitives/primitives.ts';
import { Canvas2DRenderer } from '../../render/canvas2d/canvas2d-renderer.ts';
import { SvgRenderer } from '../../render/svg/svg-renderer.ts';
import { type TerminalOptions, TerminalRenderer } from '../../render/terminal/terminal-renderer.ts';
import type { SceneNode } from '../../scene/node.ts';
import { messageOf } from '../../values/messages.ts';
import { embedImage } from './embed-image.ts';
import { fontRules } from './font-rules.ts';
import type { ExportOptions, ImageOptions, SvgFileOptions } from './options.ts';
import { Shot } from './shot.ts';

/** Draws on a fresh canvas, because one that has ever shown a cross-origin image stays tainted. */
export async function exportImage(node: SceneNode, options: ImageOptions = {}): Promise<Blob> {
  const type = options.type?.toLowerCase();
  const isCanvas = node.scene?.root === node;
  const { quality, scale = isCanvas ? undefined : 1 } = options;
  // A JPEG has no alpha, and what is clear would come out black.
  const matte = type === 'image/jpeg' ? 'white' : undefined;
  const shot = await Shot.of(node, { ...options, scale, matte });
  shot.checkPixelCount();
  refuseTainted(shot, assetsIn(shot).images);
  const canvas = shot.draw(new Canvas2DRenderer());
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality));
  if (blob && (!type || blob.type === type)) return blob;
  const problem = `cannot encode ${options.type ?? 'the image'}`;
  throw new DOMException(`<${node.element.localName}> ${problem}`, 'EncodingError');
}

export async function exportSvg(node: SceneNode, options: SvgFileOptions = {}): Promise<string> {
  const { scale = 1, imageUrl, embedFonts, fontUrl } = options;
  const shot = await Shot.of(node, { ...options, scale });
  const { images, texts } = assetsIn(shot);
  const urls = new Map(images.map((image) => [image, imageUrl?.(image)]));
  const embedded = images.filter((image) => !urls.get(image));
  refuseTainted(shot, embedded);
  await Promise.all(embedded.map(async (image) => urls.set(image, await embedImage(image))));
  const renderer = new SvgRenderer({ imageUrl: (image) => urls.get(image) });
  if (embedFonts) {
    renderer.css = await fontRules(texts, shot.document, fontUrl).catch((error: unknown) => {
      throw new DOMException(shot.refusal(messageOf(error)), 'NotReadableError');
    });
  }
  shot.draw(renderer);
  return String(renderer);
}

export async function exportText(
  node: SceneNode,
  options: ExportOptions & TerminalOptions = {},
): Promise<string> {
  const shot = await Shot.of(node, { ...options, scale: 1 });
  refuseTainted(shot, assetsIn(shot).images);
  const renderer = new TerminalRenderer(options);
  shot.draw(renderer);
  return String(renderer);
}

/** Only drawing shows what a batch holds. */
function assetsIn(shot: Shot): { images: Picture[]; texts: TextPrimitive[] } {
  const images = new Set<Picture>();
  const texts: TextPrimitive[] = [];
  shot.draw({
    // Otherwise a masked element would come as one picture, which hides what it uses.
    masks: true,
    draw(primitive) {
      if (primitive.kind === 'image') return images.add(primitive.image);
      if (primitive.kind === 'text') texts.push(primitive);
      for (const paint of [primitive.fill, primitive.stroke?.paint]) {
        if (typeof paint === 'object' && paint?.type === 'pattern') images.add(paint.image);
      }
    },
  });
  return { images: [...images], texts };
}

function refuseTainted(shot: Shot, images: Picture[]): void {
  const names = [...new Set(images.filter(isTainted).map(nameOfImage))].join(', ');
  if (!names) return;
  const advice = 'Serve it with CORS headers and set crossorigin on the element.';
  const message = shot.refusal(`the cross-origin image ${names}. ${advice}`);
  throw new DOMException(message, 'SecurityError');
}
