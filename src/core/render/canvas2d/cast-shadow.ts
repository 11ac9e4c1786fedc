import { area, inflate, intersection, roundOut, transformBox } from '../../math/box.ts';
import { matrix, type Matrix, multiply } from '../../math/matrix.ts';
import { BLUR_REACH, type Shadow } from '../../primitives/effects.ts';
import { inkBounds, type PathPrimitive } from '../../primitives/primitives.ts';
import type { LayerPool } from './layer-pool.ts';
import { fillShape, strokeShape } from './marks.ts';
import type { Sheet } from './sheet.ts';

/** A blur with a greater deviation than this, in device pixels, is drawn smaller and enlarged. */
const SHARPEST_ENLARGED = 16;

/** Draws the shadow of a shape that has one flat paint, but not the shape. The shadow is in device pixels. */
export function castShadow(
  sheet: Sheet,
  pool: LayerPool,
  shape: PathPrimitive,
  shadow: Shadow,
  toDevice: Matrix,
): void {
  const { x, y, deviation } = shadow;
  const scale = 2 ** Math.floor(Math.log2(deviation / (SHARPEST_ENLARGED / 2)));
  if (!(scale > 1)) return cast(sheet, shape, shadow, toDevice);

  const moved = multiply(matrix(1, 0, 0, 1, x, y), toDevice);
  const reached = inflate(transformBox(moved, inkBounds(shape)), BLUR_REACH * deviation);
  const shrink = matrix(1 / scale, 0, 0, 1 / scale);
  const bounds = roundOut(inflate(transformBox(shrink, intersection(reached, sheet.bounds)), 1));
  if (!area(bounds)) return;
  const small = pool.take(bounds, false);
  const blur = { ...shadow, x: 0, y: 0, deviation: deviation / scale };
  cast(small, shape, blur, multiply(shrink, moved));
  const [width, height] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY];
  const { context } = sheet;
  context.save();
  context.globalAlpha = 1;
  context.imageSmoothingEnabled = true;
  sheet.setTransform(matrix(scale, 0, 0, scale));
  context.drawImage(small.canvas, 0, 0, width, height, bounds.minX, bounds.minY, width, height);
  sheet.restore();
  pool.give(small);
}

/** The shape itself is drawn to the left of the sheet, and casts its shadow back onto it. */
function cast(sheet: Sheet, shape: PathPrimitive, shadow: Shadow, toDevice: Matrix): void {
  const { context } = sheet;
  const aside = Math.ceil(transformBox(toDevice, inkBounds(shape)).maxX - sheet.bounds.minX) + 2;
  const away = { ...toDevice, e: toDevice.e - aside };
  sheet.setOpacity(1);
  context.shadowOffsetX = shadow.x + aside;
  context.shadowOffsetY = shadow.y;
  context.shadowBlur = 2 * shadow.deviation;
  context.shadowColor = shadow.color;
  try {
    if (shape.fill) {
      sheet.setFill(shape.fill as string);
      fillShape(sheet, shape, away);
    } else {
      context.strokeStyle = shape.stroke!.paint as string;
      strokeShape(sheet, shape, away);
    }
  } finally {
    context.shadowColor = '#0000';
  }
}
