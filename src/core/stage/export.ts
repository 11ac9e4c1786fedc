import { boxOutline } from '../geometry/outline.ts';
import { MAX_AREA, MAX_SIDE } from '../limits.ts';
import { boxOfRect, include, type Rect, rectOfBox } from '../math/box.ts';
import { matrix } from '../math/matrix.ts';
import { isTainted, nameOfImage, type Picture } from '../primitives/images.ts';
import type { PathPrimitive } from '../primitives/primitives.ts';
import type { Renderer } from '../primitives/renderer.ts';
import { Canvas2DRenderer } from '../render/canvas2d/canvas2d-renderer.ts';
import { renderScene } from '../render/render-scene.ts';
import { type SvgOptions, SvgRenderer } from '../render/svg/svg-renderer.ts';
import { type TerminalOptions, TerminalRenderer } from '../render/terminal/terminal-renderer.ts';
import { greatestPixelRatio, scaleSize, type Viewport } from '../render/viewport.ts';
import { quote } from '../values/messages.ts';
import type { Stage } from './stage.ts';

export interface ExportOptions {
  /** The part to export, in logical pixels. It can lie outside the view, which is the default. */
  readonly region?: Rect;
}

export interface ImageOptions extends ExportOptions {
  /** A MIME type. The default is `image/png`. */
  readonly type?: string;
  /** From 0 to 1, for lossy types. */
  readonly quality?: number;
  /** Image pixels for each logical pixel. The default gives as many as are on screen. */
  readonly scale?: number;
}

/** Draws on a fresh canvas, because one that has ever shown a cross-origin image stays tainted. */
export async function exportImage(stage: Stage, options: ImageOptions = {}): Promise<Blob> {
  await settle(stage);
  const { viewport } = stage;
  const { type, quality, region, scale = region && viewport.toDevice.a } = options;
  const view = scale === undefined ? viewport : viewOf(stage, region, scale);
  if (scale !== undefined && !(scale > 0 && greatestPixelRatio(view.device) >= 1)) {
    const most = `${MAX_SIDE} pixels a side and ${MAX_AREA} in all`;
    throw new RangeError(`<nc-canvas> cannot export at scale ${quote(scale)}: at most ${most}`);
  }
  refuseTainted(imagesIn(stage, view));
  const canvas = draw(stage, view, new Canvas2DRenderer());
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality));
  if (blob && (!type || blob.type === type.toLowerCase())) return blob;
  throw new DOMException(`<nc-canvas> cannot encode ${type ?? 'the image'}`, 'EncodingError');
}

export async function exportSvg(
  stage: Stage,
  { region, imageUrl }: ExportOptions & SvgOptions = {},
): Promise<string> {
  await settle(stage);
  const view = viewOf(stage, region);
  const urls = new Map(imagesIn(stage, view).map((image) => [image, imageUrl?.(image)]));
  const embedded = [...urls.keys()].filter((image) => !urls.get(image));
  refuseTainted(embedded);
  await Promise.all(embedded.map(async (image) => urls.set(image, await originalOf(image))));
  return write(stage, view, new SvgRenderer({ imageUrl: (image) => urls.get(image) }));
}

export async function exportText(
  stage: Stage,
  options: ExportOptions & TerminalOptions = {},
): Promise<string> {
  await settle(stage);
  const view = viewOf(stage, options.region);
  refuseTainted(imagesIn(stage, view));
  return write(stage, view, new TerminalRenderer(options));
}

async function settle(stage: Stage): Promise<void> {
  await stage.settled();
  if (!stage.element.isConnected) {
    throw new DOMException('<nc-canvas> must be in a document to export', 'InvalidStateError');
  }
}

function viewOf({ viewport }: Stage, region?: Rect, scale = 1): Viewport {
  const rect = region ?? rectOfBox(viewport.visible);
  const { x, y, width, height } = rect;
  if (![x, y, width, height].every(Number.isFinite) || width <= 0 || height <= 0) {
    const expected = 'x, y, and a width and height above 0';
    const given = quote([x, y, width, height].map(quote).join(' '));
    throw new RangeError(`<nc-canvas> cannot export the region "${given}"; expected ${expected}`);
  }
  return {
    ...viewport,
    device: scaleSize(rect, scale),
    toDevice: matrix(scale, 0, 0, scale, -x * scale, -y * scale),
    visible: boxOfRect(rect),
    letterboxed: false,
  };
}

/** A canvas has no pixels until something asks for its context, so any size is free. */
function draw(stage: Stage, view: Viewport, renderer: Renderer): HTMLCanvasElement {
  stage.update();
  const { scene, pixelated } = stage;
  const canvas = document.createElement('canvas');
  // The background ends where the view does, and a region may not.
  const { primitives } = scene.root;
  const outline = boxOutline(include({ ...view.visible }, stage.viewport.covered));
  scene.root.primitives = primitives.map((paper) => ({ ...(paper as PathPrimitive), outline }));
  try {
    renderScene(scene, renderer, view, { canvas, pixelated, regions: null });
  } finally {
    scene.root.primitives = primitives;
  }
  return canvas;
}

function write(stage: Stage, view: Viewport, renderer: Renderer): string {
  draw(stage, view, renderer);
  return String(renderer);
}

/** Only drawing shows what a batch holds. */
function imagesIn(stage: Stage, view: Viewport): Picture[] {
  const images = new Set<Picture>();
  draw(stage, view, {
    draw(primitive) {
      if (primitive.kind === 'image') return images.add(primitive.image);
      for (const paint of [primitive.fill, primitive.stroke?.paint]) {
        if (typeof paint === 'object' && paint?.type === 'pattern') images.add(paint.image);
      }
    },
  });
  return [...images];
}

function refuseTainted(images: Picture[]): void {
  const names = images.filter(isTainted).map(nameOfImage);
  if (!names.length) return;
  const advice = 'Serve it with CORS headers and set crossorigin on the element.';
  throw new DOMException(
    `<nc-canvas> cannot export the cross-origin image ${[...new Set(names)].join(', ')}. ${advice}`,
    'SecurityError',
  );
}

/** A data URL of the image's own file, where a PNG of it would lose vectors or be far larger. */
async function originalOf(image: Picture): Promise<string | undefined> {
  const { src = '' } = image as HTMLImageElement;
  if (src.startsWith('data:')) return src;
  if (!/\.(?:svg|jpe?g)\b/i.test(src)) return;
  const response = await fetch(src, { cache: 'force-cache' }).catch(() => undefined);
  const file = await response?.blob().catch(() => undefined);
  if (!file?.type.startsWith('image/')) return;
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve((reader.result as string | null) ?? undefined);
    reader.readAsDataURL(file);
  });
}
