import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { place } from '../../src/controls/popup/placement.ts';
import { Typeahead } from '../../src/controls/typeahead.ts';
import { filterLabels, fold } from '../../src/widgets/filter.ts';
import {
  ariaShortcut,
  editsText,
  matchesShortcut,
  parseShortcut,
  showShortcut,
} from '../../src/widgets/shortcut.ts';

describe('a shortcut', () => {
  const NONE = { ctrlKey: false, altKey: false, shiftKey: false, metaKey: false, code: '' };
  const matches = (text, event) =>
    matchesShortcut(parseShortcut(text, false), { ...NONE, ...event });

  it('is written as each system writes it', () => {
    const forms = (text, apple) => [
      showShortcut(parseShortcut(text, apple), apple),
      ariaShortcut(parseShortcut(text, apple)),
    ];
    assert.deepEqual(forms('shift + mod + s', false), ['Ctrl+Shift+S', 'Control+Shift+S']);
    assert.deepEqual(forms('Mod+Shift+S', true), ['⇧⌘S', 'Shift+Meta+S']);
    assert.deepEqual(forms('Control++', false), ['Ctrl++', 'Control+Plus']);
    assert.deepEqual(forms('Alt+arrowup', false), ['Alt+↑', 'Alt+ArrowUp']);
  });

  it('is refused with an unknown key or modifier', () => {
    for (const text of ['', 'Ctrl', 'Ctrl+', 'Hyper+A', 'Ctrl+Save', 'A+B'])
      assert.equal(parseShortcut(text, false), undefined, text);
  });

  it('needs exactly its modifiers, on any keyboard', () => {
    assert.ok(matches('Ctrl+S', { key: 's', ctrlKey: true }));
    assert.ok(!matches('Ctrl+S', { key: 'S', ctrlKey: true, shiftKey: true }));
    assert.ok(matches('Ctrl+S', { key: 'ы', code: 'KeyS', ctrlKey: true }));
    assert.ok(!matches('Ctrl+Y', { key: 'z', code: 'KeyY', ctrlKey: true }));
    assert.ok(matches('?', { key: '?', shiftKey: true }));
    assert.ok(matches('Space', { key: ' ' }));
  });

  it('is left to a text field that has a use for it', () => {
    const kept = ['A', 'Delete', 'Ctrl+C', 'Ctrl+S', 'F2'].filter((text) =>
      editsText(parseShortcut(text, false)),
    );
    assert.deepEqual(kept, ['A', 'Delete', 'Ctrl+C']);
  });
});

describe('filtering', () => {
  it('folds what a collator finds the same in its base letters', () => {
    const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
    for (const word of ['Zürich', 'Łódź', 'Straße', 'İzmir', 'Ærø', 'Việt Nam', 'ΟΔΌΣ', 'مُحَمَّد']) {
      assert.equal(compare(fold(word), word), 0, word);
      assert.doesNotMatch(fold(word), /[\p{Lu}\p{M}ßøł]/u);
    }
    assert.notEqual(fold('か'), fold('が'));
  });

  it('finds every word, and puts first what starts with them', () => {
    const labels = ['New York', 'York', 'Newark', 'York New Town'].map(fold);
    assert.deepEqual(filterLabels(labels, 'york'), [1, 3, 0]);
    assert.deepEqual(filterLabels(labels, ' NEW  y'), [0, 3]);
    assert.deepEqual(filterLabels(labels, ''), [0, 1, 2, 3]);
  });
});

describe('typeahead', () => {
  it('cycles on one letter, narrows on more, and starts afresh after a pause', () => {
    const labels = ['Bean', undefined, 'Beet', 'Corn'];
    const typeahead = new Typeahead();
    let at = -1;
    const found = [
      ['b', 1000],
      ['b', 1100],
      ['b', 1200],
      ['c', 2000],
      ['b', 3000],
      ['e', 3100],
      ['e', 3200],
    ].map(
      ([key, timeStamp]) => typeahead.take({ key, timeStamp }) && (at = typeahead.find(labels, at)),
    );
    assert.deepEqual(found, [0, 2, 0, 3, 0, 0, 2]);
    assert.equal(typeahead.take({ key: ' ', timeStamp: 9000 }), false);
  });
});

describe('placing a popup', () => {
  const area = (height) => ({ x: 0, y: 0, width: 300, height });
  const request = {
    ...{ reference: { x: 20, y: 60, width: 50, height: 20 }, size: { width: 100, height: 50 } },
    ...{ placement: 'bottom-start', rtl: false, distance: 4, inset: 0, scrolls: false },
  };
  const topAndHeight = async (more) => {
    const { y, height } = await place({ ...request, ...more });
    return [y, height];
  };

  it('flips before it leaves the first area, and is made lower only in the last', async () => {
    assert.deepEqual(await topAndHeight({ areas: [area(100), area(500)] }), [6, 50]);
    const size = { width: 100, height: 200 };
    assert.deepEqual(await topAndHeight({ size, areas: [area(100), area(500)] }), [84, 200]);
    assert.deepEqual(
      await topAndHeight({ size, scrolls: true, areas: [area(100), area(200)] }),
      [84, 116],
    );
  });
});
