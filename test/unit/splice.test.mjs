import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { AttributedText } from '../../src/rich/attributed-text.ts';
import { difference, splice } from '../../src/rich/editing/splice.ts';

const word = fc.string({
  unit: fc.constantFrom('a', 'b', '\n', '\u0301', '👍', '🏽'),
  maxLength: 6,
});

describe('editing rich text by UTF-16 offsets', () => {
  it('makes any string into any other by their difference', () => {
    fc.assert(
      fc.property(word, word, fc.nat(), (before, after, caret) => {
        const [range, insert] = difference(before, after, caret % (after.length + 1));
        assert.equal(splice(new AttributedText(before), range, insert).text, after);
      }),
      { seed: 17 },
    );
  });

  it('puts a repeated letter at the caret', () => {
    assert.deepEqual(difference('aa', 'aaa', 2), [[1, 1], 'a']);
  });

  it('grows a link inside, but at neither end', () => {
    const link = new AttributedText('ab', { href: '/x' });
    const hrefs = (at) =>
      splice(link, [at, at], '-')
        .runs()
        .map(({ style }) => style.href);
    assert.deepEqual([0, 1, 2].map(hrefs), [[undefined, '/x'], ['/x'], ['/x', undefined]]);
  });
});
