import { expect } from '@open-wc/testing';
import { examplesOf } from '../../../support/families.js';
import {
  accessibilityTree,
  keyDown,
  keyUp,
  mouse,
  press,
  skipInWebKit,
} from '../../../support/input.js';
import {
  $,
  attach,
  expectRect,
  frames,
  mount,
  onCleanup,
  record,
  scene,
  until,
} from '../../../support/scene.js';

/** The browser's own search. Returns the box of the next match, where it has one to give. */
function find(text, again = false) {
  if (!again) getSelection().removeAllRanges();
  onCleanup(() => getSelection().removeAllRanges());
  if (!window.find(text)) return null;
  return getSelection().rangeCount ? getSelection().getRangeAt(0).getBoundingClientRect() : {};
}

function rangeOver(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}

function expectWithin(inner, outer, slack = 2) {
  const sides = [
    inner.left - outer.left,
    inner.top - outer.top,
    outer.right - inner.right,
    outer.bottom - inner.bottom,
  ];
  expect(inner.width).to.be.above(3);
  expect(Math.min(...sides), JSON.stringify([inner, outer])).to.be.above(-slack);
}

const isOver = (element) => Math.abs(rangeOver(element).x - element.getBoundingClientRect().x) < 1;
const labels = (count) =>
  Array.from({ length: count }, (_, i) => `<nc-text x="20" y="${i * 4}">label${i};</nc-text>`).join(
    '',
  );

