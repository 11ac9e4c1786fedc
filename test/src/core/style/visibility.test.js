import { expect } from '@open-wc/testing';
import { accessibilityTree, mouse, press } from '../../../support/input.js';
import { CLEAR, colorAt, countPainted, pixelsOf, quartersUrl } from '../../../support/pixels.js';
import { $, addStyle, attach, record, scene } from '../../../support/scene.js';

const KINDS = {
  shape: '<nc-rect width="60" height="40" shadow="0 0 0 4 red" tabindex="0"></nc-rect>',
  'bounding box': '<nc-rect width="60" height="40" pointer-events="bounding-box"></nc-rect>',
  text: '<nc-text font-size="30">Words</nc-text>',
  image: `<nc-image src="${quartersUrl()}" width="60" height="40"></nc-image>`,
  batch: '<nc-rich-text font-size="30">Words</nc-rich-text>',
  solid: '<nc-cube x="20" y="20" size="40"></nc-cube>',
  link: '<nc-link href="#far"><nc-rect width="60" height="40"></nc-rect></nc-link>',
  button: '<nc-button>Press</nc-button>',
  field: '<nc-input value="Words"></nc-input>',
  scroller:
    '<nc-scroll width="60" height="40" background="red"><nc-rect width="60" height="400"></nc-rect></nc-scroll>',
};

async function tabFromStart() {
  $('#before').focus();
  await press('Tab');
  return document.activeElement;
}

describe('visibility', () => {
  beforeEach(() => attach('<input id="before" style="position:absolute;top:300px">'));

  for (const [name, markup] of Object.entries(KINDS)) {
    it(`keeps a ${name} from sight, the pointer and the focus, and gives it back`, async () => {
      const canvas = await scene(`<nc-group visibility="hidden">${markup}</nc-group>`);
      const after = attach('<input>').firstChild;
      const group = $('nc-group');
      const clicks = record(group, 'click', (event) => event.preventDefault());
      const hiddenBox = group.getBBox().toJSON();
      expect(countPainted(pixelsOf(canvas))).to.equal(0);
      expect(canvas.hitTest(15, 15)).to.equal(null);
      await mouse.click(15, 15);
      expect(clicks).to.have.length(0);
      expect(await tabFromStart()).to.equal(after);

      group.visibility = 'visible';
      await canvas.updateComplete;
      expect(countPainted(pixelsOf(canvas))).to.be.above(50);
      expect(group.getBBox().toJSON()).to.eql(hiddenBox);
      await mouse.click(15, 15);
      expect(clicks).to.have.length(1);
    });
  }

  it('takes the focus from a hidden shape that is made focusable later', async () => {
    const canvas = await scene('<nc-rect width="60" height="40" visibility="hidden"></nc-rect>');
    const after = attach('<input>').firstChild;
    $('nc-rect').tabIndex = 0;
    await canvas.updateComplete;
    expect(await tabFromStart()).to.equal(after);
  });

  for (const [name, css] of Object.entries({
    'a rule that may not apply': '@container (width > 9999px) { nc-button { visibility: hidden } }',
    'a rule that inherits': 'nc-button { visibility: inherit }',
    'a part': '',
  })) {
    it(`comes back when its attribute goes, beside ${name}`, async () => {
      addStyle(css);
      const canvas = await scene(
        `<nc-button ${css ? '' : 'part="a"'} visibility="hidden">Press</nc-button>`,
      );
      // This has its CSS read again while its real box is hidden.
      $('nc-button').style.setProperty('--nc-accent', 'red');
      await canvas.updateComplete;
      $('nc-button').removeAttribute('visibility');
      await canvas.updateComplete;
      expect(colorAt(canvas, 6, 18)).to.equal('ffffff');
      expect(await tabFromStart()).to.equal($('nc-button'));
    });
  }

  it('keeps its place in a layout', async () => {
    addStyle('#first { --nc-visibility: hidden }');
    const canvas = await scene(
      '<nc-row fill="#f00"><nc-rect id="first" width="50" height="50"></nc-rect><nc-rect width="50" height="50"></nc-rect></nc-row>',
    );
    expect([colorAt(canvas, 25, 25), colorAt(canvas, 75, 25)]).to.eql([CLEAR, 'ff0000']);
  });

  it('lets a child be visible again, inside a control that is hidden later', async () => {
    const canvas = await scene(
      `<nc-panel title="Panel" tabindex="0"><nc-button>One</nc-button>
      <nc-button id="two" visibility="visible">Two</nc-button></nc-panel>`,
    );
    $('nc-panel').visibility = 'hidden';
    await canvas.updateComplete;
    const { x, y } = $('#two').getBoundingClientRect();
    expect([colorAt(canvas, 8, 8), colorAt(canvas, x + 6, y + 18)]).to.eql([CLEAR, 'ffffff']);
    expect(await tabFromStart()).to.equal($('#two'));
  });

  it('lets a solid be visible in a hidden space', async () => {
    const canvas = await scene(
      `<nc-space width="200" height="200" background="blue" visibility="hidden">
      <nc-cube size="40" fill="#f00" unlit visibility="visible"></nc-cube></nc-space>`,
    );
    expect([colorAt(canvas, 5, 5), colorAt(canvas, 100, 100)]).to.eql([CLEAR, 'ff0000']);
    expect(canvas.hitTest(100, 100)).to.equal($('nc-cube'));
  });

  it('keeps text from screen readers while it is hidden', async () => {
    const canvas = await scene('<nc-text visibility="hidden">Secret</nc-text>');
    const isRead = async () => JSON.stringify(await accessibilityTree()).includes('Secret');
    expect(await isRead()).to.equal(false);
    $('nc-text').removeAttribute('visibility');
    await canvas.updateComplete;
    expect(await isRead()).to.equal(true);
  });
});
