import {
  type Box,
  box,
  boxOutline,
  ellipseOutline,
  type ImagePrimitive,
  include,
  type Matrix,
  type Outline,
  outlineBounds,
  type Point,
  rectOfBox,
  type Size,
  transformBox,
  transformOutline,
} from '../../core/extension.ts';
import { hasReached } from '../../motion/timing.ts';
import { alphaAt, type Picture, showPicture } from '../atlas/picture.ts';

/** The custom properties of a map, a layer, a tile or an object. */
export type MapProperties = Readonly<Record<string, unknown>>;

/** Something that a map can show many times. Its own space starts at its top-left. */
export interface Tile extends Size {
  readonly pictures: readonly Picture[];
  /** When each picture ends, in seconds from the start of the animation. */
  readonly ends: readonly number[];
  readonly colliders: readonly Outline[];
  /** Its class, terrain or kind of object. */
  readonly type: string;
  readonly properties: MapProperties;
}

/** A tile in a place. */
export interface Stamp {
  readonly tile: Tile;
  readonly matrix: Matrix;
}

export const tileBox = ({ width, height }: Size): Box => box(0, 0, width, height);

/** Around its picture and its colliders. */
export function tileExtent(tile: Tile): Box {
  return tile.colliders.map(outlineBounds).reduce(include, tileBox(tile));
}

export const isAnimated = ({ ends }: Tile): boolean => ends.length > 1;

export function pictureIndex(tile: Tile, time: number): number {
  if (!isAnimated(tile)) return 0;
  const phase = time % tile.ends.at(-1)!;
  return Math.max(
    0,
    tile.ends.findIndex((end) => !hasReached(phase, end)),
  );
}

export function showTile(tile: Tile, time: number, tint: string | undefined): ImagePrimitive {
  return showPicture(tile.pictures[pictureIndex(tile, time)], rectOfBox(tileBox(tile)), { tint });
}

/** Whether anything shows at a point of its own space. */
export function isOpaqueAt(tile: Tile, time: number, { x, y }: Point): boolean {
  const [across, down] = [x / tile.width, y / tile.height];
  if (!(across >= 0 && across < 1 && down >= 0 && down < 1)) return false;
  const { image, source } = showTile(tile, time, undefined);
  return alphaAt(image, source.x + across * source.width, source.y + down * source.height) > 0;
}

/** Its own colliders; failing those, its whole box if it is solid. */
export function collidersOf({ tile, matrix }: Stamp, solid: boolean): Outline[] {
  const whole = !tile.colliders.length && solid;
  const outlines = whole ? [boxOutline(tileBox(tile))] : tile.colliders;
  return outlines.map((outline) => placeOutline(outline, matrix));
}

/** Rectangles and ellipses stay so while their sides stay upright. */
export function placeOutline(outline: Outline, m: Matrix): Outline {
  const bounds = transformBox(m, outlineBounds(outline));
  if (isUpright(m) && outline.type === 'rect' && !outline.radii) return boxOutline(bounds);
  if (isUpright(m) && outline.type === 'ellipse') {
    const { x, y, width, height } = rectOfBox(bounds);
    return ellipseOutline(x + width / 2, y + height / 2, width / 2, height / 2);
  }
  return transformOutline(outline, m);
}

/** It keeps edges along the axes. */
export const isUpright = ({ a, b, c, d }: Matrix): boolean => !(b || c) || !(a || d);
