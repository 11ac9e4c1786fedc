import { invert, type Matrix } from '../../src/core/extension.ts';
import { provide } from './provide.ts';

type Coordinates = Partial<Record<'x' | 'y' | 'z' | 'w', number>>;

const AXES = [0, 1, 2, 3];
/** Where `a` to `f` lie among the 16 values, which run down each column in turn. */
const FLAT = { a: 0, b: 1, c: 4, d: 5, e: 12, f: 13 };

/** The identity, but for some values by their index. */
function identityWith(changes: Record<number, number>): Transform {
  return new Transform(Array.from({ length: 16 }, (_, i) => changes[i] ?? Number(i % 5 === 0)));
}

/** The part of `DOMMatrix` that the kit uses. */
export class Transform {
  #values: number[];

  static {
    for (const [name, index] of Object.entries(FLAT)) {
      const get = function (this: Transform): number {
        return this.#values[index];
      };
      Object.defineProperty(this.prototype, name, { get });
    }
  }

  /** CSS text is taken as the identity. */
  constructor(values: readonly number[] | string = '') {
    const [a, b, c, d, e, f] = typeof values === 'string' ? [1, 0, 0, 1, 0, 0] : values;
    const isWhole = typeof values !== 'string' && values.length === 16;
    this.#values = isWhole ? [...values] : [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1];
  }

  static fromMatrix(other: Transform | Matrix): Transform {
    if (other instanceof Transform) return new Transform(other.#values);
    return new Transform([other.a, other.b, other.c, other.d, other.e, other.f]);
  }

  multiplySelf(other: Transform | Matrix): this {
    const [left, right] = [this.#values, Transform.fromMatrix(other).#values];
    this.#values = left.map((_, i) =>
      AXES.reduce((sum, k) => sum + left[4 * k + (i % 4)] * right[i - (i % 4) + k], 0),
    );
    return this;
  }

  translateSelf(x = 0, y = 0, z = 0): this {
    return this.multiplySelf(identityWith({ 12: x, 13: y, 14: z }));
  }

  scaleSelf(x = 1, y = x, z = 1): this {
    return this.multiplySelf(identityWith({ 0: x, 5: y, 10: z }));
  }

  rotateSelf(x: number, y: number, z: number): this {
    return this.#turn(z, 0, 1).#turn(y, 2, 0).#turn(x, 1, 2);
  }

  multiply(other: Transform | Matrix): Transform {
    return Transform.fromMatrix(this).multiplySelf(other);
  }

  translate(x?: number, y?: number): Transform {
    return Transform.fromMatrix(this).translateSelf(x, y);
  }

  scale(x?: number, y?: number): Transform {
    return Transform.fromMatrix(this).scaleSelf(x, y);
  }

  /** Of its 2D part. */
  inverse(): Transform {
    return Transform.fromMatrix(
      invert(this as object as Matrix) ?? new Transform(Array(6).fill(NaN)),
    );
  }

  transformPoint({ x = 0, y = 0, z = 0, w = 1 }: Coordinates): Position {
    const m = this.#values;
    return new Position(...AXES.map((i) => m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i] * w));
  }

  toFloat64Array(): Float64Array {
    return Float64Array.from(this.#values);
  }

  toString(): string {
    return `matrix3d(${this.#values.join(', ')})`;
  }

  /** Turns one axis towards another. */
  #turn(degrees: number, from: number, to: number): this {
    const angle = (degrees * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return this.multiplySelf(
      identityWith({ [5 * from]: cos, [5 * to]: cos, [4 * from + to]: sin, [4 * to + from]: -sin }),
    );
  }
}

/** As `DOMPoint`. */
class Position {
  x: number;
  y: number;
  z: number;
  w: number;

  constructor(x = 0, y = 0, z = 0, w = 1) {
    [this.x, this.y, this.z, this.w] = [x, y, z, w];
  }

  matrixTransform(transform: Transform): Position {
    return transform.transformPoint(this);
  }
}

export function installGeometry(): void {
  provide(globalThis, { DOMMatrix: Transform, DOMPoint: Position });
  provide(Range.prototype, {
    getClientRects: () => [],
    getBoundingClientRect: () => new DOMRect(),
  });
}
