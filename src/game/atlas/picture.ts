import {
  channelsOf,
  create,
  type ImagePrimitive,
  type Rect,
  type Size,
} from '../../core/extension.ts';

export type Bitmap = ImagePrimitive['image'];

/** A picture as it is packed in an image. Its size is that before any trimming. */
export interface Picture extends Size {
  readonly image: Bitmap;
  readonly source: Rect;
  /** Where the source lies in the picture, if that is trimmed or turned. */
  readonly inset?: Rect;
  /** The source is a quarter turn clockwise from upright. */
  readonly turned?: boolean;
}

/** How a picture is to differ from what is packed. */
export interface Look {
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  /** A plain CSS colour that every pixel is multiplied by. */
  readonly tint?: string;
}

/** An animated tint makes endless looks. */
const MAX_LOOKS = 16;

const unpacked = new WeakMap<Picture, Map<string, HTMLCanvasElement>>();

/** A part of an image; by default all of it. Throws if the image does not hold that part. */
export function cut(
  image: Bitmap,
  x = 0,
  y = 0,
  width = image.width,
  height = image.height,
): Picture {
  if (Math.min(x, y, width, height) < 0 || x + width > image.width || y + height > image.height) {
    const whole = `${image.width}×${image.height}`;
    throw new Error(`${width}×${height} at ${x}, ${y} is outside the image, which is ${whole}`);
  }
  return { image, source: { x, y, width, height }, width, height };
}

/** The primitive that shows a picture in `rect`. All but plain ones are unpacked, once each. */
export function showPicture(picture: Picture, rect: Rect, look: Look = {}): ImagePrimitive {
  const { image, source, width, height } = picture;
  const { flipX, flipY, tint } = look;
  if (!(picture.inset || flipX || flipY || tint)) return { kind: 'image', image, source, rect };
  const key = `${flipX}${flipY}${tint}`;
  let looks = unpacked.get(picture);
  if (!looks?.has(key)) {
    if (!looks || looks.size >= MAX_LOOKS) unpacked.set(picture, (looks = new Map()));
    looks.set(key, unpack(picture, look));
  }
  return { kind: 'image', image: looks.get(key)!, source: { x: 0, y: 0, width, height }, rect };
}

function unpack(picture: Picture, { flipX, flipY, tint }: Look): HTMLCanvasElement {
  const { image, source, inset, width, height } = picture;
  const context = blankContext(width, height);
  context.setTransform(flipX ? -1 : 1, 0, 0, flipY ? -1 : 1, flipX ? width : 0, flipY ? height : 0);
  if (inset) context.translate(inset.x, inset.y);
  if (picture.turned) context.transform(0, -1, 1, 0, 0, inset!.height);
  context.beginPath();
  context.rect(0, 0, source.width, source.height);
  context.clip();
  context.drawImage(image, -source.x, -source.y, image.width, image.height);
  if (!tint) return context.canvas;
  // The canvas's own `multiply` would leave a fringe of the tint on translucent edges.
  const [red, green, blue, alpha] = channelsOf(tint);
  const factors = [red / 255, green / 255, blue / 255, alpha];
  return editPixels(context, (pixels, at) => {
    for (let i = 0; i < 4; i++) pixels[at + i] *= factors[i];
  });
}

export function blankContext(width: number, height: number): CanvasRenderingContext2D {
  const size = { width: Math.ceil(width) || 1, height: Math.ceil(height) || 1 };
  return Object.assign(create('canvas'), size).getContext('2d')!;
}

let probe: CanvasRenderingContext2D | undefined;

/** How opaque one pixel of an image is, from 0 to 255. */
export function alphaAt(image: Bitmap, x: number, y: number): number {
  probe ??= create('canvas').getContext('2d', { willReadFrequently: true })!;
  probe.clearRect(0, 0, 1, 1);
  probe.drawImage(image, Math.floor(x), Math.floor(y), 1, 1, 0, 0, 1, 1);
  return probe.getImageData(0, 0, 1, 1).data[3];
}

/** Calls `edit` with the place of each pixel's four bytes. */
export function editPixels(
  context: CanvasRenderingContext2D,
  edit: (pixels: Uint8ClampedArray, at: number) => void,
): HTMLCanvasElement {
  const { canvas } = context;
  const imageData = context.getImageData(0, 0, canvas.width, canvas.height);
  const { data } = imageData;
  for (let at = 0; at < data.length; at += 4) edit(data, at);
  context.putImageData(imageData, 0, 0);
  return canvas;
}
