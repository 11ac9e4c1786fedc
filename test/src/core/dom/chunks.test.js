// Scenes with many real boxes, which the page moves and skips in chunks.
import { expect } from '@open-wc/testing';
import { mouse, press, skipInWebKit, type } from '../../../support/input.js';
import {
  $,
  addStyle,
  attach,
  create,
  expectRect,
  frames,
  mount,
  onCleanup,
  record,
  scene,
  seeded,
  until,
} from '../../../support/scene.js';

const repeat = (count, markupOf) => Array.from({ length: count }, (_, i) => markupOf(i)).join('\n');
const row = (i) =>
  `<nc-row><nc-text grow="1">Row ${i};</nc-text><nc-button id="b${i}">Edit ${i}</nc-button></nc-row>`;
const listOf = (rows) =>
  `<nc-canvas width="300" height="200"><nc-scroll width="300" height="200">${rows}</nc-scroll></nc-canvas>`;
const list = (count, last = '') => mount(listOf(repeat(count, row) + last));
const button = (i) =>
  `<nc-button id="b${i}" x="${(i % 10) * 70}" y="${Math.floor(i / 10) * 50}" width="60">${i}</nc-button>`;
const board = (count, more = '') =>
  scene(
    `<nc-camera x="200" y="150">${repeat(count, button)}${more}</nc-camera>`,
    'width="400" height="300"',
  );

const realRect = (element) => Element.prototype.getBoundingClientRect.call(element);
const expectBoxOnPixels = (element) =>
  expectRect(realRect(element), element.getBoundingClientRect(), 0.1);
const isRendered = (element) => element.checkVisibility({ contentVisibilityAuto: true });

function expectInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  expect(top).to.be.above(-1);
  expect(bottom).to.be.below(201);
  expectBoxOnPixels(element);
}

/** Counts the calls of some methods from now on. */
function countCalls(...methods) {
  const count = { calls: 0 };
  for (const [owner, name] of methods) {
    const original = owner[name];
    owner[name] = function (...options) {
      count.calls++;
      return original.apply(this, options);
    };
    onCleanup(() => (owner[name] = original));
  }
  return count;
}

const countWrites = () =>
  countCalls([CSSStyleSheet.prototype, 'replaceSync'], [HTMLSlotElement.prototype, 'assign']);

describe('a control far out of view', () => {
  it('is not rendered, while one in view is', async () => {
    skipInWebKit('it has no overflow-clip-margin, so no chunk is skipped');
    await list(400);
    await until(() => isRendered($('#b1')));
    expect(isRendered($('#b390'))).to.equal(false);
  });

  it('takes focus(), is scrolled to, and can then be clicked', async () => {
    const canvas = await list(400);
    const clicks = record(canvas, 'click', ({ target, isTrusted }) => `${target.id} ${isTrusted}`);
    $('#b390').focus();
    expect(document.activeElement.id).to.equal('b390');
    await until(() => $('nc-scroll').scrollTop > 1000 && isRendered($('#b390')));
    await frames(2);
    expectInView($('#b390'));
    await mouse.clickOn($('#b390'));
    expect(clicks).to.eql(['b390 true']);
  });

  it('is reached by Tab', async () => {
    const text = (i) => `<nc-text>Line ${i}</nc-text>`;
    await mount(listOf(row(0) + repeat(600, text) + row(1)));
    $('#b0').focus();
    await press('Tab');
    expect(document.activeElement.id).to.equal('b1');
    await until(() => $('nc-scroll').scrollTop > 1000);
    await frames(2);
    expectInView($('#b1'));
  });

  it('stops its form while it is invalid, takes the focus for that, and is then submitted', async () => {
    const field = '<nc-input name="last" required aria-label="Last"></nc-input>';
    await mount(`<form>${listOf(repeat(300, row) + field)}</form>`);
    const submitted = record($('form'), 'submit', (event) => {
      event.preventDefault();
      return new FormData(event.target).get('last');
    });
    $('form').requestSubmit();
    await until(() => document.activeElement === $('nc-input'));
    expect(submitted).to.eql([]);
    await type('ok');
    $('form').requestSubmit();
    expect(submitted).to.eql(['ok']);
  });

  it('has its text found in the page, over where it is drawn', async () => {
    await list(200);
    onCleanup(() => getSelection().removeAllRanges());
    expect(window.find('Row 190;')).to.equal(true);
    // WebKit scrolls to the match, which the scene hears of in the next frame.
    await frames(2);
    const match = getSelection().getRangeAt(0).getBoundingClientRect();
    const drawn = $('#b190').previousSibling.getBoundingClientRect();
    expect(match.x).to.be.closeTo(drawn.x, 2);
    expect(match.y).to.be.closeTo(drawn.y, 3);
  });

  it('runs a CSS animation, which can bring it into view', async () => {
    addStyle('@keyframes come { to { translate: 0 -1450px } } .late { animation: come 1ms both }');
    const canvas = await board(300);
    const ends = record(canvas, 'animationend');
    $('#b290').className = 'late';
    await until(() => ends.length);
    await canvas.updateComplete;
    expect(canvas.hitTest(10, 10).id).to.equal('b290');
    expectBoxOnPixels($('#b290'));
  });
});

