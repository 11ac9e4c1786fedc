import type { Rect } from '../math/box.ts';

export type ImageFit = 'fill' | 'contain' | 'cover' | 'none' | 'scale-down';

/**
 * Centres part of an image in a frame: which of it shows, and where. `null` if none does.
 *
 * @example
 * const [photo, frame] = [rectOutline(0, 0, 200, 100), rectOutline(0, 0, 50, 50)];
 * fitImage(photo, frame, 'cover').source; // { x: 50, y: 0, width: 100, height: 100 }
 */
export function fitImage(
  part: Rect,
  frame: Rect,
  fit: ImageFit,
): { source: Rect; rect: Rect } | null {
  const [across, down] = [frame.width / part.width, frame.height / part.height];
  if (!(across * down > 0 && across * down < Infinity)) return null;
  const uniform = {
    fill: 0,
    contain: Math.min(across, down),
    cover: Math.max(across, down),
    none: 1,
    'scale-down': Math.min(across, down, 1),
  }[fit];
  const [scaleX, scaleY] = [uniform || across, uniform || down];
  const width = Math.min(frame.width, part.width * scaleX);
  const height = Math.min(frame.height, part.height * scaleY);
  return {
    source: centred(part, width / scaleX, height / scaleY),
    rect: centred(frame, width, height),
  };
}

function centred(outer: Rect, width: number, height: number): Rect {
  const [x, y] = [outer.x + (outer.width - width) / 2, outer.y + (outer.height - height) / 2];
  return { x, y, width, height };
}
