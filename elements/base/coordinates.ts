import {
  IDENTITY,
  type Matrix,
  multiply,
  type Point,
  untransformPoint,
} from '../../src/core/math/matrix.ts';
import { worldMatrix } from '../../src/core/scene/measure.ts';
import { NODE } from '../../src/core/scene/node.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import type { AttributeHost } from './attribute.ts';

// How the canvas and the elements in it relate their own space to the page's.

/** A point in the window, as a mouse event or a touch has it. */
export interface ClientPoint {
  readonly clientX: number;
  readonly clientY: number;
}

const toDOMMatrix = ({ a, b, c, d, e, f }: Matrix): DOMMatrix => new DOMMatrix([a, b, c, d, e, f]);

/** From an element's space to its canvas's CSS pixels. */
export function canvasMatrixOf(element: AttributeHost): DOMMatrix {
  const stage = stageOf(element);
  stage?.update();
  return toDOMMatrix(stage ? multiply(stage.viewport.toCss, worldMatrix(element[NODE])) : IDENTITY);
}

/** From an element's space to the window. As in SVG it is 2D, and so leaves perspective out. */
export function screenMatrixOf(element: AttributeHost): DOMMatrix {
  const toCanvas = canvasMatrixOf(element);
  return toDOMMatrix(multiply(stageOf(element)?.projection() ?? IDENTITY, toCanvas));
}

export function pointFromClient(element: AttributeHost, x: number | ClientPoint, y = 0): Point {
  if (typeof x === 'object') return pointFromClient(element, x.clientX, x.clientY);
  const stage = stageOf(element);
  stage?.update();
  const inCanvas = stage?.fromClient(x, y) ?? { x, y };
  return untransformPoint(worldMatrix(element[NODE]), inCanvas.x, inCanvas.y);
}