describe('the work for many real boxes', () => {
  it('is none for a scroll step: no box, slot or layout', async () => {
    let arranged = 0;
    const canvas = await list(300);
    const scroll = $('nc-scroll');
    const { arrangerFor } = scroll;
    scroll.arrangerFor = (...options) => (arranged++, arrangerFor.apply(scroll, options));
    const writes = countWrites();
    scroll.scrollTop = 3000;
    canvas.flush();
    expect([writes.calls, arranged]).to.eql([0, 0]);
    expect(canvas.hitTest(290 - 20, 100).id).to.match(/^b8\d$/);
  });

  it('is none for any one box in a pan', async () => {
    const canvas = await board(600);
    const writes = countWrites();
    Object.assign($('nc-camera'), { x: 333.3, y: 2000, zoom: 1.3 });
    canvas.flush();
    expect(writes.calls).to.equal(0);
    for (const id of ['#b0', '#b404', '#b599']) expectBoxOnPixels($(id));
  });

  for (const position of ['beforeend', 'afterbegin']) {
    it(`does not grow with the list when a row is inserted at ${position}`, async () => {
      const canvas = await list(1000);
      const writes = countWrites();
      $('nc-scroll').insertAdjacentHTML(position, row(1000));
      canvas.flush();
      expect(writes.calls).to.be.within(1, 200);
      for (const id of ['#b0', '#b500', '#b1000']) expectBoxOnPixels($(id));
    });
  }

  it('is one search of the page for all their labels', async () => {
    const searches = countCalls([Document.prototype, 'querySelectorAll']);
    const field = (i) =>
      `<nc-label for="f${i}">Name ${i}</nc-label><nc-input id="f${i}"></nc-input>`;
    await mount(listOf(repeat(200, field)));
    expect(searches.calls).to.be.below(10);
    expect($('#f150').shadowRoot.querySelector('input').ariaLabel).to.equal('Name 150');
  });
});

