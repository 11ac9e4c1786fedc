import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { emailFromTyped, localNumber, numberFromTyped } from '../../src/controls/typed-text.ts';

describe('typed text', () => {
  it('writes a number as Intl does, and reads that back', () => {
    for (const lang of ['en', 'de', 'fr-CH', 'ar-EG', 'fa', 'bn', 'my', 'mr']) {
      const text = localNumber('1234.5', lang);
      assert.equal(text, new Intl.NumberFormat(lang, { useGrouping: false }).format(1234.5));
      assert.equal(numberFromTyped(`-${text}`, lang), '-1234.5', lang);
    }
  });

  it('gives a number as HTML writes it, or nothing', () => {
    const expected = {
      ' 5. ': '5',
      '+.5': '.5',
      '−３': '-3',
      '1e3': '1e3',
      '1.2.': '',
      '+-1': '',
      '.': '',
    };
    for (const [typed, value] of Object.entries(expected))
      assert.equal(numberFromTyped(typed, 'en'), value, typed);
    assert.deepEqual(
      ['2,5', '2.5', '1.000,5'].map((typed) => numberFromTyped(typed, 'de')),
      ['2.5', '2.5', ''],
    );
  });

  it('gives an address with its domain in ASCII, and leaves the rest alone', () => {
    assert.equal(emailFromTyped(' A@Bücher.de'), 'A@xn--bcher-kva.de');
    for (const typed of ['A@B.de', 'ü@b.de', 'a@ü/x', 'a@ü b', 'ü'])
      assert.equal(emailFromTyped(typed), typed);
  });
});
