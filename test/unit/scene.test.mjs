import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { box, include, overlaps } from '../../src/core/math/box.ts';
import { IDENTITY, matrix } from '../../src/core/math/matrix.ts';
import { BoxIndex } from '../../src/core/scene/box-index.ts';
import { BoxList } from '../../src/core/scene/box-list.ts';
import { BLEED, Damage } from '../../src/core/scene/damage.ts';
import { Tolerances } from '../../src/core/scene/tolerances.ts';
import { boxes, check } from './support.mjs';

describe('damage', () => {
  function cleanDamage() {
    const damage = Object.assign(new Damage(), { viewport: box(0, 0, 4000, 4000) });
    damage.clear();
    return damage;
  }
  const holds = (outer, inner) =>
    outer.minX <= inner.minX &&
    outer.minY <= inner.minY &&
    outer.maxX >= inner.maxX &&
    outer.maxY >= inner.maxY;

  it('covers every change with at most 48 rectangles of whole pixels', () => {
    check(fc.array(boxes(3900, 20), { minLength: 1, maxLength: 90, size: 'max' }), (changes) => {
      const damage = cleanDamage();
      for (const change of changes) damage.add(change, IDENTITY);
      assert.equal(damage.full, false);
      assert.ok(damage.regions.length <= 48);
      assert.ok(damage.regions.flatMap(Object.values).every(Number.isInteger));
      assert.ok(changes.every((change) => damage.regions.some((region) => holds(region, change))));
    });
  });

  it('is in device pixels, with room for anti-aliasing', () => {
    const damage = cleanDamage();
    damage.add(box(10, 10, 20, 20), matrix(2, 0, 0, 2));
    assert.deepEqual(damage.regions, [box(20 - BLEED, 20 - BLEED, 40 + BLEED, 40 + BLEED)]);
  });

  it('ignores what is out of view, and gives up past half of the view', () => {
    const damage = cleanDamage();
    damage.add(box(-90, -90, -50, -50), IDENTITY);
    assert.equal(damage.any, false);
    damage.add(box(0, 0, 4000, 2100), IDENTITY);
    assert.equal(damage.full, true);
  });
});

describe('the index', () => {
  const sized = (item, length) => fc.array(item, { minLength: length, maxLength: length });

  // The first 12 searches scan, and the rest use the grid.
  it('finds what a scan finds, while boxes move', () => {
    const steps = sized(fc.tuple(fc.nat(99), boxes(1000, 200), sized(boxes(1000, 60), 2)), 30);
    check(sized(boxes(1000, 40), 100), steps, (all, moves) => {
      const index = Object.assign(new BoxIndex(), { boxes: new BoxList(all.length) });
      index.dropGrid();
      all.forEach((bounds, i) => index.setBounds(i, bounds));
      for (const [i, bounds, areas] of moves) {
        index.setBounds(i, (all[i] = bounds));
        index.finishUpdate();
        const expected = [...all.keys()].filter((k) =>
          areas.some((area) => overlaps(all[k], area)),
        );
        assert.deepEqual(index.search(areas), expected);
        assert.deepEqual(
          index.bounds,
          all.reduce((around, one) => include(around, one), box()),
        );
      }
    });
  });
});

describe('hit tolerances', () => {
  it('give the greatest that any owner still has', () => {
    check(fc.array(fc.tuple(fc.nat(5), fc.nat(4)), { size: 'medium' }), (changes) => {
      const [tolerances, plain] = [new Tolerances(), new Map()];
      for (const [owner, tolerance] of changes) {
        tolerances.set(owner, tolerance);
        plain.set(owner, tolerance);
        assert.equal(tolerances.greatest, Math.max(...plain.values()));
      }
    });
  });
});
