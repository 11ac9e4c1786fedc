import { expect } from '@open-wc/testing';
import { mouse, press, touch } from '../../support/input.js';
import { colorAt, screenshot } from '../../support/pixels.js';
import { $, expectRect, mount, record, scene, takeFaults, until } from '../../support/scene.js';
import { centreOf, focusedId, hoverOn, keys, tapOn } from '../../support/widgets.js';

const BLOCK = '<nc-rect id="block" width="100" height="60" fill="red"></nc-rect>';
const pair = (button = 'x="150" y="150"', own = '', content = BLOCK) =>
  `<nc-button id="b" width="60" height="30" ${button}>Open</nc-button><nc-popover for="b" padding="0" ${own}>${content}</nc-popover>`;
const LARGE = 'width="400" height="400"';
const rectOf = (selector) => $(selector).getBoundingClientRect();
const settled = () => $('nc-canvas').updateComplete;

async function show() {
  $('nc-popover').showPopover();
  await settled();
}

describe('<nc-popover>', () => {
  // prettier-ignore
  const PLACES = [
    ['bottom-start', 'ltr', 150, 184], ['bottom', 'ltr', 130, 184], ['top-end', 'ltr', 110, 86], ['end-start', 'ltr', 214, 150],
    ['left', 'ltr', 46, 135], ['bottom-start', 'rtl', 110, 184], ['end-start', 'rtl', 46, 150], ['left', 'rtl', 46, 135],
  ];
  for (const [placement, dir, x, y] of PLACES) {
    it(`lies at ${placement} under dir="${dir}"`, async () => {
      await scene(pair(undefined, `open placement="${placement}"`), `${LARGE} dir="${dir}"`);
      expectRect(rectOf('nc-popover'), { x, y, width: 100, height: 60 });
    });
  }

  it('flips and shifts to stay on its canvas, and follows its reference', async () => {
    await scene(pair('x="335" y="360"', 'open'), LARGE);
    expectRect(rectOf('nc-popover'), { x: 296, y: 296, width: 100, height: 60 });
    Object.assign($('#b'), { x: 20, y: 20 });
    await settled();
    expectRect(rectOf('nc-popover'), { x: 20, y: 54, width: 100, height: 60 });
  });

  it('is seen and clicked outside a canvas that is too small, over the page', async () => {
    await mount(`<div style="overflow:hidden"><nc-canvas width="90" height="40">${pair('x="5" y="5"')}</nc-canvas></div>
      <div style="position:relative;z-index:9;height:99px;background:blue"></div>`);
    const clicks = record($('#block'), 'click');
    await mouse.clickOn($('#b'));
    await settled();
    const { x, y } = centreOf($('#block'));
    expect(y).to.be.above(40);
    expect(colorAt(await screenshot(), x + 40, y)).to.equal('ff0000');
    await mouse.click(x + 40, y);
    expect([clicks.length, $('nc-popover').open]).to.eql([1, true]);
    await press('Escape');
    await settled();
    expect(colorAt(await screenshot(), x + 40, y)).to.equal('0000ff');
  });

  it('opens from its button, takes the focus, and gives it back', async () => {
    await scene(
      pair(
        undefined,
        '',
        '<nc-button id="one">1</nc-button><nc-button id="two" autofocus>2</nc-button>',
      ),
      LARGE,
    );
    const toggles = record($('nc-popover'), 'toggle', ({ newState }) => newState);
    await keys('Tab', 'Enter');
    expect([focusedId(), $('#b').ariaExpanded]).to.eql(['two', 'true']);
    $('#one').focus();
    expect($('nc-popover').open).to.equal(true);
    await press('Escape');
    expect([focusedId(), $('#b').ariaExpanded, toggles]).to.eql(['b', 'false', ['open', 'closed']]);
  });

  it('closes for a press or the focus outside, even on its shadow, unless it is manual', async () => {
    await scene(`${pair()}<nc-button id="other">Other</nc-button>`, LARGE);
    await show();
    await mouse.click(200, rectOf('nc-popover').bottom + 3);
    expect($('nc-popover').open).to.equal(false);
    await show();
    $('#other').focus();
    expect($('nc-popover').open).to.equal(false);
    $('nc-popover').manual = true;
    await show();
    await mouse.click(390, 390);
    await press('Escape');
    expect($('nc-popover').open).to.equal(true);
  });

  it('leaves Escape to the list of a select inside it', async () => {
    await scene(
      pair(undefined, '', '<nc-select autofocus><nc-option>a</nc-option></nc-select>'),
      LARGE,
    );
    await keys('Tab', 'Enter', 'Enter', 'Escape');
    expect([$('nc-select').open, $('nc-popover').open]).to.eql([false, true]);
    await press('Escape');
    expect($('nc-popover').open).to.equal(false);
  });

  it('hangs from one that comes after it', async () => {
    await scene(
      `<nc-popover id="first" manual open for="last" padding="0">${BLOCK}</nc-popover>
      <nc-popover id="last" manual open anchor="top-left" anchor-margin="10" padding="0">${BLOCK}</nc-popover>`,
      LARGE,
    );
    $('#last').anchorMargin = 50;
    expectRect(rectOf('#first'), { x: 50, y: 114, width: 100, height: 60 });
  });

  it('names an id that nothing has', async () => {
    await scene('<nc-popover for="gone" open></nc-popover>');
    expect(takeFaults()[0].message).to.match(/for="gone", but no element has that id/);
  });
});

