import { expect } from '@open-wc/testing';
import { html, render } from 'lit-html';
import { NcText } from 'nc-elements';
import { accessibilityTree, chord, devtools, mouse, press, type } from '../../support/input.js';
import { countDifferences, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, attach, frames, record, scene, until } from '../../support/scene.js';

const SIZE = 'width="400" height="300" font="20px sans-serif"';
const text = () => $('nc-text');
const field = () => text().shadowRoot.querySelector('textarea');
const isEditing = () => text().matches(':state(editing)');

/** A point of the text's own space, in the window. */
function at(x, y) {
  const point = new DOMPoint(x, y).matrixTransform(text().getScreenCTM());
  return [point.x, point.y];
}

async function doubleClick(x = 10, y = 10) {
  await mouse.click(...at(x, y));
  await mouse.click(...at(x, y), { clickCount: 2 });
}

async function editing(markup) {
  const canvas = await scene(markup, SIZE);
  await doubleClick();
  await until(isEditing);
  return canvas;
}

const HELLO = '<nc-text editable x="40" y="40">Hello</nc-text>';
const log = (canvas) =>
  record(canvas, 'input change', ({ type, target }) => `${type} ${target.textContent}`);

describe('editable text', () => {
  it('is edited after a double click, and leaving commits', async () => {
    const canvas = await editing(HELLO);
    const events = log(canvas);
    await type('Hi');
    await mouse.click(300, 250);
    await until(() => !isEditing());
    expect(events).to.eql(['input H', 'input Hi', 'change Hi']);
    expect(await canvas.toHTML()).to.match(/<nc-text[^>]* editable[^>]*>Hi<\/nc-text>/);
    await canvas.updateComplete;
    const plain = await scene('<nc-text x="40" y="40">Hi</nc-text>', SIZE);
    expectSamePicture(canvas, pixelsOf(plain), EXACT);
  });

  it('draws what is typed, spaces and empty lines included', async () => {
    const canvas = await editing(HELLO.replace('editable', 'editable white-space="pre-line"'));
    await canvas.updateComplete;
    const before = pixelsOf(canvas);
    await type('a  b');
    await press('Enter');
    expect(text().lines).to.eql(['a  b', '']);
    await canvas.updateComplete;
    expect(countDifferences(pixelsOf(canvas), before)).to.be.above(50);
    await type('c');
    await chord('Control', 'Enter');
    expect([isEditing(), text().textContent]).to.eql([false, 'a  b\nc']);
  });

  it('is put back by Escape, markup and all', async () => {
    const canvas = await editing(HELLO.replace('Hello', '\n  He<b>llo</b><br>you\n'));
    const [events, before] = [log(canvas), text().innerHTML];
    expect(field().value).to.equal('Hello\nyou');
    await type('x');
    await press('Escape');
    expect([isEditing(), text().innerHTML]).to.eql([false, before]);
    expect(events).to.eql(['input x', `input ${text().textContent}`]);
  });

  it('fires no change, and keeps its markup, if it ends as it began', async () => {
    const canvas = await editing(HELLO.replace('Hello', 'He<b>llo</b>'));
    const changes = record(canvas, 'change');
    await type('Hello');
    await press('Enter');
    expect([changes.length, text().innerHTML]).to.eql([0, 'He<b>llo</b>']);
  });

  it('is a tab stop that Enter edits, and gets the focus back', async () => {
    attach('<input>').firstChild.focus();
    await scene(HELLO, SIZE);
    await press('Tab');
    await press('Enter');
    await type('a');
    await chord('Shift', 'Enter');
    await type('b c');
    await press('Enter');
    expect([isEditing(), text().innerHTML]).to.eql([false, 'a<br>b c']);
    expect(document.activeElement).to.equal(text());
    await press('Enter');
    expect(field().value).to.equal('a\nb c');
  });

  it('is left by Tab, forwards and backwards', async () => {
    await scene(HELLO + '<nc-text id="next" editable y="100">Next</nc-text>', SIZE);
    text().edit();
    await press('Tab');
    expect([isEditing(), document.activeElement.id]).to.eql([false, 'next']);
    $('#next').edit();
    await chord('Shift', 'Tab');
    expect(document.activeElement).to.equal(text());
  });

  it('is a button and then a text box to screen readers', async () => {
    await scene(HELLO, SIZE);
    const roles = async () => (await accessibilityTree()).map(({ role, name }) => role + name);
    expect(await roles()).to.include('buttonHello');
    text().edit();
    expect(await roles())
      .to.include('textboxHello')
      .and.not.include('buttonHello');
  });

  for (const attributes of [
    'x="150" y="60" rotation="35" scale="1.5" skew-x="10"',
    'x="200" y="100" align="center" baseline="middle" letter-spacing="2"',
    'x="300" y="100" align="right" scale-y="-1"',
    'x="100" y="100" style="rotate: 20deg"',
  ]) {
    it(`puts the caret where the drawn letters are clicked, with ${attributes}`, async () => {
      await scene(
        `<nc-text editable ${attributes} font-family="monospace">0123456789</nc-text>`,
        SIZE,
      );
      text().edit();
      const { x, y, width, height } = text().getBBox();
      for (const index of [2, 9, 5]) {
        await press('Home');
        await mouse.click(...at(x + (width * index) / 10, y + height / 2));
        expect([field().selectionStart, field().selectionEnd]).to.eql([index, index]);
      }
    });
  }

  it('wraps as it is typed, and takes a click beside a short line', async () => {
    await editing(HELLO.replace('editable', 'editable width="130" ellipsis'));
    await type('Several words go on');
    await text().updateComplete;
    expect(text().lines.length).to.be.above(1);
    expect([field().scrollTop, field().scrollHeight]).to.eql([0, field().clientHeight]);
    await chord('Control', 'Home');
    await mouse.click(...at(125, text().getBBox().height - 10));
    expect(field().selectionStart).to.equal(19);
    await press('Enter');
    expect(text().lines).to.have.length(1);
  });

  it('makes room for itself in a layout', async () => {
    await editing(
      '<nc-row><nc-text editable>Hello</nc-text><nc-rect width="9" height="9"></nc-rect></nc-row>',
    );
    await type('Hello to all of you');
    expect(text().lines).to.eql(['Hello to all of you']);
    expect($('nc-rect').getBoundingClientRect().left).to.be.at.least(
      text().getBoundingClientRect().right - 1,
    );
  });

  it('keeps pasted markup as text', async () => {
    const source = attach('<div contenteditable><b>&lt;img src=x&gt;</b></div>').firstChild;
    source.focus();
    await chord('Control', 'a');
    await chord('Control', 'c');
    await editing(HELLO);
    await chord('Control', 'v');
    await until(() => text().textContent !== 'Hello');
    expect(text().innerHTML).to.equal('&lt;img src=x&gt;');
  });

  it('draws what an input method composes', async () => {
    await editing(HELLO);
    await devtools('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    expect(text().lines).to.eql(['にほ']);
    await devtools('Input.insertText', { text: '日本' });
    expect([isEditing(), text().textContent]).to.eql([true, '日本']);
  });

  it('is edited after a double tap', async () => {
    await scene(`<nc-transformer>${HELLO}</nc-transformer>`, SIZE);
    const [x, y] = at(12, 11);
    // Taps carry their own times, so a busy machine cannot set them apart.
    const start = Date.now() / 1000;
    for (const [i, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
      const touchPoints = i % 2 ? [] : [{ x, y }];
      await devtools('Input.dispatchTouchEvent', {
        type,
        touchPoints,
        timestamp: start + i * 0.06,
      });
    }
    await until(isEditing);
    expect(text().shadowRoot.activeElement).to.equal(field());
  });

  it('shows the text that the app puts in its place', async () => {
    await editing(HELLO);
    text().addEventListener('input', () => (text().textContent = text().textContent.slice(0, 3)));
    await type('abcde');
    expect([...text().lines, field().value]).to.eql(['abc', 'abc']);
  });

  it("leaves a template's bindings working", async () => {
    const canvas = await scene('', SIZE);
    const show = (label) => render(html`<nc-text editable> ${label} </nc-text>`, canvas);
    show('One');
    await canvas.updateComplete;
    text().edit();
    await press('Backspace');
    await type('Two');
    await press('Enter');
    show('Three');
    expect(text().lines).to.eql(['Three']);
  });

  it('can be edited as soon as it is made, while it is empty', async () => {
    const canvas = await scene('', SIZE);
    canvas.innerHTML = '<nc-text editable></nc-text>';
    text().edit();
    await until(isEditing);
    await type('New');
    expect(text().lines).to.eql(['New']);
  });

  for (const [name, end] of Object.entries({
    removed: (element) => element.remove(),
    hidden: (element) => (element.hidden = true),
    'no longer editable': (element) => (element.editable = false),
  })) {
    it(`commits when it is ${name}`, async () => {
      await editing(HELLO);
      const element = text();
      const changes = record(element, 'change');
      await type('x');
      end(element);
      await until(() => changes.length);
      await frames(2);
      expect([changes.length, element.textContent]).to.eql([1, 'x']);
      expect(element.shadowRoot.querySelector('textarea')).to.equal(null);
    });
  }

  it('is not edited without the attribute, or by that of a subclass', async () => {
    customElements.define(
      'own-editable',
      class extends NcText {
        editable = true;
      },
    );
    await scene('<nc-text>Hello</nc-text><own-editable y="50">Own</own-editable>', SIZE);
    await doubleClick();
    $('own-editable').edit();
    await frames(2);
    expect($(':state(editing)')).to.equal(null);
  });
});

describe('editable text in a transformer', () => {
  const markup = `<nc-transformer>${HELLO.replace('Hello', 'Hello there')}</nc-transformer>`;

  it('keeps the pointer and the keys while it is edited', async () => {
    await scene(markup, SIZE);
    await doubleClick(30, 11);
    await press('End');
    await mouse.move(...at(20, 11));
    await mouse.down();
    await mouse.move(...at(50, 11));
    await mouse.move(...at(75, 11));
    await mouse.up();
    expect(field().selectionEnd - field().selectionStart).to.be.above(3);
    for (const key of ['Delete', 'ArrowLeft', 'ArrowDown', 'Backspace', '[']) await press(key);
    expect([isEditing(), text().x, text().y, text().rotation]).to.eql([true, 40, 40, 0]);
  });

  it('is edited by Enter when selected, as one step to undo', async () => {
    await scene(markup, SIZE);
    await mouse.click(...at(30, 11));
    await press('Enter');
    await type('Bye');
    await press('Enter');
    await press('ArrowRight');
    expect([text().textContent, text().x]).to.eql(['Bye', 41]);
    await chord('Control', 'z');
    await chord('Control', 'z');
    expect([text().textContent, text().x]).to.eql(['Hello there', 40]);
    await chord('Control', 'y');
    expect(text().textContent).to.equal('Bye');
  });

  it("is told of once, by the transformer's change", async () => {
    const canvas = await editing(markup);
    const [details, own] = [
      record(canvas, 'change', ({ detail }) => detail),
      record(text(), 'change'),
    ];
    await type('Bye');
    await mouse.click(300, 250);
    const [before, after] = [{ textContent: 'Hello there' }, { textContent: 'Bye' }];
    expect(details).to.eql([{ reason: 'text', changes: [{ element: text(), before, after }] }]);
    expect(own).to.have.length(1);
  });

  it('copies and pastes its letters, and not the selected element', async () => {
    await editing(markup);
    await chord('Control', 'x');
    await chord('Control', 'v');
    await chord('Control', 'v');
    await until(() => text().textContent === 'Hello thereHello there');
    expect($('nc-transformer').children).to.have.length(1);
  });

  it('stays selected after Escape, and can be dragged again', async () => {
    await scene(markup, SIZE);
    await doubleClick(30, 11);
    await press('Escape');
    expect($('nc-transformer').selected).to.eql([text()]);
    const [x, y] = at(30, 11);
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 50, y + 50);
    await mouse.up();
    expect([text().x, text().y]).to.eql([90, 90]);
  });
});
