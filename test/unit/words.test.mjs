import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { defineWords, wordListeners, wordsFor } from '../../src/controls/words.ts';

// Translations cannot be taken back, so each test has a language of its own.
describe('words', () => {
  it('are English where there is no translation', () => {
    for (const lang of ['', 'en', 'fi-FI', 'not a tag', '__proto__'])
      assert.equal(wordsFor(lang).pause, 'Pause', lang);
  });

  it('fall back a subtag at a time, and never on a longer or a similar tag', () => {
    defineWords('de', { close: 'Schließen', hue: 'Farbton' });
    defineWords('de-CH', { close: 'Schliessen' });
    const some = ({ close, hue, hex }) => [close, hue, hex];
    assert.deepEqual(some(wordsFor('de-CH-1996')), ['Schliessen', 'Farbton', 'Hex']);
    assert.deepEqual(some(wordsFor('de')), ['Schließen', 'Farbton', 'Hex']);
    assert.deepEqual(some(wordsFor('den')), ['Close', 'Hue', 'Hex']);
  });

  it('are found whatever the case and the separators of a tag', () => {
    defineWords('zh_HANS', { play: '播放' });
    for (const lang of ['zh-Hans', 'ZH_hans_CN', ' zh-Hans '])
      assert.equal(wordsFor(lang).play, '播放', lang);
  });

  it('add up over several calls, and stay the same object between them', () => {
    defineWords('fr', { play: 'Jouer', close: 'Fermer' });
    const before = wordsFor('fr');
    assert.equal(wordsFor('fr'), before);
    defineWords('fr', { play: 'Lire' });
    assert.deepEqual([wordsFor('fr').play, wordsFor('fr').close], ['Lire', 'Fermer']);
    assert.equal(before.play, 'Jouer');
  });

  it('refuse an unknown name or what is not text, and then take none of the call', () => {
    assert.throws(() => defineWords('nl', { close: 'Sluiten', shut: 'Dicht' }), /"shut".*close/);
    assert.throws(() => defineWords('nl', { toString: 'x' }), /no word "toString"/);
    assert.throws(() => defineWords('nl', { close: 'Sluiten', play: 1 }), /text for "play"/);
    assert.equal(wordsFor('nl').close, 'Close');
  });

  it('tell listeners once the new words can be read', () => {
    const heard = [wordsFor('es').close];
    const listener = () => heard.push(wordsFor('es').close);
    wordListeners.add(listener);
    defineWords('es', { close: 'Cerrar' });
    wordListeners.delete(listener);
    assert.deepEqual(heard, ['Close', 'Cerrar']);
  });
});
