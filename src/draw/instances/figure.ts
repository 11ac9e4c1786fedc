import {
  box,
  type Box,
  inflate,
  matrix,
  type Matrix,
  type Point,
  quote,
  RADIANS_PER_DEGREE,
  type Size,
  transformBox,
  untransformPoint,
} from '../../core/extension.ts';
import { type Instance, type InstanceShape, SHAPES } from './data.ts';

/** What items get from their element. */
export interface Defaults {
  readonly shape: InstanceShape;
  /** The side of a rect, and the diameter of a circle. */
  readonly size: number;
  /** The size of a sprite. */
  readonly frame: Size;
}

const LARGEST = 1e15;

const isNumber = (value: unknown, least = -LARGEST): boolean =>
  typeof value === 'number' && value >= least && value <= LARGEST;

/** An item's geometry. One figure is loaded with item after item, so that none needs an object. */
export class Figure {
  shape: InstanceShape = 'rect';
  x = 0;
  y = 0;
  /** A circle's is its diameter. */
  width = 0;
  height = 0;
  rotation = 0;
  opacity = 1;
  readonly #defaults: Defaults;

  constructor(defaults: Defaults) {
    this.#defaults = defaults;
  }

  /** Returns whether there is anything to draw. */
  load(item: Instance | undefined): boolean {
    if (!item) return false;
    const { size, frame } = this.#defaults;
    const { x, y, radius } = item;
    const given = item.shape ?? this.#defaults.shape;
    const shape = typeof given === 'number' ? SHAPES[given] : given;
    const round = shape === 'circle';
    const sprite = shape === 'sprite';
    if (!round && !sprite && shape !== 'rect') return false;
    const width = round ? (radius ?? size / 2) : (item.width ?? (sprite ? frame.width : size));
    const height = round ? width : (item.height ?? (sprite ? frame.height : size));
    const rotation = item.rotation ?? 0;
    const opacity = item.opacity ?? 1;
    if (!(isNumber(x) && isNumber(y) && isNumber(rotation) && isNumber(opacity))) return false;
    if (!(isNumber(width, Number.MIN_VALUE) && isNumber(height, Number.MIN_VALUE))) return false;
    this.shape = shape;
    this.x = x;
    this.y = y;
    this.width = round ? 2 * width : width;
    this.height = round ? 2 * height : height;
    this.rotation = round ? 0 : rotation;
    this.opacity = Math.min(opacity, 1);
    return true;
  }

  /** From the space of its outline to the element's. */
  get turn(): Matrix {
    const { x, y } = this;
    const cos = Math.cos(this.rotation * RADIANS_PER_DEGREE);
    const sin = Math.sin(this.rotation * RADIANS_PER_DEGREE);
    return matrix(cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y);
  }

  /** Its box in the element's space, without any stroke. */
  bounds(out: Box = box()): Box {
    const inset = this.shape === 'circle' ? this.width / 2 : 0;
    out.minX = this.x - inset;
    out.minY = this.y - inset;
    out.maxX = out.minX + this.width;
    out.maxY = out.minY + this.height;
    return this.rotation ? transformBox(this.turn, out, out) : out;
  }

  /** Whether a point is on it, on a stroke that reaches `edge` out, or within `slack` of those. */
  contains(point: Point, edge: number, slack: number): boolean {
    const { x, y } = this.rotation ? untransformPoint(this.turn, point.x, point.y) : point;
    const { width, height, shape } = this;
    if (shape === 'circle') return Math.hypot(x - this.x, y - this.y) <= width / 2 + edge + slack;
    const own = box(this.x, this.y, this.x + width, this.y + height);
    const { minX, minY, maxX, maxY } = inflate(own, shape === 'rect' ? edge : 0);
    return Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY)) <= slack;
  }
}

/** What is wrong with an item that cannot be loaded. One with no size is only left out. */
export function problemOf(item: Instance | undefined): string | undefined {
  if (!item || typeof item !== 'object') return 'is no object';
  const { shape } = item;
  if (!SHAPES.includes((typeof shape === 'number' ? SHAPES[shape] : (shape ?? 'rect')) as never)) {
    return `has shape ${quote(shape)}; expected one of ${SHAPES.join(', ')}`;
  }
  for (const field of ['x', 'y', 'rotation', 'opacity', 'width', 'height', 'radius'] as const) {
    const isSize = /^(?:width|height|radius)$/.test(field);
    const value = item[field] ?? (field.length > 1 ? 0 : undefined);
    if (!isNumber(value, isSize ? 0 : undefined)) {
      return `has ${field} ${quote(value)}; expected a number${isSize ? ' of 0 or more' : ''}`;
    }
  }
}
