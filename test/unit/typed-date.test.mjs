import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dateFromTyped, dateMask, localDate } from '../../src/controls/typed-date.ts';
import { wordsFor } from '../../src/controls/words.ts';

describe('a typed date', () => {
  it('is written as Intl does, and read back, as ISO is', () => {
    const options = { year: 'numeric', month: '2-digit', day: '2-digit', calendar: 'gregory' };
    for (const lang of [
      'en-US',
      'en-GB',
      'de',
      'ja',
      'ko',
      'hu',
      'bg',
      'ar-EG',
      'fa',
      'my',
      'ky',
    ]) {
      const text = localDate('2026-03-08', lang);
      const expected = new Date(2026, 2, 8).toLocaleDateString(lang, options);
      // V8 has a narrow space in a format's parts where the whole has a plain one.
      assert.equal(text.replaceAll('\u202f', ' '), expected, lang);
      assert.equal(dateFromTyped(text, lang), '2026-03-08', lang);
    }
    for (const lang of ['en-US', 'de', 'ja'])
      assert.equal(dateFromTyped('2026-03-08', lang), '2026-03-08', lang);
  });

  it('takes any separators or none, and only real dates with a whole year', () => {
    const expected = {
      '8.3.2026': '2026-03-08',
      ' 8 / 3 / 2026 ': '2026-03-08',
      '08032026': '2026-03-08',
      '29.2.2024': '2024-02-29',
      '29.2.2026': '',
      '8.13.2026': '',
      '8.3.26': '',
      '8.3.0000': '',
      8.3: '',
      '8.3.2026.1': '',
      '8 Mar 3 2026': '',
      '': '',
    };
    for (const [typed, date] of Object.entries(expected))
      assert.equal(dateFromTyped(typed, 'de'), date, typed);
  });

  it('has a mask in the order of its language', () => {
    assert.deepEqual(
      ['en-US', 'de', 'ja'].map((lang) => dateMask(wordsFor(lang), lang)),
      ['mm/dd/yyyy', 'dd.mm.yyyy', 'yyyy/mm/dd'],
    );
  });
});
