import { expect } from '@open-wc/testing';
import { mouse, press, type } from '../../support/input.js';
import { $, frames, onCleanup, scene, seeded } from '../../support/scene.js';
import { drawn, steadyCaret } from './drawn-field.js';

const LINE = 22;
const WORDS = ['the ', 'quick ', 'a', '12.5 ', '(x) ', 'unbreakablylongwordthatmustbreakanyway '];
const MIXED = [...WORDS, '\n', '\n\n', 'שלום ', '你好世界', '\t'];

const textOf = (count, words, random = seeded(1)) =>
  Array.from({ length: count }, () => random.pick(words)).join('');

async function show(value, attributes = '') {
  await scene(
    `<nc-textarea width="300" rows="8" spellcheck="false" ${attributes}></nc-textarea>`,
    'width="400" height="200"',
  );
  $('nc-textarea').value = value;
  await $('nc-canvas').updateComplete;
  return $('nc-textarea').shadowRoot.querySelector('textarea');
}

async function scrollTo(native, line) {
  native.scrollTop = line * LINE;
  await frames(2);
}

/** Counts the characters that are laid out to be measured, and the measurements. */
function countWork() {
  const work = { characters: 0, measurements: 0 };
  const seen = new Set();
  const { getClientRects } = Range.prototype;
  Range.prototype.getClientRects = function () {
    work.measurements++;
    if (!seen.has(this.startContainer)) work.characters += this.startContainer.length;
    seen.add(this.startContainer);
    return getClientRects.call(this);
  };
  onCleanup(() => (Range.prototype.getClientRects = getClientRects));
  return work;
}

describe('a long text area', () => {
  beforeEach(steadyCaret);

  for (const [name, words, attributes, x] of [
    ['many paragraphs', [...WORDS, '\n', '\n\n', '你好世界'], '', 13],
    ['one paragraph', WORDS, '', 13],
    ['right-to-left text', ['שלום ', 'עולם ', 'אבגדהוז ', '\n'], 'dir="rtl"', 287],
  ]) {
    it(`draws the lines and caret of the native one, far into ${name}`, async () => {
      const native = await show(textOf(10_000, words), attributes);
      for (const part of [0.4, 0.99]) {
        await scrollTo(native, Math.floor((part * native.scrollHeight) / LINE));
        const { lines } = await drawn();
        expect(lines.length).to.be.above(2);
        for (const { text, rect } of lines.slice(0, 3)) {
          await mouse.click(x, rect.y + LINE / 2);
          expect(native.value.substr(native.selectionStart, text.length)).to.equal(text);
          const [caret] = (await drawn()).bars;
          // Where a line wraps, its start is also the end of the line before.
          expect(caret.y).to.be.within(rect.y - LINE, rect.y + 3);
        }
      }
    });
  }

  it('draws after any edits what a new one draws', async () => {
    const random = seeded(7);
    let value = textOf(1500, MIXED, random);
    const native = await show(value);
    const picture = async (field, at, length, line) => {
      field.focus();
      field.setSelectionRange(at, at + length);
      await frames(1);
      await scrollTo(field, line);
      const { lines, bars } = await drawn();
      return [...lines.map(({ text, y }) => [text, y]), ...bars];
    };
    const edited = $('nc-textarea');
    for (let i = 0; i < 15; i++) {
      const at = Math.floor(random.pick([0, 1, random(), random()]) * value.length);
      const inserted = textOf(random.pick([0, 1, 400]), MIXED, random);
      edited.value = value =
        value.slice(0, at) + inserted + value.slice(at + random.pick([0, 1, 2100]));
      const view = [
        at,
        random.pick([0, 5000]),
        Math.floor((random() * native.scrollHeight) / LINE),
      ];
      const actual = await picture(native, ...view);
      const fresh = Object.assign(edited.cloneNode(), { value });
      edited.hidden = true;
      edited.after(fresh);
      await frames(1);
      expect(actual, `edit ${i}`).to.eql(
        await picture(fresh.shadowRoot.querySelector('textarea'), ...view),
      );
      fresh.remove();
      edited.hidden = false;
      await frames(1);
    }
  });

  it('draws a selection that starts and ends out of view on each line in view', async () => {
    const native = await show('A line\n'.repeat(5000));
    native.focus();
    native.select();
    await frames(2);
    await scrollTo(native, 2000);
    const { lines, bars } = await drawn();
    const selected = bars.filter(({ width }) => width > 20);
    expect(selected.map(({ y }) => y)).to.eql(lines.map(({ rect }) => rect.y));
    expect(selected).to.have.length(9);
  });

  for (const [dir, x] of [
    ['ltr', 12],
    ['rtl', 288],
  ]) {
    it(`stands the caret at the start of each line after a newline, in ${dir}`, async () => {
      const native = await show(dir === 'rtl' ? '\nא\n\nב\n' : '\na\n\nb\n', `dir="${dir}"`);
      native.focus();
      for (const [line, index] of [0, 1, 3, 4, 6].entries()) {
        native.setSelectionRange(index, index);
        await frames(1);
        const [caret] = (await drawn()).bars;
        expect([Math.round(caret.x + caret.width / 2), caret.y]).to.eql([x, 9 + line * LINE]);
      }
    });
  }

  it('measures only what shows, for a key and for an arrow', async () => {
    const native = await show(textOf(40_000, [...WORDS, '\n']));
    native.setSelectionRange(100_000, 100_000);
    native.focus();
    await type('x');
    await frames(2);
    const work = countWork();
    await type('y');
    await press('ArrowUp');
    await frames(2);
    expect(work.characters).to.be.within(1, 20_000);
    expect(work.measurements).to.be.below(300);
  });

  it('lays out a long paragraph once for any number of arrows, and leaves nothing behind', async () => {
    const elements = document.documentElement.childElementCount;
    const native = await show(textOf(10_000, WORDS));
    native.focus();
    const work = countWork();
    for (let i = 0; i < 12; i++) await press('ArrowUp');
    await frames(2);
    expect(work.characters).to.equal(native.value.length + 1);
    $('nc-textarea').remove();
    expect(document.documentElement.childElementCount).to.equal(elements);
  });
});
