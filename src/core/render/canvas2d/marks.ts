import { rectOutline } from '../../geometry/outline.ts';
import { applyPen } from '../../geometry/stroke.ts';
import { toPath2D, trace } from '../../geometry/trace.ts';
import type { Matrix } from '../../math/matrix.ts';
import type {
  ImagePrimitive,
  PathPrimitive,
  Stroke,
  TextPrimitive,
} from '../../primitives/primitives.ts';
import { applyFont } from '../../text/measure.ts';
import type { Sheet } from './sheet.ts';

/** Each of these makes one mark on a sheet, in the fill or stroke style that the sheet has. */

export function fillShape(sheet: Sheet, shape: PathPrimitive | TextPrimitive, m: Matrix): void {
  const { context } = sheet;
  if (shape.kind === 'text') {
    prepareText(sheet, shape, m);
    return context.fillText(shape.text, shape.x, shape.y);
  }
  const { outline } = shape;
  if (outline.type === 'path') {
    sheet.setTransform(m);
    return context.fill(toPath2D(outline), shape.fillRule);
  }
  // Upright shapes in a flat colour share one transform, and are moved by their coordinates.
  const upright = !m.b && !m.c && m.a && m.d && typeof shape.fill === 'string';
  const dx = upright ? m.e / m.a : 0;
  const dy = upright ? m.f / m.d : 0;
  if (upright) sheet.setScale(m.a, m.d);
  else sheet.setTransform(m);
  if (outline.type === 'rect' && !outline.radii) {
    context.fillRect(outline.x + dx, outline.y + dy, outline.width, outline.height);
  } else {
    context.beginPath();
    trace(context, outline, dx, dy);
    context.fill();
  }
}

export function strokeShape(sheet: Sheet, shape: PathPrimitive | TextPrimitive, m: Matrix): void {
  const { context } = sheet;
  applyPen(context, shape.stroke as Stroke);
  if (shape.kind === 'text') {
    prepareText(sheet, shape, m);
    context.strokeText(shape.text, shape.x, shape.y);
  } else {
    sheet.setTransform(m);
    context.stroke(toPath2D(shape.outline));
  }
}

export function drawImage(sheet: Sheet, { image, source, rect }: ImagePrimitive, m: Matrix): void {
  const { x, y, width, height } = rect;
  const { context } = sheet;
  sheet.setTransform(m);
  const { naturalWidth, naturalHeight } = image as HTMLImageElement;
  if (naturalWidth !== 300 && naturalHeight !== 150) {
    return context.drawImage(
      image,
      source.x,
      source.y,
      source.width,
      source.height,
      x,
      y,
      width,
      height,
    );
  }
  // That is the size given to an SVG without one, of which a canvas cannot draw a part.
  const [across, down] = [width / source.width, height / source.height];
  context.save();
  context.clip(toPath2D(rectOutline(x, y, width, height)));
  context.drawImage(
    image,
    x - source.x * across,
    y - source.y * down,
    naturalWidth * across,
    naturalHeight * down,
  );
  context.restore();
}

function prepareText(sheet: Sheet, text: TextPrimitive, m: Matrix): void {
  sheet.setTransform(m);
  applyFont(sheet.context, text, sheet.font);
  sheet.font = text;
}
