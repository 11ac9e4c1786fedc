import { type Box, overlaps, transformBox } from '../../math/box.ts';
import { IDENTITY, invert, type Matrix, multiply } from '../../math/matrix.ts';
import type { Part, TextPrimitive } from '../../primitives/primitives.ts';
import type { Renderer } from '../../primitives/renderer.ts';
import type { Viewport } from '../../render/viewport.ts';
import { worldMatrix } from '../../scene/measure.ts';
import type { SceneNode } from '../../scene/node.ts';

/** A line of text, and the transform from its space to its node's. */
export type DrawnLine = readonly [line: TextPrimitive, transform: Matrix];

const isLine = (part: Part): part is TextPrimitive => part.kind === 'text';

/** The lines among a node's own primitives. */
export function linesOf(node: SceneNode): TextPrimitive[] {
  return node.primitives.filter(isLine);
}

/** The lines that a node draws in view, those inside its batches included. */
export function linesInView(node: SceneNode, viewport: Viewport): DrawnLine[] {
  const toCanvas = worldMatrix(node);
  const toDevice = multiply(viewport.toDevice, toCanvas);
  const [fromCanvas, fromDevice] = [invert(toCanvas), invert(toDevice)];
  if (!fromCanvas || !fromDevice) return [];
  const inView: Box = transformBox(fromCanvas, viewport.visible);
  const lines: DrawnLine[] = [];
  const recorder: Renderer = {
    draw(primitive, transform) {
      if (isLine(primitive)) lines.push([primitive, multiply(fromDevice, transform)]);
    },
  };
  for (const part of node.primitives) {
    if (isLine(part) && overlaps(part.ink, inView)) lines.push([part, IDENTITY]);
    if (part.kind === 'batch' && overlaps(part.bounds, inView))
      node.attempt('could not be rendered', () => part.render(recorder, toDevice, 1, [inView]));
  }
  return lines;
}
