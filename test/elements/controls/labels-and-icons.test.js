import { expect } from '@open-wc/testing';
import { accessibilityTree, mouse } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, attach, expectRect, mount, record, scene, until } from '../../support/scene.js';

const SIZE = 'width="500" height="400" style="--nc-accent:#00f;--nc-on-accent:#0f0;--nc-text:#f00"';
const LONG =
  'I agree that my details are kept for as long as it takes to answer my question, and no longer';
const ICON = '<nc-rect id="icon" width="16" height="16"></nc-rect>';

const rectOf = (selector) => $(selector).getBoundingClientRect();
const colorOf = (selector) => {
  const { x, y, width, height } = rectOf(selector);
  return colorAt($('nc-canvas'), x + width / 2, y + height / 2);
};

async function textsDrawn() {
  const canvas = $('nc-canvas');
  await canvas.updateComplete;
  const texts = [];
  canvas.renderer = { draw: (primitive) => primitive.kind === 'text' && texts.push(primitive) };
  canvas.flush();
  canvas.renderer = null;
  return texts;
}

/** The lines that the browser breaks text into. */
function linesIn(width, text) {
  const words = text.split(' ').map((word) => `<span>${word}</span>`);
  const block = attach(`<div style="width:${width}px">${words.join(' ')}</div>`).firstChild;
  const lines = Map.groupBy(block.children, ({ offsetTop }) => offsetTop).values();
  return Array.from(lines, (line) => line.map(({ textContent }) => textContent).join(' '));
}

describe('a long label', () => {
  for (const [html, indent] of [
    [`<nc-checkbox id="c" checked>${LONG}</nc-checkbox>`, 26],
    [`<nc-switch id="c" checked>${LONG}</nc-switch>`, 44],
    [`<nc-radio-group><nc-radio id="c" checked>${LONG}</nc-radio></nc-radio-group>`, 26],
    [`<nc-label id="c">${LONG}</nc-label>`, 0],
  ]) {
    for (const align of ['stretch', 'start']) {
      it(`wraps as the browser's text does in ${html.split(/[ >]/)[0]}> under ${align}`, async () => {
        const canvas = await scene(
          `<nc-column width="300" align="${align}">${html}${ICON}</nc-column>`,
          SIZE,
        );
        const texts = await textsDrawn();
        expect(texts.map(({ text }) => text)).to.eql(linesIn(300 - indent, LONG));
        expect(rectOf('#c').width).to.equal(300);
        expect(rectOf('#icon').y).to.be.within(texts.at(-1).y, texts.at(-1).y + 10);
        if (!indent) return;
        canvas.flush();
        expect([12, 36].map((y) => colorAt(canvas, 2, y))).to.eql(['0000ff', '00000000']);
      });
    }
  }

  it('stands on the baseline of its first line', async () => {
    await scene(
      `<nc-row align="baseline"><nc-text>A</nc-text><nc-checkbox width="200">${LONG}</nc-checkbox>
      <nc-radio-group><nc-radio width="200">${LONG}</nc-radio></nc-radio-group></nc-row>`,
      SIZE,
    );
    const [text, ...lines] = await textsDrawn();
    const firsts = lines.filter((line) => line.text.startsWith('I agree'));
    expect(firsts).to.have.length(2);
    for (const [i, tag] of ['nc-checkbox', 'nc-radio'].entries())
      expect(rectOf(tag).y + firsts[i].y).to.be.closeTo(rectOf('nc-text').y + text.y, 1);
  });

  it('is cut to a height that it is given, and keeps its words whole in a row', async () => {
    await scene(
      `<nc-checkbox width="200" height="48">${LONG}</nc-checkbox>
      <nc-row y="99" width="20"><nc-checkbox>Remember me</nc-checkbox></nc-row>`,
      SIZE,
    );
    const texts = (await textsDrawn()).map(({ text }) => text);
    expect(texts.slice(2)).to.eql(['Remember', 'me']);
    expect(texts[1]).to.match(/…$/);
  });
});

