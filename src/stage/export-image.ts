import { limits } from '../limits.ts';
import { matrix, multiply } from '../math/matrix.ts';
import { Canvas2DRenderer } from '../render/canvas2d/canvas2d-renderer.ts';
import type { Part } from '../render/primitives.ts';
import { renderScene } from '../render/render-scene.ts';
import { forEachNode, type Scene } from '../scene/scene.ts';
import { quote } from '../style/faults.ts';
import { greatestPixelRatio, scaleSize, type Viewport } from './viewport.ts';

export interface ImageOptions {
  /** A MIME type. The default is `image/png`. */
  readonly type?: string;
  /** From 0 to 1, for lossy types. */
  readonly quality?: number;
  /** Image pixels for each logical pixel. The default gives the pixels that are on screen. */
  readonly scale?: number;
}

/** Draws on a fresh canvas, because one that has ever shown a cross-origin image stays tainted. */
export async function exportImage(
  scene: Scene,
  viewport: Viewport,
  pixelated: boolean,
  { type, quality, scale }: ImageOptions,
): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const scaled = scale === undefined ? viewport : rescale(viewport, scale);
  renderScene(scene, new Canvas2DRenderer(), scaled, { canvas, pixelated, regions: null });
  if (isTainted(canvas)) {
    const names = taintingImages(scene).map((url) => `"${url}"`);
    const advice = 'Serve it with CORS headers and set crossorigin on the element.';
    throw new DOMException(
      `<nc-canvas> cannot export the cross-origin image ${names.join(', ')}. ${advice}`,
      'SecurityError',
    );
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality));
  if (blob && (!type || blob.type === type.toLowerCase())) return blob;
  throw new DOMException(`<nc-canvas> cannot encode ${type ?? 'the image'}`, 'EncodingError');
}

function rescale(viewport: Viewport, scale: number): Viewport {
  const { visible } = viewport;
  const size = { width: visible.maxX - visible.minX, height: visible.maxY - visible.minY };
  if (!(scale > 0 && scale <= greatestPixelRatio(size))) {
    const most = `${limits.canvasSide} pixels a side and ${limits.canvasArea} in all`;
    throw new RangeError(`<nc-canvas> cannot export at scale ${quote(scale)}: at most ${most}`);
  }
  const toCorner = matrix(1, 0, 0, 1, -visible.minX, -visible.minY);
  const toDevice = multiply(matrix(scale, 0, 0, scale), toCorner);
  return { ...viewport, device: scaleSize(size, scale), toDevice, letterboxed: false };
}

function isTainted(canvas: HTMLCanvasElement): boolean {
  try {
    return !canvas.getContext('2d')!.getImageData(0, 0, 1, 1);
  } catch {
    return true;
  }
}

function taintingImages(scene: Scene): string[] {
  const images = new Set<HTMLImageElement>();
  forEachNode(scene.root, ({ primitives }) => {
    for (const image of primitives.flatMap(imagesOf)) images.add(image);
  });
  const taints = (image: HTMLImageElement): boolean => {
    const canvas = document.createElement('canvas');
    canvas.getContext('2d')!.drawImage(image, 0, 0, 1, 1);
    return isTainted(canvas);
  };
  return [...images].filter(taints).map(({ src }) => src);
}

function imagesOf(primitive: Part): HTMLImageElement[] {
  if (primitive.kind === 'batch') return [];
  if (primitive.kind === 'image') return [primitive.image as HTMLImageElement];
  return [primitive.fill, primitive.stroke?.paint].flatMap((paint) =>
    typeof paint === 'object' && paint?.type === 'pattern' ? paint.image : [],
  );
}
