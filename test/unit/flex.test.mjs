import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { flex } from '../../src/controls/layout/flex.ts';
import { assertClose, between, check } from './support.mjs';

// The browser tests compare whole layouts with CSS. These pin the arithmetic.

const item = (style) => ({
  style: { grow: 0, shrink: 1, column: 0, row: 0, columnSpan: 1, rowSpan: 1, height: 10, ...style },
  scrolls: false,
  contentWidth: () => 0,
  contentHeight: () => 0,
});

function placesInRow(styles, width, options) {
  const row = flex({ direction: 'row', ...options });
  return row.arrange(styles.map(item), { width, height: undefined, definite: false }).places;
}
const each = (places, key) => places.map((place) => place[key]);

describe('flex', () => {
  it('shares spare room by grow, and gives what a limit refuses to the others', () => {
    const styles = [
      { width: 10, grow: 1 },
      { width: 10, grow: 3 },
    ];
    assert.deepEqual(each(placesInRow(styles, 100), 'width'), [30, 70]);
    styles[1].maxWidth = 40;
    assert.deepEqual(each(placesInRow(styles, 100), 'width'), [60, 40]);
  });

  it('takes missing room by shrink times size', () => {
    assertClose(each(placesInRow([{ width: 100 }, { width: 50 }], 120), 'width'), [80, 40]);
  });

  for (const [justify, xs] of Object.entries({
    start: [0, 20],
    center: [30, 50],
    end: [60, 80],
    'space-between': [0, 80],
    'space-around': [15, 65],
    'space-evenly': [20, 60],
  })) {
    it(`justifies to ${justify}`, () => {
      assert.deepEqual(
        each(placesInRow([{ width: 20 }, { width: 20 }], 100, { justify }), 'x'),
        xs,
      );
    });
  }

  it('wraps, with a gap between items and another between lines', () => {
    const places = placesInRow(Array(3).fill({ width: 40 }), 100, { wrap: true, gap: [5, 8] });
    assert.deepEqual(
      [each(places, 'x'), each(places, 'y')],
      [
        [0, 48, 0],
        [0, 0, 15],
      ],
    );
  });

  it('fills a row exactly, without overlaps, when every item can grow and shrink', () => {
    const styles = fc.array(fc.record({ width: between(1, 200), grow: between(1, 5) }), {
      minLength: 1,
      maxLength: 8,
    });
    check(styles, between(100, 600), between(0, 10), (items, width, gap) => {
      let end = -gap;
      for (const place of placesInRow(items, width, { gap })) {
        assertClose(place, { x: end + gap });
        end = place.x + place.width;
      }
      assertClose([end], [width]);
    });
  });
});
