import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { AttributedText } from 'nc-elements';

const PARTS = [
  'a',
  'b',
  ' ',
  '\r',
  '\n',
  'é',
  '\u0301',
  '\u200d',
  '👩',
  '👧',
  '🏽',
  '🇳',
  '🇴',
  '你',
  'ᄒ',
  'ᅡ',
  '©',
  '؀',
];
const text = fc.array(fc.constantFrom(...PARTS), { maxLength: 6 }).map((parts) => parts.join(''));
const style = fc.record(
  { fill: fc.constantFrom('red', 'blue', undefined), italic: fc.boolean() },
  { requiredKeys: [] },
);
const edit = fc.record({
  kind: fc.constantFrom('merge', 'restyle', 'insert', 'delete', 'replace'),
  places: fc.tuple(fc.nat(), fc.nat()),
  text,
  style,
  inherits: fc.boolean(),
});

/** The naive model: a list of graphemes, each with its style, segmented again after every edit. */
function regroup(cells) {
  const styles = cells.flatMap(({ text: own, style: its }) => Array(own.length).fill(its));
  const segments = new Intl.Segmenter().segment(cells.map((cell) => cell.text).join(''));
  return Array.from(segments, ({ segment, index }) => ({
    text: segment,
    style: JSON.parse(JSON.stringify(styles[index], ['fill', 'italic'])),
  }));
}

function runsOf(cells) {
  const runs = [];
  cells.forEach((cell, i) => {
    const last = runs.at(-1);
    if (JSON.stringify(last?.style) !== JSON.stringify(cell.style))
      runs.push({ start: i, end: i + 1, ...cell });
    else Object.assign(last, { end: i + 1, text: last.text + cell.text });
  });
  return runs;
}

describe('AttributedText', () => {
  it('agrees with a list of styled graphemes through any edits', () => {
    const property = fc.property(text, fc.array(edit, { maxLength: 12 }), (first, edits) => {
      let value = new AttributedText(first);
      let cells = regroup([{ text: first, style: {} }]);
      for (const { kind, places, text: added, style: given, inherits } of edits) {
        const [start, last] = places.map((n) => n % (cells.length + 1)).sort((a, b) => a - b);
        const end = kind === 'insert' ? start : last;
        const around = ((start < end ? cells[start] : cells[start - 1]) ?? cells[0])?.style ?? {};
        const own = inherits ? undefined : given;
        const fresh = [{ text: added, style: own ?? around }];
        const restyled = (base) =>
          cells.slice(start, end).map((cell) => ({ ...cell, style: { ...base(cell), ...given } }));
        const [next, middle] = {
          merge: () => [value.apply(start, end, given), restyled((cell) => cell.style)],
          restyle: () => [value.apply(start, end, given, 'replace'), restyled(() => ({}))],
          insert: () => [value.insert(start, added, own), fresh],
          delete: () => [value.delete(start, end), []],
          replace: () => [value.replace(start, end, added, own), fresh],
        }[kind]();
        expect(value.runs(), 'the value before').to.eql(runsOf(cells));
        [value, cells] = [
          next,
          regroup([...cells.slice(0, start), ...middle, ...cells.slice(end)]),
        ];
      }
      expect([value.length, value.runs()]).to.eql([cells.length, runsOf(cells)]);
      let offset = 0;
      cells.forEach((cell, index) => {
        const units = [offset, offset + cell.text.length - 1];
        expect([value.offsetOf(index), ...units.map((unit) => value.indexAt(unit))]).to.eql([
          offset,
          index,
          index,
        ]);
        offset += cell.text.length;
      });
      expect(new AttributedText(JSON.parse(JSON.stringify(value))).runs()).to.eql(value.runs());
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  it('cuts runs to a range, and keeps the styles of what is inserted', () => {
    const value = new AttributedText(['a👩‍👧', { text: 'cd', style: { italic: true } }]);
    expect(value.insert(0, value.slice(1, 3)).toJSON()).to.eql([
      { text: '👩‍👧', style: {} },
      { text: 'c', style: { italic: true } },
      { text: 'a👩‍👧', style: {} },
      { text: 'cd', style: { italic: true } },
    ]);
  });

  it('takes null for no style, and refuses a style that is no object', () => {
    expect(new AttributedText([{ text: 'a', style: null }]).runs()[0].style).to.eql({});
    expect(() => new AttributedText('a', 'bold')).to.throw('a style is an object');
  });

  it('keeps a copy of each style', () => {
    const given = { fill: 'red' };
    const value = new AttributedText('a', given);
    given.fill = 'blue';
    expect(value.runs()[0].style).to.eql({ fill: 'red' });
  });

  it('refuses ranges that it does not have, and spans with no text', () => {
    const value = new AttributedText('abc');
    for (const [start, end] of [
      [-1, 1],
      [2, 1],
      [0, 4],
      [0.5, 1],
      [0, NaN],
    ]) {
      expect(() => value.delete(start, end)).to.throw(
        RangeError,
        `${start} to ${end} is not a range within 0 to 3`,
      );
    }
    expect(() => new AttributedText([{}])).to.throw(TypeError, 'needs a text');
  });
});