describe('a box among many', () => {
  it('leaves the pointer to what lies under the gaps around it', async () => {
    const canvas = await scene(
      `<nc-input x="0" y="40" width="300"></nc-input>
      <nc-group>${repeat(200, (i) => `<nc-button x="${i * 2}" y="${(i % 2) * 90}">B</nc-button>`)}</nc-group>`,
      'width="400" height="300"',
    );
    await frames(2);
    expect(document.elementFromPoint(60, 58) === canvas.firstChild).to.equal(true);
  });

  it('keeps the focus and its selection as the list grows long around it, and short again', async () => {
    const canvas = await list(3, '<nc-input value="kept"></nc-input>');
    $('nc-input').focus();
    $('nc-input').setSelectionRange(1, 3);
    $('nc-scroll').insertAdjacentHTML('beforeend', repeat(200, row));
    await canvas.updateComplete;
    await frames(2);
    for (const one of canvas.querySelectorAll('nc-row')) one.remove();
    await canvas.updateComplete;
    await frames(2);
    await type('X');
    expect($('nc-input').value).to.equal('kXt');
  });

  it('keeps the focus when a shape joins its row', async () => {
    const canvas = await scene('<nc-row><nc-input></nc-input></nc-row>');
    $('nc-input').focus();
    $('nc-row').append(create('nc-circle', { radius: 4 }));
    await canvas.updateComplete;
    await frames(2);
    await type('a');
    expect($('nc-input').value).to.equal('a');
  });

  it('is read apart from the text beside it', async () => {
    const { firstChild } = attach(`<nc-canvas><nc-row><nc-text>one</nc-text></nc-row>
      <nc-row><nc-text>two</nc-text><nc-text>three</nc-text></nc-row></nc-canvas>`);
    firstChild.flush();
    expect(firstChild.innerText.trim().split(/\n+/)).to.eql(['one', 'two', 'three']);
  });

  for (let seed = 1; seed <= 4; seed++) {
    it(`lies over its pixels, and in paint order, after seeded changes, seed ${seed}`, async () => {
      const { between, pick } = seeded(seed * 104729);
      const at = () => `x="${between(0, 330)}" y="${between(0, 260)}"`;
      const box = () => `<nc-rect role="img" ${at()} width="50" height="30"></nc-rect>`;
      const kinds = [
        box,
        box,
        () => `<nc-text ${at()}>Text</nc-text>`,
        () => `<div>${box()}</div>`,
        () => `<nc-group scale="0.9">${box()}${box()}</nc-group>`,
      ];
      const some = (count) => repeat(count, () => pick(kinds)());
      const canvas = await scene(
        `<nc-group class="list">${some(150)}</nc-group><nc-group class="list">${some(100)}</nc-group><nc-portal></nc-portal>`,
        'width="400" height="300"',
      );
      const any = (selector) =>
        pick([...canvas.querySelectorAll(selector)]) ?? attach().appendChild(create('nc-rect'));
      const item = () => any('.list > *');
      const shape = () => any('.list nc-rect, .list nc-group');
      const changes = [
        () => item().remove(),
        () => [...any('.list').children].slice(0, 70).forEach((child) => child.remove()),
        () =>
          (any('.list').children[9] ?? any('.list')).insertAdjacentHTML(
            'afterend',
            some(pick([1, 90])),
          ),
        () => any('.list').prepend(item()),
        () => any('.list').append(item()),
        () => $('nc-portal').append(item()),
        () => any('.list').append($('nc-portal')),
        () => (shape().x += between(-40, 40)),
        () => (shape().zIndex = pick([-1, 0, 1])),
        () => shape().toggleAttribute('hidden'),
        () => (any('nc-rect').role = pick(['img', null])),
        () => Object.assign(any('.list'), { x: between(-30, 30), scale: between(0.7, 1.2) }),
      ];
      let compared = 0;
      for (let step = 0; step < 25; step++) {
        // The portal must not end up inside itself, or be lost.
        const portal = $('nc-portal');
        canvas.append(portal);
        for (let i = 0; i < 2; i++) if (portal.parentNode === canvas) pick(changes)();
        await canvas.updateComplete;
        await frames(2);
        const boxes = [...canvas.querySelectorAll('[role]')].filter(
          (one) => !one.closest('[hidden]'),
        );
        boxes.forEach(expectBoxOnPixels);
        for (let i = 0; i < 20; i++) {
          const [x, y] = [between(0, 400), between(0, 300)].map(Math.round);
          const drawn = canvas.hitTest(x, y);
          // The browser's hit test is a pixel wide.
          const around = [-1.5, 1.5].flatMap((dx) => [-1.5, 1.5].map((dy) => [x + dx, y + dy]));
          if (!drawn?.role || around.some((point) => canvas.hitTest(...point) !== drawn)) continue;
          compared++;
          const found = document.elementsFromPoint(x, y).find((one) => one.role);
          const isSliver = found && found !== drawn && !covers(found, x, y);
          expect(found === drawn || isSliver, `step ${step} at ${x}, ${y}`).to.equal(true);
        }
      }
      expect(compared).to.be.above(50);
    });
  }
});

function covers(element, x, y) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return x > left + 1 && x < right - 1 && y > top + 1 && y < bottom - 1;
}
