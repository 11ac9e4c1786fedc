import { expect } from '@open-wc/testing';
import { mouse, press, type } from '../../support/input.js';
import { $, record, scene } from '../../support/scene.js';

async function show(attributes = '') {
  await scene(
    `<nc-color-picker value="#804040" ${attributes}></nc-color-picker>`,
    'width="300" height="300"',
  );
  return $('nc-color-picker');
}

describe('the square of <nc-color-picker>', () => {
  for (const [dir, right] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`moves the way of each key, whichever slider has the focus, under ${dir}`, async () => {
      const picker = await show(`dir="${dir}"`);
      const events = record(picker, 'input change', (event) => event.type);
      const moves = {
        ArrowUp: [0, 1],
        ArrowDown: [0, -1],
        PageUp: [0, 10],
        PageDown: [0, -10],
        ArrowRight: [right, 0],
        ArrowLeft: [-right, 0],
      };
      for (const name of ['Saturation', 'Brightness']) {
        for (const [key, move] of Object.entries(moves)) {
          picker.value = '#804040';
          picker.shadowRoot.querySelector(`[aria-label=${name}]`).focus();
          await press(key);
          const [, saturation, brightness] = picker.hsv.map(Math.round);
          expect([saturation - 50, brightness - 50], `${name} ${key}`).to.eql(move);
          expect(events.splice(0)).to.eql(['input', 'change']);
          expect(picker.shadowRoot.activeElement.ariaLabel).to.equal(
            move[0] ? 'Saturation' : 'Brightness',
          );
        }
      }
    });
  }

  it('stops at its edge, with no event', async () => {
    const picker = Object.assign(await show(), { value: '#ff0000' });
    const events = record(picker, 'input change');
    picker.focus();
    for (const key of ['ArrowUp', 'PageUp', 'ArrowRight']) await press(key);
    expect([picker.hsv, events]).to.eql([[0, 100, 100], []]);
  });
});

describe('the hex field of <nc-color-picker>', () => {
  it('takes any CSS colour, less its alpha, and drops what is none', async () => {
    const picker = await show();
    const field = picker.shadowRoot.querySelector('[aria-label=Hex]');
    const expected = [
      ['red', '#ff0000'],
      [' #123456', '#123456'],
      ['abcdef ', '#abcdef'],
      ['RebeccaPurple', '#663399'],
      ['rgb(1 2 3 / 50%)', '#010203'],
      ['hsl(120, 100%, 25%)', '#008000'],
      ['color(srgb 2 0 1)', '#ff00ff'],
      ['#11223344', '#112233'],
      ...['reddish', 'currentColor', 'inherit', 'var(--x)', 'red 50%'].map((text) => [
        text,
        '#112233',
      ]),
    ];
    await mouse.click(100, 184);
    for (const [text, value] of expected) {
      field.select();
      // As a paste does, this keeps to the field's `maxlength`.
      document.execCommand('insertText', false, text);
      await type('\n');
      expect([picker.value, field.value], text).to.eql([value, value]);
    }
  });
});