describe('a button’s children', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`lie beside its text as in a flexbox, under ${dir}`, async () => {
      const content = (tag, size) =>
        `<${tag} id="a" ${size(16, 16)}></${tag}> Save <${tag} id="b" ${size(10, 40)}></${tag}> all`;
      await scene(
        `<nc-button dir="${dir}">${content('nc-rect', (w, h) => `width="${w}" height="${h}"`)}</nc-button>`,
        SIZE,
      );
      const box = attach(
        `<div dir="${dir}" style="position:absolute;top:0;left:0;display:flex;gap:8px;padding:4px 16px;align-items:center">${content('i', (w, h) => `style="width:${w}px;height:${h}px"`)}</div>`,
      ).firstChild;
      expectRect(rectOf('nc-button'), box.getBoundingClientRect(), 2);
      for (const id of ['#a', '#b'])
        expectRect(rectOf(id), box.querySelector(id).getBoundingClientRect(), 2);
      const range = new Range();
      range.selectNode(box.childNodes[1]);
      const [save, all] = await textsDrawn();
      expect([save.text, all.text]).to.eql(['Save', 'all']);
      expect(save.x).to.be.closeTo(range.getBoundingClientRect().x, 2);
    });
  }

  it('come, go and hide, and a lone one makes a square', async () => {
    await scene(
      '<nc-row><nc-button>Save</nc-button></nc-row><nc-button id="alone" y="50">Save</nc-button>',
      SIZE,
    );
    for (const button of [$('nc-button'), $('#alone')]) {
      const width = () => button.getBoundingClientRect().width;
      const plain = width();
      button.insertAdjacentHTML('afterbegin', ICON);
      expect(width()).to.equal(plain + 24);
      $('#icon').width = 20;
      expect(width()).to.equal(plain + 28);
      $('#icon').hidden = true;
      expect(width()).to.equal(plain);
      $('#icon').hidden = false;
      button.lastChild.data = '';
      expect(width()).to.equal(36);
      button.textContent = 'Save';
      expect(width()).to.equal(plain);
    }
  });

  it('stay where they are if they place themselves', async () => {
    await scene(
      `<nc-button id="plain" y="99">Save</nc-button>
      <nc-button id="b"><nc-circle x="5" y="6" radius="3"></nc-circle>Save
      <nc-rect anchor="top-right" width="4" height="4"></nc-rect><nc-tooltip><nc-text>Tip</nc-text></nc-tooltip></nc-button>`,
      SIZE,
    );
    const { width } = rectOf('#plain');
    for (const added of [0, 24]) {
      expect(rectOf('#b').width).to.equal(width + added);
      expectRect(rectOf('nc-circle'), { x: 2, y: 3, width: 6, height: 6 });
      expectRect(rectOf('[anchor]'), { x: width + added - 4, y: 0, width: 4, height: 4 });
      $('#b').insertAdjacentHTML('beforeend', ICON);
    }
  });

  it('take the colour of its text, and press it once', async () => {
    const canvas = await mount(
      `<form onsubmit="return false"><nc-canvas ${SIZE}><nc-toggle-button>${ICON}Bold</nc-toggle-button>
      <nc-button y="50" type="submit"><nc-text>Go</nc-text></nc-button></nc-canvas></form>`,
    );
    const events = record($('form'), 'click change submit', ({ type }) => type);
    expect(colorOf('#icon')).to.equal('ff0000');
    await mouse.clickOn($('#icon'));
    await canvas.updateComplete;
    expect(colorOf('#icon')).to.equal('00ff00');
    await mouse.clickOn($('nc-text'));
    expect(events).to.eql(['click', 'change', 'click', 'submit']);
    expect(canvas.toHTML()).to.contain(ICON);
  });
});

describe('a tab’s icon and badge', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`lie around its label, and choose it, under ${dir}`, async () => {
      await scene(
        `<nc-tabs dir="${dir}" width="400"><nc-tab label="One"></nc-tab>
        <nc-rect id="icon" slot="icon" width="16" height="16"></nc-rect><nc-tab label="Two"></nc-tab>
        <nc-circle slot="badge" radius="4" fill="red"></nc-circle></nc-tabs>`,
        SIZE,
      );
      const [, two] = await textsDrawn();
      const [left, right] = dir === 'ltr' ? ['#icon', 'nc-circle'] : ['nc-circle', '#icon'];
      const tab = $('nc-tabs').shadowRoot.querySelectorAll('[role=tab]')[1].getBoundingClientRect();
      expect([rectOf(left).x - tab.x, tab.right - rectOf(right).right]).to.eql([12, 12]);
      expect(two.x - rectOf(left).right).to.be.closeTo(8, 1);
      await mouse.clickOn($('#icon'));
      expect($('nc-tabs').index).to.equal(1);
      await until(() => colorOf('#icon') === '0000ff');
      const tabs = (await accessibilityTree()).filter(({ role }) => role === 'tab');
      expect(tabs.map(({ name }) => name)).to.eql(['One', 'Two']);
    });
  }
});
