import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expandTracks, parseTrackList, parseTracks } from '../../src/controls/layout/track-list.ts';
import { parsePathData } from '../../src/core/geometry/path-data.ts';
import { SheetCells } from '../../src/core/geometry/sheet-cells.ts';
import { inVisualOrder } from '../../src/core/text/visual-order.ts';
import { channelsOf, parseColor } from '../../src/core/values/color.ts';
import { resolveLength, resolvePosition } from '../../src/core/values/position.ts';
import { split, splitList, substituteVariables } from '../../src/core/values/syntax.ts';
import * as types from '../../src/core/values/values.ts';
import { assertClose } from './support.mjs';

describe('value types', () => {
  const CASES = {
    length: [['12px', 12], [' -1e2 ', -100], ['12pt'], [NaN], [1e16]],
    size: [['0', 0], ['-1']],
    angle: [['.25turn', 90], ['100grad', 90], ['1px']],
    seconds: [['300ms', 0.3], ['-1s']],
    ratio: [['50%', 0.5]],
    count: [['3', 3], ['1.5']],
    extent: [['50%', '50%'], ['8', 8], ['-5%']],
    flag: [['', true], ['FALSE', false], [1]],
    points: [
      ['1,2 3-4', [1, 2, 3, -4]],
      [
        [{ x: 1, y: 2 }, [3, 4]],
        [1, 2, 3, 4],
      ],
      ['1 2 3'],
    ],
    radii: [['4', 4], ['1 2', [1, 2]], ['1 2 3 4 5']],
    dashes: [['none', []], ['4 -2']],
  };
  for (const [name, cases] of Object.entries(CASES)) {
    it(`read ${name}, and refuse what is none`, () => {
      for (const [input, expected] of cases)
        assert.deepEqual(types[name].parse(input), expected, String(input));
    });
  }
});

describe('CSS text', () => {
  it('is split outside brackets and quotes only', () => {
    assert.deepEqual(split(' a  f(b c) "d e" '), ['a', 'f(b c)', '"d e"']);
    assert.deepEqual(splitList('a, f(b, c),, [d,e]'), ['a', 'f(b, c)', '[d,e]']);
  });

  it('has its variables replaced, by their fallbacks if need be', () => {
    const lookUp = (name) => ({ '--a': 'red' })[name] ?? '';
    assert.equal(
      substituteVariables('var(--a) var(--b, var(--a)) var(--c)', lookUp),
      'red red var(--c)',
    );
  });

  it('gives lengths and positions', () => {
    assert.equal(resolveLength('calc(50% - 10px)', 200), 90);
    const box = { x: 10, y: 20, width: 100, height: 50 };
    assert.deepEqual(resolvePosition(['bottom', 'left'], box), { x: 10, y: 70 });
    assert.deepEqual(resolvePosition(['left', 'right'], box), { x: NaN, y: NaN });
  });
});

describe('colours', () => {
  it('are read from names, hex, rgb() and hsl()', () => {
    for (const color of [
      'Teal',
      '#008080',
      '#008080ff',
      'rgb(0 128 128)',
      'hsl(180deg, 100%, 25.1%)',
    ]) {
      assertClose(parseColor(color), [0, 128, 128, 1], 0.01);
    }
    assert.deepEqual(parseColor('#f008'), [255, 0, 0, 0x88 / 255]);
    assert.deepEqual(parseColor('rgba(300, 0, 0, 50%)'), [255, 0, 0, 0.5]);
    assert.deepEqual(parseColor('slategrey'), parseColor('slategray'));
  });

  it('are not found in other text', () => {
    for (const text of ['', '#12345', '#1234567', 'blue2', 'lue', '#fff 2px', 'rgb(1 2)'])
      assert.equal(parseColor(text), null, text);
    assert.throws(() => channelsOf('oklch(.5 .1 20)'), /cannot read the colour "oklch/);
  });
});

describe('path data', () => {
  it('becomes absolute steps with exact bounds', () => {
    const { verbs, coordinates, bounds } = parsePathData('m10 10h20v20l-20-0z');
    assert.deepEqual([verbs, coordinates], ['MLLLZ', [10, 10, 30, 10, 30, 30, 10, 30]]);
    assertClose(bounds, { minX: 10, minY: 10, maxX: 30, maxY: 30 });
    assertClose(parsePathData('M0 0Q10 20 20 0').bounds, { maxX: 20, maxY: 10 });
    assertClose(parsePathData('M0 0a10 10 0 0120 0').bounds, { minY: -10, maxX: 20 }, 1e-3);
  });

  it('is refused where it goes wrong', () => {
    for (const data of ['L1 1', 'M0 0L1', 'M0 0X'])
      assert.throws(() => parsePathData(data), Error, data);
  });
});

describe('grid tracks', () => {
  it('are lengths, shares and auto, with repeats', () => {
    assert.deepEqual(parseTracks('120 repeat(2, 1fr auto)'), [
      { px: 120 },
      { fr: 1 },
      'auto',
      { fr: 1 },
      'auto',
    ]);
    for (const list of ['1em', 'repeat(x, 1fr)', 'repeat(1001, 1)'])
      assert.equal(parseTracks(list), undefined, list);
  });

  it('take minmax() and one automatic repeat of tracks that have a length, in grids only', () => {
    assert.deepEqual(parseTrackList('minmax(80, 1fr)'), [{ min: { px: 80 }, max: { fr: 1 } }]);
    assert.equal(parseTracks('minmax(80, 1fr)'), undefined);
    for (const list of [
      'minmax(1fr, 9)',
      'minmax(9)',
      'minmax(1, 2, 3)',
      'repeat(auto-fill, 1fr)',
      'auto repeat(auto-fit, 9)',
      'repeat(auto-fit, 9) repeat(auto-fit, 9)',
      'repeat(2)',
    ])
      assert.equal(parseTrackList(list), undefined, list);
  });

  it('repeat as often as fits: at least once, and no more than the limit', () => {
    const count = (list, gap, room) => expandTracks(parseTrackList(list), gap, room).length;
    assert.deepEqual(
      [undefined, 5, 109, 110].map((room) => count('repeat(auto-fill, 30)', 10, room)),
      [1, 1, 2, 3],
    );
    assert.equal(count('5 repeat(auto-fill, minmax(0, 1fr))', 0, 1e9), 1000);
  });
});

describe('a sprite sheet', () => {
  it('has whole cells only, in reading order, apart by its margin and spacing', () => {
    const sheet = new SheetCells({ width: 36, height: 24 }, { width: 10, height: 10 }, 1, 2);
    assert.equal(sheet.length, 6);
    assert.deepEqual(sheet.get(4), { x: 13, y: 13, width: 10, height: 10 });
    for (const index of [-1, 0.5, 6]) assert.equal(sheet.get(index), undefined);
  });
});

describe('mixed directions', () => {
  const shown = (text, base) =>
    inVisualOrder(text, base)
      .map(([piece]) => piece)
      .join('|');

  it('keep a number in order among right-to-left words', () => {
    assert.equal(shown('אב 12 גד', 'rtl'), 'גד| |12| |אב');
    assert.equal(shown('go אב 12 גד', 'ltr'), 'go| |גד| |12| |אב');
    assert.equal(shown('ab1', 'ltr'), 'a|b|1');
  });
});