describe('popups on a canvas taller than the window', () => {
  const TALL = 'width="400" height="2000"';

  it('flip a select’s list at the window’s bottom', async () => {
    await scene(
      `<nc-select y="${innerHeight - 50}">${'<nc-option>a</nc-option>'.repeat(6)}</nc-select>`,
      TALL,
    );
    await mouse.clickOn($('nc-select'));
    await settled();
    const list = $('nc-select').shadowRoot.querySelector('[role=listbox]').getBoundingClientRect();
    expect(list.bottom).to.be.within(innerHeight - 60, innerHeight - 50);
  });

  it('open a dialog in view, with no jump', async () => {
    await scene('<nc-dialog><nc-button>OK</nc-button></nc-dialog>', TALL);
    scrollTo(0, 300);
    $('nc-dialog').showModal();
    await settled();
    expect(scrollY).to.equal(300);
    expect(centreOf($('nc-dialog')).y).to.be.closeTo(innerHeight / 2, 10);
  });
});

describe('a tooltip', () => {
  const TIP = '<nc-tooltip><nc-text id="tip" font-size="14">Hello</nc-text></nc-tooltip>';
  const isShown = () => rectOf('#tip').width > 0;

  it('comes up beside a finger, at a size that can be read on a canvas that is scaled down', async () => {
    await scene(
      `<nc-circle x="400" y="400" radius="99">${TIP}</nc-circle>`,
      'width="800" height="800" style="width:300px;height:300px"',
    );
    await tapOn($('nc-circle'));
    await until(isShown);
    await settled();
    expect(rectOf('#tip').height).to.be.at.least(14);
    const { x, y } = centreOf($('#tip'));
    expect(Math.hypot(x - 150, y - 150)).to.be.below(70);
    await touch('touchStart', { x: 5, y: 5 });
    await touch('touchEnd');
    await until(() => !isShown());
  });

  it('comes up on a control under a held finger', async () => {
    await scene(`<nc-button x="50" y="90">Go${TIP}</nc-button>`);
    await touch('touchStart', centreOf($('nc-button')));
    await until(isShown);
    await settled();
    expect(rectOf('#tip').bottom).to.be.below(centreOf($('nc-button')).y);
    await touch('touchEnd');
  });

  it('follows its data while it is open', async () => {
    await scene('<nc-rect width="90" height="90"></nc-rect>');
    const rect = $('nc-rect');
    rect.tooltip = () => `Filled with ${rect.fill}`;
    await hoverOn(rect);
    const shows = (text) => async () => (await $('nc-canvas').toSVG()).includes(text);
    rect.fill = 'teal';
    await settled();
    while (!(await shows('Filled with teal')())) await settled();
    rect.fill = 'plum';
    await settled();
    expect(await shows('Filled with plum')()).to.equal(true);
  });
});
