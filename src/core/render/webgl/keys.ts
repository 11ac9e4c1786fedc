// Names for things to draw, such that those which look alike share their pixels.
import { isElement } from '../../dom/realm.ts';
import type { Matrix } from '../../math/matrix.ts';
import { memoize } from '../../memoize.ts';
import { isTainted, nameOfImage, type Picture, changedPictures } from '../../primitives/images.ts';

/** A longer list is known by its identity, not by what it holds. */
const MAX_LIST = 64;
/** Places within a device pixel that get pixels of their own, along each axis. */
const PHASES = 4;

let count = 0;
const ids = new WeakMap<object, number>();
const idOfText = memoize(() => ++count);

/** A number for plain data or an image. It refuses images that would taint a texture. */
export function idOf(value: object): number {
  let id = ids.get(value);
  if (!changedPictures.delete(value) && id) return id;
  if (isElement(value) && isTainted(value as Picture)) {
    const name = nameOfImage(value as Picture);
    throw new Error(`WebGL cannot draw the cross-origin image ${name} without CORS`);
  }
  const isBulky = (part: unknown): part is object =>
    isElement(part) || (Array.isArray(part) && part.length > MAX_LIST);
  id = isBulky(value)
    ? ++count
    : idOfText(JSON.stringify(value, (_, part: unknown) => (isBulky(part) ? idOf(part) : part)));
  ids.set(value, id);
  return id;
}

/** Names a transform that is followed by a move. Rounding hides the noise of arithmetic. */
export function matrixKey({ a, b, c, d, e, f }: Matrix, dx: number, dy: number): string {
  const round = (value: number): number => Math.round(value * 65536);
  return ` ${round(a)} ${round(b)} ${round(c)} ${round(d)} ${round(e + dx)} ${round(f + dy)} `;
}

/** The move that takes a coordinate to the nearest of the places that get pixels. */
export const toPhase = (at: number): number => Math.round(at * PHASES) / PHASES - at;
