import { expect } from '@open-wc/testing';
import { NcColumn, NcRow, register } from 'nc-elements';
import { accessibilityTree, devtools, mouse, press, skipInFirefox } from '../../support/input.js';
import { CLEAR, colorAt } from '../../support/pixels.js';
import {
  $,
  attach,
  expectRect,
  frames,
  mount,
  once,
  record,
  scene,
  takeFaults,
  until,
} from '../../support/scene.js';

const rectOf = (selector) => $(selector).getBoundingClientRect();
const placesOf = (parent) =>
  Array.from(parent.children, (child) => {
    const { x, y, width, height } = child.getBoundingClientRect();
    return [x, y, width, height].map(Math.round).join(' ');
  });
const box = (width, height, more = '') =>
  `<nc-rect width="${width}" height="${height}" ${more}></nc-rect>`;

describe('layouts', () => {
  it('take any shape by its box, and let x and y shift it', async () => {
    await scene(`<nc-row x="5" gap="10" align="start"><nc-circle radius="10"></nc-circle><nc-path d="M50 50h30v5z"></nc-path>
      <nc-group><nc-circle x="-99" radius="5"></nc-circle></nc-group>${box(9, 9, 'hidden')}${box(10, 10, 'y="7"')}</nc-row>`);
    expect(placesOf($('nc-row'))).to.eql([
      '5 0 20 20',
      '35 0 30 5',
      '75 0 10 10',
      '0 0 0 0',
      '95 7 10 10',
    ]);
  });

  it('wrap text to the room that it gets, as CSS does', async () => {
    const words = 'one two three four five six seven eight';
    await scene(
      `<nc-row width="200" align="start">${box(60, 5, 'shrink="0"')}<nc-text line-height="20px" baseline="middle">${words}</nc-text></nc-row>`,
    );
    const twin = attach(
      `<div style="position:fixed;top:0;display:flex;width:200px;line-height:20px"><i style="flex:none;width:60px"></i><span>${words}</span></div>`,
    );
    expectRect(rectOf('nc-text'), twin.querySelector('span').getBoundingClientRect(), 0.5);
  });

  it('keep text on one line in an auto-sized row, and settle in one frame', async () => {
    const canvas = await scene(
      '<nc-row gap="3"><nc-text>short</nc-text><nc-button>Go</nc-button></nc-row>',
      '',
    );
    const before = canvas.stats.frames;
    $('nc-text').textContent = 'AVATAR, a good deal longer now';
    await frames(4);
    expect([$('nc-text').lines.length, canvas.stats.frames - before]).to.eql([1, 1]);
    expect(rectOf('nc-button').x).to.be.closeTo(rectOf('nc-text').right + 3, 0.01);
  });

  it('take a margin in relative units or as a list, and name a wrong one', async () => {
    await scene(`<nc-row width="200" align="start" style="--room: 7px">${box(10, 10, 'margin="1em var(--room)"')}
      ${box(10, 10, 'margin="3 wide"')}${box(10, 10)}</nc-row>`);
    $('nc-row').lastChild.margin = [0, 0, 0, 'auto'];
    expect(placesOf($('nc-row'))).to.eql(['7 16 10 10', '24 0 10 10', '190 0 10 10']);
    expect(takeFaults()[0].message).to.contain('margin="3 wide"; expected one to four lengths');
  });

  it('leave alone a margin or basis that a user’s element has for its own use', async () => {
    register({
      'own-margin': class extends NcRow {
        margin = { top: 5 };
        get basis() {
          return 99;
        }
      },
    });
    await scene(`<nc-row><own-margin>${box(10, 10)}</own-margin></nc-row>`);
    expect(placesOf($('nc-row'))).to.eql(['0 0 10 10']);
  });

  it('narrow fields to their room, but not buttons', async () => {
    await scene(
      '<nc-row width="150"><nc-input></nc-input><nc-button>Send</nc-button></nc-row><nc-button id="alone">Send</nc-button>',
    );
    expect([rectOf('nc-button').right, rectOf('nc-button').width]).to.eql([
      150,
      rectOf('#alone').width,
    ]);
  });

  it('make tiles as large as the largest, and as many as fit', async () => {
    await scene(
      `<nc-tiles width="130" gap="10">${box(30, 10)}${box(50, 20)}<nc-rect></nc-rect></nc-tiles>`,
    );
    expect(placesOf($('nc-tiles'))).to.eql(['0 0 30 10', '70 0 50 20', '0 30 60 20']);
    Object.assign($('nc-tiles'), { columns: 3, cellWidth: 40, cellHeight: 40, align: 'end' });
    expect(placesOf($('nc-tiles'))).to.eql(['0 30 30 10', '50 20 50 20', '100 40 40 0']);
  });

  it('stack children, over a background that they do not inherit', async () => {
    const canvas = await scene(
      `<nc-stack padding="5" background="blue" fill="red" align="center" justify="end">${box(40, 10)}${box(10, 40)}</nc-stack>`,
    );
    expect(placesOf($('nc-stack'))).to.eql(['5 20 40 10', '35 5 10 40']);
    expect([colorAt(canvas, 2, 2), colorAt(canvas, 10, 25), colorAt(canvas, 52, 2)]).to.eql([
      '0000ff',
      'ff0000',
      CLEAR,
    ]);
  });

  it('give a panel’s title room, and its name to screen readers', async () => {
    const canvas = await scene(`<nc-panel padding="10">${box(20, 20)}</nc-panel>`);
    expect(placesOf($('nc-panel'))).to.eql(['10 10 20 20']);
    $('nc-panel').title = 'A longer title';
    await canvas.updateComplete;
    expect(rectOf('nc-rect').y).to.be.above(34);
    expect(rectOf('nc-panel').width).to.be.above(100);
    expect(await accessibilityTree()).to.eql([{ role: 'group', name: 'A longer title' }]);
  });

  it('report tracks that make no sense, and bound those that are huge', async () => {
    await scene(
      `<nc-grid columns="repeat(99999, 1fr)">${box(9, 9, 'column-span="999999"')}</nc-grid>`,
    );
    expect(takeFaults()[0].message).to.contain('expected up to 1000 tracks');
    expect(rectOf('nc-grid').height).to.equal(9);
  });

  it('arrange only the row of a label that changes in a column of 1,000', async () => {
    const arranged = [];
    const counting = (Layout) =>
      class extends Layout {
        draw(context) {
          arranged.push(this);
          return super.draw(context);
        }
      };
    register({ 'x-column': counting(NcColumn), 'x-row': counting(NcRow) });
    const row = `<x-row gap="4"><nc-text>Label</nc-text>${box(9, 9)}</x-row>`;
    const canvas = await scene(`<x-column width="200">${row.repeat(1000)}</x-column>`);
    const rows = [...$('x-column').children];
    // A layout reads its padding whenever it measures or arranges.
    const asked = new Set();
    for (const layout of [$('x-column'), ...rows]) {
      Object.defineProperty(layout, 'padding', { get: () => (asked.add(layout), 0) });
    }
    arranged.length = 0;
    rows[3].firstChild.textContent = 'A longer label';
    canvas.flush();
    expect([[...asked], arranged, canvas.stats.drawn < 8]).to.eql([[rows[3]], [], true]);
    expect(rows[3].lastChild.getBoundingClientRect().x).to.be.above(90);

    asked.clear();
    rows[3].firstChild.fontSize = 30;
    canvas.flush();
    expect([...asked]).to.have.members([rows[3], $('x-column')]);
    expect(rows[4].getBoundingClientRect().y).to.equal(rows[3].getBoundingClientRect().bottom);
  });
});

