import { expect } from '@open-wc/testing';
import 'nc-elements';
import { accessibilityTree, chord, devtools, mouse, press, type } from '../../support/input.js';
import { EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, attach, record, scene, takeFaults, until } from '../../support/scene.js';

const SIZE = 'width="400" height="300" font="20px monospace"';
const text = () => $('nc-rich-text');
const field = () => text().shadowRoot.querySelector('[contenteditable]');
const isEditing = () => text().matches(':state(editing)');
const spans = () => text().value.toJSON();
const rich = (content, attributes = '') =>
  `<nc-rich-text editable x="40" y="40" ${attributes}>${content}</nc-rich-text>`;

function at(x, y) {
  const point = new DOMPoint(x, y).matrixTransform(text().getScreenCTM());
  return [point.x, point.y];
}

async function selectLast(count) {
  await press('End');
  for (let i = 0; i < count; i++) await chord('Shift', 'ArrowLeft');
}

async function editing(markup) {
  const canvas = await scene(markup, SIZE);
  await mouse.click(...at(10, 10));
  await mouse.click(...at(10, 10), { clickCount: 2 });
  await until(isEditing);
  return canvas;
}

describe('editable rich text', () => {
  it('is edited after a double click, and leaving commits', async () => {
    const canvas = await editing(rich('', 'value="Hello"'));
    const events = record(canvas, 'input change', ({ type }) => `${type} ${text().value}`);
    await type('Hi');
    await mouse.click(300, 250);
    await until(() => !isEditing());
    expect(events).to.eql(['input H', 'input Hi', 'change Hi']);
    await canvas.updateComplete;
    const plain = await scene('<nc-rich-text x="40" y="40" value="Hi"></nc-rich-text>', SIZE);
    expectSamePicture(canvas, pixelsOf(plain), EXACT);
  });

  for (const [key, style, tag] of [
    ['b', { fontWeight: 700 }, 'b'],
    ['i', { italic: true }, 'i'],
    ['u', { underline: true }, 'u'],
  ]) {
    it(`turns a style of its value on and off with Ctrl+${key}`, async () => {
      await editing(rich('', 'value="Hello"'));
      await selectLast(2);
      await chord('Control', key);
      expect(spans()).to.eql([
        { text: 'Hel', style: {} },
        { text: 'lo', style },
      ]);
      await chord('Control', key);
      expect(spans()).to.eql([{ text: 'Hello', style: {} }]);
    });

    it(`writes <${tag}> around what is typed after Ctrl+${key}`, async () => {
      await editing(rich('Hi'));
      await press('End');
      await chord('Control', key);
      await type('ab');
      await chord('Control', key);
      await type('c');
      expect(text().innerHTML).to.equal(`Hi<${tag}>ab</${tag}>c`);
    });
  }

  it('keeps the author’s elements, and takes a style out of the middle of one', async () => {
    await editing(rich('<em class="x">a<strong id="s">bcd</strong></em><a href="#e">e</a>'));
    await press('End');
    await type('f');
    for (let i = 0; i < 3; i++) await press('ArrowLeft');
    await chord('Shift', 'ArrowLeft');
    await chord('Control', 'b');
    expect(text().innerHTML).to.equal(
      '<em class="x">a<strong id="s">b</strong>c<strong>d</strong></em><a href="#e">e</a>f',
    );
  });

  it('turns off a style that it has as a whole', async () => {
    await editing(rich('Hi', 'font-weight="bold"'));
    await selectLast(1);
    await chord('Control', 'b');
    expect(text().innerHTML).to.equal('H<span style="font-weight: normal;">i</span>');
  });

  it('types, breaks lines and deletes as a text area does', async () => {
    const keys = 'a Enter Enter b ArrowUp c Backspace Backspace End Delete d Home Backspace e';
    const play = async () => {
      await type('x  y 👍🏽');
      await press('Backspace');
      for (const key of keys.split(' ')) await press(key);
    };
    const area = attach('<textarea></textarea>').firstChild;
    area.focus();
    await play();
    area.parentNode.remove();
    await editing(rich('', 'value="Hello"'));
    await play();
    expect(text().value.text).to.equal(area.value);
  });

  it('is put back by Escape, with the very same children', async () => {
    const canvas = await editing(rich('He<b>llo</b>'));
    const [children, changes] = [[...text().childNodes], record(canvas, 'change')];
    await type('x');
    await press('Escape');
    expect([...text().childNodes]).to.have.ordered.members(children);
    expect([isEditing(), text().innerHTML, changes.length]).to.eql([false, 'He<b>llo</b>', 0]);
  });

  it('undoes typing and styles while it is edited', async () => {
    await editing(rich('Hi'));
    await press('End');
    await type('abc');
    await selectLast(1);
    await chord('Control', 'i');
    const seen = [];
    for (const key of 'zzyy') {
      await chord('Control', key);
      seen.push(text().innerHTML);
    }
    expect(seen).to.eql(['Hiabc', 'Hi', 'Hiabc', 'Hiab<i>c</i>']);
  });

  it('keeps pasted markup as text, and cuts', async () => {
    attach('<div contenteditable><b>&lt;img src=x&gt;</b></div>').firstChild.focus();
    await chord('Control', 'a');
    await chord('Control', 'c');
    await editing(rich('Hello'));
    await chord('Control', 'v');
    await until(() => text().textContent !== 'Hello');
    expect(text().innerHTML).to.equal('&lt;img src=x&gt;');
    await selectLast(2);
    await chord('Control', 'x');
    await press('Home');
    await chord('Control', 'v');
    await until(() => text().textContent === 'x><img src=');
  });

  it('draws what an input method composes, in the style at the caret', async () => {
    await editing(rich('a<b>b</b>'));
    await press('End');
    await devtools('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    expect(text().lines).to.eql(['abにほ']);
    await devtools('Input.insertText', { text: '日本' });
    await type('c');
    expect(text().innerHTML).to.equal('a<b>b日本c</b>');
  });

  it('puts the caret where wrapped, turned letters of two sizes are clicked', async () => {
    const content = '0123 <span style="font-size: 40px">4567</span> 89ab';
    await editing(rich(content, 'width="110" rotation="20"'));
    expect(text().lines).to.eql(['0123', '4567', '89ab']);
    const { width } = Object.assign(document.createElement('canvas').getContext('2d'), {
      font: '40px monospace',
    }).measureText('45');
    await mouse.click(...at(width, text().getBBox().height / 2));
    await type('!');
    expect(text().textContent).to.equal('0123 45!67 89ab');
  });

  it('shows the text that the app puts in its place', async () => {
    await editing(rich('', 'value="Hello"'));
    text().addEventListener('input', () => (text().value = text().value.text.slice(0, 3)));
    await type('abcde');
    expect([...text().lines, field().textContent]).to.eql(['abc', 'abc']);
  });

  it('can be edited as soon as it is made, while it is empty', async () => {
    const canvas = await scene('', SIZE);
    canvas.innerHTML = rich('');
    text().edit();
    await until(isEditing);
    await type('a');
    await press('Enter');
    await type('b');
    await chord('Control', 'Enter');
    expect([isEditing(), text().innerHTML]).to.eql([false, 'a<br>b']);
  });

  it('is a tab stop that Enter edits, and leaves Enter on a link to that', async () => {
    attach('<input>').firstChild.focus();
    await scene(rich('<a href="#x">link</a>'), SIZE);
    const clicks = record($('a'), 'click', (event) => event.preventDefault());
    await press('Tab');
    await press('Enter');
    expect(isEditing()).to.equal(true);
    await press('Escape');
    await text().updateComplete;
    await press('Tab');
    await press('Enter');
    expect([isEditing(), clicks.length]).to.eql([false, 1]);
  });

  it('is a text box to screen readers while it is edited', async () => {
    await editing(rich('Hello', 'aria-label="Title"'));
    const roles = (await accessibilityTree()).map(({ role, name }) => role + name);
    expect(roles).to.include('textboxTitle');
  });

  it('is one step of a transformer’s undo', async () => {
    const canvas = await editing(`<nc-transformer>${rich('', 'value="Hello"')}</nc-transformer>`);
    const details = record(canvas, 'change', ({ detail: { reason, changes } }) =>
      [reason, changes[0].before.value, changes[0].after.value].join(),
    );
    await type('Bye');
    await press('Backspace');
    await chord('Control', 'Enter');
    await chord('Control', 'z');
    expect(details).to.eql(['text,Hello,By', 'undo,By,Hello']);
    expect(text().value.text).to.equal('Hello');
  });

  it('says that Markdown cannot be edited', async () => {
    await scene(rich('', 'markdown="*a*"'), SIZE);
    text().edit();
    expect([isEditing(), text().lines]).to.eql([false, ['a']]);
    expect(takeFaults()[0].message).to.contain('Markdown cannot be edited');
  });
});
