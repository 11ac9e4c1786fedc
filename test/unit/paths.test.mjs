import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { closedPath, cropPath } from '../../src/core/geometry/crop-path.ts';
import { cullPath } from '../../src/core/geometry/cull-path.ts';
import { polylineOutline } from '../../src/core/geometry/path-builder.ts';
import { box } from '../../src/core/math/box.ts';
import { standInFont } from '../../src/core/primitives/font-scale.ts';
import { between, check } from './support.mjs';

/** How often the polygon through some coordinates winds around a point. */
function winding({ coordinates: c }, x, y) {
  let turns = 0;
  for (let i = 0, j = c.length - 2; i < c.length; j = i, i += 2) {
    const side = (c[i] - c[j]) * (y - c[j + 1]) - (x - c[j]) * (c[i + 1] - c[j + 1]);
    if (c[j + 1] <= y && c[i + 1] > y && side > 0) turns++;
    if (c[j + 1] > y && c[i + 1] <= y && side < 0) turns--;
  }
  return turns;
}

const AREA = box(0, 0, 10, 10);
/** Off the eighths, so that it is on no edge. */
const inside = between(0, 9).map((value) => value + Math.PI / 31);

describe('cropping a path', () => {
  it('keeps it within the area, and fills the same there', () => {
    const corners = fc.array(fc.tuple(between(-60, 60), between(-60, 60)), { minLength: 3 });
    check(corners, inside, inside, (points, x, y) => {
      const path = polylineOutline(points.flat());
      const cropped = cropPath(closedPath(path), AREA);
      assert.ok(cropped.coordinates.every((value) => value >= 0 && value <= 10));
      assert.equal(winding(cropped, x, y + 0.01), winding(path, x, y + 0.01));
    });
  });
});

describe('culling a long path', () => {
  it('leaves few points, and fills the same in the area', () => {
    check(between(1, 9), between(20, 90), inside, inside, (turns, radius, x, y) => {
      const points = Array.from({ length: 4000 }, (_, i) => {
        const [angle, distance] = [(i / 4000) * turns * 2 * Math.PI, (radius * i) / 4000];
        return [12 + distance * Math.cos(angle), 5 + distance * Math.sin(angle)];
      });
      const path = polylineOutline(points.flat());
      const culled = cullPath(path, [AREA]);
      assert.equal(culled.coordinates.length, 2 * culled.verbs.length);
      assert.ok(culled.verbs.length < 2500);
      assert.equal(winding(culled, x, y), winding(path, x, y));
    });
  });
});

describe('a stand-in font', () => {
  it('is only for extreme sizes, and keeps the rest of the shorthand', () => {
    assert.equal(standInFont('italic 700 16px "3px Sans"'), null);
    assert.deepEqual(standInFont('italic 700 4000px serif'), {
      font: 'italic 700 1000px serif',
      scale: 4,
    });
    assert.equal(standInFont('normal 400 2e-7px serif').scale, 2e-7 / 1000);
  });
});