describe('anchor', () => {
  it('has nine positions with a margin, kept as the canvas is resized', async () => {
    const names = 'top-left top top-right left center right bottom-left bottom bottom-right'.split(
      ' ',
    );
    const circles = names.map(
      (name) => `<nc-circle radius="10" anchor="${name}" anchor-margin="5"></nc-circle>`,
    );
    const canvas = await scene(circles.join(''), 'style="width:200px;height:100px"');
    const expected = (width) =>
      [5, 40, 75].flatMap((y) => [5, width / 2 - 10, width - 25].map((x) => `${x} ${y} 20 20`));
    expect(placesOf(canvas)).to.eql(expected(200));
    canvas.style.width = '400px';
    await frames(2);
    expect(colorAt(canvas, 385, 85)).not.to.equal(CLEAR);
    expect(placesOf(canvas)).to.eql(expected(400));
  });

  it('refers to the parent’s box, or to the canvas from under a transform', async () => {
    await scene(
      `<nc-rect x="20" y="20" width="50" height="50">${box(10, 10, 'anchor="bottom-right"')}${box(10, 10, 'anchor="bottom-right" anchor-to="canvas"')}</nc-rect>`,
    );
    expect(placesOf($('nc-rect'))).to.eql(['60 60 10 10', '190 190 10 10']);
    Object.assign($('nc-rect'), { x: 40, width: 80 });
    expect(placesOf($('nc-rect'))).to.eql(['110 60 10 10', '190 190 10 10']);
  });

  it('sizes by percentage of the canvas, and names a wrong position', async () => {
    await scene(box('50%', '25%', 'anchor="middle"'));
    expectRect(rectOf('nc-rect'), { x: 0, y: 0, width: 100, height: 50 });
    expect(takeFaults()[0].message).to.contain('anchor="middle"; expected one of top-left');
  });
});

