import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ellipseOutline, rectOutline } from '../../src/core/geometry/outline.ts';
import { IDENTITY } from '../../src/core/math/matrix.ts';
import { gridStep } from '../../src/editor/diagram/grid-lines.ts';
import { route } from '../../src/editor/diagram/route.ts';
import { looseTerminal, terminalOf } from '../../src/editor/diagram/terminal.ts';

const node = (x, y, side) => terminalOf(rectOutline(x, y, 60, 40), IDENTITY, side);

describe('routes', () => {
  it('end on an ellipse, from any direction', () => {
    const ellipse = terminalOf(ellipseOutline(0, 0, 50, 20), IDENTITY);
    for (let angle = 0; angle < 6.3; angle += 0.1) {
      const far = looseTerminal({ x: 200 * Math.cos(angle), y: 200 * Math.sin(angle) });
      const [x, y] = route(ellipse, far, 'straight').coordinates;
      assert.ok(Math.abs(Math.hypot(x / 50, y / 20) - 1) < 0.001, `at ${angle}`);
    }
  });

  it('bend half way between facing sides, and not at all between level ones', () => {
    const corners = (y) => route(node(0, 0), node(200, y), 'orthogonal').coordinates;
    assert.deepEqual(corners(60), [60, 20, 130, 20, 130, 80, 200, 80]);
    assert.deepEqual(corners(0), [60, 20, 200, 20]);
  });

  it('pass between two nodes whose sides face apart', () => {
    const { coordinates } = route(node(200, 0, 'right'), node(0, 140, 'left'), 'orthogonal');
    assert.deepEqual(coordinates, [260, 20, 284, 20, 284, 90, -24, 90, -24, 160, 0, 160]);
  });

  it('stay finite where both ends are one point', () => {
    const end = looseTerminal({ x: 5, y: 5 });
    for (const routing of ['straight', 'curved', 'orthogonal']) {
      assert.ok(route(end, end, routing, 6).coordinates.every(Number.isFinite), routing);
    }
  });
});

describe('a grid’s step', () => {
  it('doubles only to keep lines 12 px apart', () => {
    const steps = [4, 0.6, 0.5, 0.1].map((scale) => gridStep(20, scale));
    assert.deepEqual(steps, [20, 20, 40, 160]);
  });
});
