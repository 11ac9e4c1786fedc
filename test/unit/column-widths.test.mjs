import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { shareWidth } from '../../src/rich/column-widths.ts';

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

describe('shareWidth', () => {
  it('shares spare room by content, and then measures no words', () =>
    assert.deepEqual(shareWidth(200, [10, 30, 60], assert.fail), [20, 60, 120]));

  it('takes room from the columns that can wrap', () =>
    assert.deepEqual(
      shareWidth(100, [20, 200], () => [20, 30]),
      [20, 80],
    ));

  it('fills the width, and breaks no word while all of them fit', () => {
    const columns = fc.array(fc.tuple(fc.integer({ min: 1, max: 99 }), fc.nat(300)), {
      minLength: 1,
    });
    const holds = (width, pairs) => {
      const least = pairs.map(([word]) => word);
      const most = pairs.map(([word, more]) => word + more);
      const widths = shareWidth(width, most, () => least);
      assert.equal(sum(widths), width);
      assert.ok(widths.every((own, i) => own >= (sum(least) <= width ? least[i] : 0)));
    };
    fc.assert(fc.property(fc.nat(1000), columns, holds), { seed: 1 });
  });
});