describe('<nc-scroll>', () => {
  const ROWS = Array.from(
    { length: 10 },
    (_, i) => `<nc-rect height="50" fill="#00000${i}"></nc-rect>`,
  ).join('');
  const page = (content = ROWS, attributes = '') =>
    mount(
      `<div style="height:3000px"><nc-canvas width="200" height="200"><nc-scroll width="150" height="100" ${attributes}>${content}</nc-scroll></nc-canvas></div>`,
    );

  it('clips its content, and scrolls by script', async () => {
    const canvas = await page();
    expect([colorAt(canvas, 20, 75), colorAt(canvas, 20, 105), canvas.hitTest(20, 105)]).to.eql([
      '000001',
      CLEAR,
      null,
    ]);
    $('nc-scroll').scrollTop = 9999;
    canvas.flush();
    expect([$('nc-scroll').scrollTop, $('nc-scroll').scrollHeight, colorAt(canvas, 20, 75)]).to.eql(
      [400, 500, '000009'],
    );
    expectRect(rectOf('nc-scroll'), { x: 0, y: 0, width: 150, height: 100 });
  });

  it('scrolls by the wheel, and hands on to the page at its end', async () => {
    const canvas = await page();
    const events = record($('nc-scroll'), 'scroll');
    await mouse.wheel(20, 50, 150);
    await until(() => $('nc-scroll').scrollTop > 148);
    await frames(2);
    expect([scrollY, colorAt(canvas, 20, 25), events.length > 0]).to.eql([0, '000003', true]);
    $('nc-scroll').scrollTop = 400;
    await frames(2);
    await mouse.wheel(22, 80, 40);
    await until(() => scrollY > 0);
  });

  it('scrolls by touch, and coasts on after a fling', async () => {
    skipInFirefox('driven touches do not scroll');
    await page(ROWS.repeat(5));
    const ended = once($('nc-scroll').shadowRoot.querySelector('[tabindex]'), 'scrollend');
    // The times are given, so that the speed of the fling is not that of this machine.
    const start = Date.now() / 1000;
    for (let step = 0; step <= 9; step++) {
      const type = step === 0 ? 'touchStart' : step === 9 ? 'touchEnd' : 'touchMove';
      const touchPoints = step === 9 ? [] : [{ x: 20, y: 90 - step * 10 }];
      await devtools('Input.dispatchTouchEvent', {
        type,
        touchPoints,
        timestamp: start + step * 0.012,
      });
    }
    await ended;
    expect($('nc-scroll').scrollTop).to.be.above(80);
    expect(scrollY).to.equal(0);
  });

  it('scrolls by the keyboard', async () => {
    await page();
    await press('Tab');
    await press('End');
    await until(() => $('nc-scroll').scrollTop === 400);
    expect(scrollY).to.equal(0);
  });

  it('has a scrollbar to drag, also from outside the canvas', async () => {
    const canvas = await page();
    expect(canvas.hitTest(144, 10)).to.equal($('nc-scroll'));
    await mouse.move(144, 10);
    await mouse.down();
    await mouse.move(300, 45);
    await mouse.move(301, 45);
    await mouse.up();
    expect($('nc-scroll').scrollTop).to.be.closeTo(200, 1);
  });

  it('brings the focused child into view, where it takes clicks', async () => {
    const canvas = await page(`${ROWS}<nc-button>Last</nc-button>`);
    const clicks = record($('nc-button'), 'click', ({ isTrusted }) => isTrusted);
    await press('Tab');
    await press('Tab');
    await frames(2);
    await canvas.updateComplete;
    expect(rectOf('nc-button').bottom).to.be.within(36, 100);
    expectRect(
      Element.prototype.getBoundingClientRect.call($('nc-button')),
      rectOf('nc-button'),
      0.05,
    );
    await mouse.clickOn($('nc-button'));
    expect(clicks).to.eql([true]);
  });

  it('starts at the right, and scrolls leftwards, under dir="rtl"', async () => {
    await page(box(400, 20), 'dir="rtl"');
    expect(rectOf('nc-rect').right).to.equal(150);
    $('nc-scroll').scrollLeft = -999;
    expect(rectOf('nc-rect').left).to.equal(0);
  });
});

describe('a number of tracks', () => {
  it('means that many equal ones, unless it has a unit', async () => {
    const cells = '<nc-rect></nc-rect>'.repeat(4);
    await scene(`<nc-grid width="120" height="80" columns="3" rows="2">${cells}</nc-grid>`);
    const grid = $('nc-grid');
    const last = () => grid.lastChild.getBoundingClientRect();
    expectRect(last(), { x: 0, y: 40, width: 40, height: 40 });
    grid.columns = 2;
    expectRect(last(), { x: 60, y: 40, width: 60, height: 40 });
    grid.columns = '30px';
    expect(last().width).to.equal(30);
  });
});
