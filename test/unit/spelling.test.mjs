import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { editDistance, nearestName } from '../../elements/base/mistakes/spelling.ts';

describe('spelling', () => {
  it('counts additions, losses, changes and swaps', () => {
    const pairs = [
      ['kitten', 'sitting'],
      ['raduis', 'radius'],
      ['', 'abc'],
      ['fill', 'fill'],
      ['ca', 'abc'],
    ];
    assert.deepEqual(
      pairs.map(([a, b]) => editDistance(a, b)),
      [3, 1, 3, 0, 3],
    );
  });

  it('picks the nearest name, and none for a word in its own right', () => {
    const names = ['scale', 'scale-x', 'height', 'layer', 'row', 'x', 'corner-radius'];
    const words = ['scaleX', 'sacle', 'conrer_raduis', 'weight', 'player', 'rot', 'xx'];
    assert.deepEqual(
      words.map((word) => nearestName(word, names) ?? ''),
      ['scale-x', 'scale', 'corner-radius', '', '', '', ''],
    );
  });
});
