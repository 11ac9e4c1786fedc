import { expect } from '@open-wc/testing';
import { chord, devtools, mouse, press, skipInWebKit, type } from '../../support/input.js';
import { colorAt, countPainted, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, attach, frames, mount, record, takeFaults } from '../../support/scene.js';
import { drawn, steadyCaret } from './drawn-field.js';

const form = (content) =>
  mount(
    `<form onsubmit="return false"><nc-canvas width="400" height="200">${content}</nc-canvas></form>`,
  );

const widthOf = (text) =>
  attach(`<span style="white-space:pre">${text}</span>`).firstChild.getBoundingClientRect().width;

describe('text fields', () => {
  beforeEach(steadyCaret);

  it('put the caret where the mouse clicks between drawn letters, even when turned', async () => {
    await form('<nc-input x="60" y="20" rotation="20" value="Hello world"></nc-input>');
    const { x, y } = $('nc-input').toScene(12 + widthOf('Hello'), 18);
    await mouse.click(x, y);
    expect($('nc-input').selectionStart).to.equal(5);
    const [caret] = (await drawn()).bars;
    expect(caret.x + caret.width / 2).to.be.closeTo(12 + widthOf('Hello'), 0.6);
  });

  it('select by dragging, by double click and by keys, and draw that', async () => {
    await form('<nc-input value="Hello world"></nc-input>');
    const input = $('nc-input');
    const selected = () => input.value.slice(input.selectionStart, input.selectionEnd);
    await mouse.move(12 + widthOf('He'), 18);
    await mouse.down();
    await mouse.move(60, 18);
    await mouse.move(350, 20);
    await mouse.up();
    expect(selected()).to.equal('llo world');
    for (const clickCount of [1, 2]) await mouse.click(20, 18, { clickCount });
    expect(selected().trim()).to.equal('Hello');
    await press('End');
    await chord('Shift', 'ArrowLeft');
    const [bar] = (await drawn()).bars;
    expect([bar.x, bar.width].map(Math.round)).to.eql(
      [12 + widthOf('Hello worl'), widthOf('d')].map(Math.round),
    );
  });

  it('cut, paste and undo', async () => {
    await form('<nc-input></nc-input>');
    $('nc-input').focus();
    await type('ab');
    for (const key of ['a', 'x', 'v', 'v']) await chord('Control', key);
    expect($('nc-input').value).to.equal('abab');
    skipInWebKit('on GTK it leaves the key for undo to the application');
    await chord('Control', 'z');
    expect([$('nc-input').value, (await drawn()).lines[0].text]).to.eql(['ab', 'ab']);
  });

  it('take composed text, underline it, and do not submit on its Enter', async () => {
    await form('<nc-input></nc-input>');
    const submits = record($('form'), 'submit');
    $('nc-input').focus();
    await devtools('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
    const { lines, bars } = await drawn();
    expect([lines[0].text, Math.round(bars.find(({ height }) => height === 1).width)]).to.eql([
      'ni',
      Math.round(widthOf('ni')),
    ]);
    await devtools('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await devtools('Input.insertText', { text: '你' });
    expect([$('nc-input').value, submits.length]).to.eql(['你', 0]);
    // A keyboard's suggestion comes as text with no key at all.
    await devtools('Input.insertText', { text: ' suggestion' });
    await press('Enter');
    expect([$('nc-input').value, submits.length]).to.eql(['你 suggestion', 1]);
  });

  it('scroll to keep the caret in view, and draw nothing outside', async () => {
    const canvas = await form('<nc-input x="100" width="100"></nc-input>');
    await mouse.clickOn($('nc-input'));
    await type('a long run of text that overflows');
    await frames(2);
    expect((await drawn()).bars[0].x).to.be.within(80, 89);
    canvas.flush();
    expect(
      Array.from({ length: 90 }, (_, x) => colorAt(canvas, x, 18)).every(
        (color) => color === '00000000',
      ),
    ).to.equal(true);
  });

  it('stand the caret rightly in right-to-left text', async () => {
    await form('<nc-input dir="rtl" value="שלום עולם"></nc-input>');
    await mouse.click(188 - widthOf('שלום'), 18);
    const { lines, bars } = await drawn();
    expect($('nc-input').selectionStart).to.equal(4);
    expect(lines[0].x).to.be.closeTo(188 - widthOf('שלום עולם'), 0.6);
    expect(bars[0].x).to.be.closeTo(188 - widthOf('שלום'), 1.5);
  });

  it('never draw or export a password', async () => {
    const canvas = await form('<nc-input type="password"></nc-input>');
    $('nc-input').value = 'secret';
    expect((await drawn()).lines[0].text).to.equal('••••••');
    expect(canvas.toHTML()).not.to.contain('secret');
  });

  it('follow a value that the browser fills in', async () => {
    await form('<nc-input name="email" autocomplete="email"></nc-input>');
    const native = $('nc-input').shadowRoot.querySelector('input');
    expect([native.name, native.autocomplete]).to.eql(['email', 'email']);
    native.value = 'a@example.com';
    native.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect([new FormData($('form')).get('email'), (await drawn()).lines[0].text]).to.eql([
      'a@example.com',
      'a@example.com',
    ]);
  });

  const VALIDATION = [
    ['type="email"', ['a@b.c', 'nope', ' a@b.c ']],
    ['type="number" min="2" max="8" step="2"', ['4', '5', '0', '10', '1e']],
    ['pattern="[a-c]+" minlength="2" maxlength="3"', ['ab', 'a', 'abcd', 'xy']],
  ];
  for (const [attributes, entries] of VALIDATION) {
    it(`validate as <input ${attributes}> does`, async () => {
      await form(`<nc-input ${attributes}></nc-input>`);
      const inputs = [$('nc-input'), attach(`<input ${attributes}>`).firstChild];
      for (const entry of entries) {
        const results = [];
        for (const input of inputs) {
          input.value = '';
          input.focus();
          await type(entry);
          results.push([
            input.value,
            ...Object.keys(ValidityState.prototype).filter((flag) => input.validity[flag]),
          ]);
        }
        expect(results[0], entry).to.eql(results[1]);
      }
    });
  }

  it('submit through the form’s own button on Enter, after firing change', async () => {
    await form(
      '<nc-input name="a"></nc-input><nc-button y="50" type="submit" name="go" value="1">Go</nc-button>',
    );
    const events = record(
      $('form'),
      'change submit',
      ({ type: name }) => `${name} ${new URLSearchParams(new FormData($('form')))}`,
    );
    $('nc-input').focus();
    await type('x');
    await press('Enter');
    await frames(1);
    expect(events).to.eql(['change a=x', 'submit a=x&go=1']);
  });

  it('wrap where the native text area does, so that the mouse finds the drawn line', async () => {
    const text =
      'The quick brown fox jumps over the lazy dog 你好世界\n\nunbreakablylongwordthatmustbreakanyway end';
    await form(`<nc-textarea width="170" rows="8">${text}</nc-textarea>`);
    const { lines } = await drawn();
    expect(lines.length).to.be.above(4);
    for (const line of lines) {
      await mouse.click(13, line.y - 4);
      expect(text.startsWith(line.text, $('nc-textarea').selectionStart), line.text).to.equal(true);
    }
  });

  it('scroll a text area to its caret', async () => {
    await form('<nc-textarea rows="2"></nc-textarea>');
    $('nc-textarea').focus();
    await type('one\ntwo\nthree\nfour');
    await frames(2);
    const { lines, bars } = await drawn();
    expect(lines.map(({ text }) => text))
      .to.include('four')
      .and.not.include('one');
    expect(bars[0].y + bars[0].height).to.be.within(40, 52);
  });

  it('name a bad attribute, and go on as text', async () => {
    const canvas = await form('<nc-input type="colour" maxlength="-1" value="a"></nc-input>');
    expect(takeFaults().map(({ message }) => message.split(';')[0])).to.eql([
      '<nc-input> has type="colour"',
      '<nc-input> has maxlength="-1"',
    ]);
    expect(countPainted(pixelsOf(canvas))).to.be.above(1000);
    expectSamePicture(canvas, pixelsOf(await form('<nc-input value="a"></nc-input>')), EXACT);
  });
});