describe('find in page', () => {
  it('scrolls to a match far down a tall canvas, and finds it once', async () => {
    await scene('<nc-text x="70" y="3500">A needle here</nc-text>', 'width="300" height="4000"');
    const match = find('needle');
    expectWithin(match, $('nc-text').getBoundingClientRect());
    await until(() => scrollY > 2900);
    expect(find('needle', true)).to.equal(null);
  });

  const BLOCKS = {
    'wrapped and centred': [
      'width="120" align="center"',
      'width:120px;text-align:center',
      'One two three four <b>needle</b> five six',
    ],
    'spaced, in capitals': [
      'letter-spacing="3" text-transform="uppercase"',
      'letter-spacing:3px;text-transform:uppercase',
      'one<br>two needle',
    ],
    'with its white space': [
      'white-space="pre-wrap"',
      'white-space:pre-wrap',
      '\none\n\n   two needle',
    ],
  };
  for (const [name, [attributes, css, content]] of Object.entries(BLOCKS)) {
    it(`puts a match where HTML has it, in text that is ${name}`, async () => {
      const html = attach(
        `<div style="position:absolute;left:40px;top:30px;line-height:24px;rotate:20deg;scale:1.5;transform-origin:0 0;${css}">${content.replace(/<\/?b>/g, '')}</div>`,
      );
      const expected = find('needle');
      html.remove();
      await scene(
        `<nc-group x="40" y="30" rotation="20" scale="1.5"><nc-text line-height="24px" ${attributes}>${content}</nc-text></nc-group>`,
        'width="400" height="300"',
      );
      expectRect(find('needle'), expected, 1.5);
    });
  }

  const { game, shapes } = examplesOf();
  const KINDS = {
    abba: game.find((html) => html.includes('bitmap')),
    Curved: shapes.at(-1),
    Tick: '<nc-checkbox>Tick</nc-checkbox>',
    Pressed: '<nc-button width="120" height="60">Pressed</nc-button>',
    Linked:
      '<nc-link href="#"><nc-rect width="9" height="9"></nc-rect><nc-text x="30" y="20">Linked</nc-text></nc-link>',
    Deep: '<nc-text-3d rotation-y="30">Deep</nc-text-3d>',
    Cell: '<nc-table><nc-table-row><nc-table-cell>Cell</nc-table-cell></nc-table-row></nc-table>',
    Turned: '<nc-text style="rotate:30deg">Turned</nc-text>',
  };
  for (const [word, html] of Object.entries(KINDS)) {
    it(`puts a match over "${word}", in a canvas that CSS scales`, async () => {
      await scene(
        `<nc-group x="50" y="80">${html}</nc-group>`,
        'width="200" height="200" style="width:400px"',
      );
      const element = [...document.querySelectorAll('nc-group *')].at(-1);
      const match = find(word);
      expectWithin(match, element.getBoundingClientRect());
      // A label lies where it is drawn, not in the corner of its control.
      if (/Tick|Pressed/.test(word)) expect(match.x).to.be.above(140);
    });
  }

  it('finds text that has no element, and hides it from screen readers', async () => {
    skipInWebKit('its window.find() does not look in shadow roots');
    const canvas = await scene('<nc-draw></nc-draw>', 'width="300" height="4000"');
    $('nc-draw').render = ({ painter }) => void painter.text('needle', 70, 3500);
    await canvas.updateComplete;
    expect(find('needle')).to.not.equal(null);
    await until(() => scrollY > 2900);
    $('nc-draw').render = () => {};
    await canvas.updateComplete;
    expect(find('needle')).to.equal(null);
    $('nc-draw').render = ({ painter }) => void painter.text('needle', 70, 3500);
    await canvas.updateComplete;
    expect(await accessibilityTree()).to.eql([]);
  });

  it('scrolls an nc-scroll to a match', async () => {
    await scene(
      '<nc-scroll width="100" height="50"><nc-rect width="9" height="400"></nc-rect><nc-text>needle</nc-text></nc-scroll>',
    );
    // `window.find()` scrolls only the page. A link to text is found and shown as a search's match is.
    await mouse.click(500, 500);
    location.assign('#:~:text=needle');
    await until(() => $('nc-text').getBoundingClientRect().y < 50);
    expectWithin(rangeOver($('nc-text')), $('nc-text').getBoundingClientRect());
  });

  it('follows text that moves and changes, once it rests, and then asks for nothing more', async () => {
    const canvas = await scene('<nc-group><nc-text>old</nc-text></nc-group>');
    $('nc-group').x = 60;
    $('nc-text').textContent = 'needle';
    await until(() => isOver($('nc-text')));
    const drawn = canvas.stats.frames;
    await frames(20);
    expect(canvas.stats.frames).to.equal(drawn);
    expectWithin(find('needle'), $('nc-text').getBoundingClientRect());
  });

  it('follows resting text in a scene that never rests', async () => {
    const canvas = await scene('<nc-rect width="9" height="9"></nc-rect><nc-text>needle</nc-text>');
    canvas.addEventListener('nc-frame', () => $('nc-rect').rotation++);
    canvas.beginAnimation();
    $('nc-text').x = 90;
    await until(() => isOver($('nc-text')));
  });

  it('writes nothing to the page while labels pan', async () => {
    const canvas = await scene(`<nc-group>${labels(20)}</nc-group>`);
    const before = rangeOver($('nc-text')).x;
    for (let i = 0; i < 30; i++) {
      $('nc-group').x++;
      canvas.flush();
    }
    expect(rangeOver($('nc-text')).x).to.equal(before);
  });

  it('leaves the pointer to the scene', async () => {
    const canvas = await scene(
      '<nc-text>needle</nc-text><nc-rect width="90" height="90"></nc-rect>',
    );
    const targets = record(canvas, 'click', ({ target }) => target.localName);
    await mouse.click(9, 9);
    expect(targets).to.eql(['nc-rect']);
  });

  describe('among very many labels', () => {
    const large = () => mount(`<nc-canvas width="200" height="4000">${labels(900)}</nc-canvas>`);

    it('does nothing until the user searches', async () => {
      const canvas = await large();
      expect([...canvas.children].filter(({ shadowRoot }) => shadowRoot)).to.eql([]);
      // The browser's own search field would take the focus from later tests.
      record(window, 'keydown', (event) => event.preventDefault());
      await keyDown('Control');
      await press('f');
      await keyUp('Control');
      await until(() => isOver(canvas.lastChild));
    });

    it('starts when the page loses the focus, and ends when it is back', async () => {
      const canvas = await large();
      dispatchEvent(new Event('blur'));
      await until(() => isOver(canvas.lastChild));
      dispatchEvent(new Event('focus'));
      await until(() => !isOver(canvas.lastChild));
    });
  });
});
