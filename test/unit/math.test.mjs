import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { box, intersection, isEmpty, overlaps, transformBox } from '../../src/core/math/box.ts';
import {
  IDENTITY,
  invert,
  matrix,
  multiply,
  scaleRangeOf,
  transformPoint,
  untransformPoint,
} from '../../src/core/math/matrix.ts';
import { poseMatrix } from '../../src/core/math/pose.ts';
import { assertClose, between, boxes, check } from './support.mjs';

const matrices = fc
  .array(between(-4, 4), { minLength: 6, maxLength: 6 })
  .map((values) => matrix(...values))
  .filter(({ a, b, c, d }) => Math.abs(a * d - b * c) > 0.1);
const coordinate = between(-100, 100);

describe('matrices', () => {
  it('multiply so that the inner one applies first, also in place', () => {
    check(matrices, matrices, coordinate, coordinate, (outer, inner, x, y) => {
      const halfway = transformPoint(inner, x, y);
      const expected = transformPoint(outer, halfway.x, halfway.y);
      assertClose(transformPoint(multiply(outer, inner), x, y), expected);
      const target = { ...inner };
      assertClose(transformPoint(multiply(outer, target, target), x, y), expected);
    });
  });

  it('are undone by their inverse', () => {
    check(matrices, coordinate, coordinate, (m, x, y) => {
      assertClose(multiply(invert(m), m), IDENTITY);
      const moved = transformPoint(m, x, y);
      assertClose(untransformPoint(m, moved.x, moved.y), { x, y });
    });
    assert.equal(invert(matrix(1, 2, 2, 4)), null);
  });

  it('stretch a unit circle between the two factors that they report', () => {
    check(matrices, (m) => {
      const lengths = Array.from({ length: 3600 }, (_, i) => {
        const [x, y] = [Math.cos((i * Math.PI) / 3600), Math.sin((i * Math.PI) / 3600)];
        return Math.hypot(m.a * x + m.c * y, m.b * x + m.d * y);
      });
      assertClose(scaleRangeOf(m), [Math.min(...lengths), Math.max(...lengths)], 0.002);
    });
  });

  it('come from a pose as translate, rotate, scale and skew', () => {
    const factor = between(-3, 3);
    const slant = between(-60, 60);
    const poses = fc.record({
      x: coordinate,
      y: coordinate,
      rotation: between(-360, 360),
      scale: factor,
      scaleX: factor,
      scaleY: factor,
      skewX: slant,
      skewY: slant,
    });
    const radians = (degrees) => (degrees * Math.PI) / 180;
    check(poses, (pose) => {
      const [cos, sin] = [Math.cos(radians(pose.rotation)), Math.sin(radians(pose.rotation))];
      const steps = [
        matrix(1, 0, 0, 1, pose.x, pose.y),
        matrix(cos, sin, -sin, cos),
        matrix(pose.scale * pose.scaleX, 0, 0, pose.scale * pose.scaleY),
        matrix(1, Math.tan(radians(pose.skewY)), Math.tan(radians(pose.skewX)), 1),
      ];
      assertClose(
        poseMatrix(pose, matrix()),
        steps.reduce((outer, inner) => multiply(outer, inner)),
      );
    });
  });
});

describe('boxes', () => {
  it('are transformed to the box around their corners', () => {
    check(matrices, boxes(100, 50), (m, { minX, minY, maxX, maxY }) => {
      const corners = [minX, maxX].flatMap((x) => [minY, maxY].map((y) => transformPoint(m, x, y)));
      const [xs, ys] = ['x', 'y'].map((axis) => corners.map((corner) => corner[axis]));
      const expected = box(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
      assertClose(transformBox(m, box(minX, minY, maxX, maxY)), expected);
    });
  });

  it('overlap just when they have an intersection', () => {
    check(boxes(60, 50), boxes(60, 50), (a, b) => {
      assert.equal(overlaps(a, b), !isEmpty(intersection(a, b)));
    });
  });
});
