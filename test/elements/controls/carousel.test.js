import { expect } from '@open-wc/testing';
import { mouse, skipInFirefox, touch } from '../../support/input.js';
import { $, mount, record, until } from '../../support/scene.js';

const PLAIN = '<nc-rect width="300" height="200" fill="red"></nc-rect>';

async function show(first = PLAIN, attributes = '') {
  await mount(`<nc-canvas width="400" height="3000" ${attributes}>
    <nc-carousel id="it" width="300" height="230">${first}${PLAIN}${PLAIN}</nc-carousel></nc-canvas>`);
  return $('#it');
}

/** Resolves when the page has heard the finger lift. */
async function swipe(x, y, dx, dy = 0) {
  const ends = record(window, 'touchend');
  await touch('touchStart', { x, y });
  for (const share of [0.25, 0.5, 1])
    await touch('touchMove', { x: x + dx * share, y: y + dy * share });
  await touch('touchEnd');
  await until(() => ends.length);
  await $('nc-canvas').updateComplete;
}

describe('a swipe on <nc-carousel>', () => {
  for (const [dir, forwards] of [
    ['ltr', -100],
    ['rtl', 100],
  ]) {
    it(`goes to the next or the previous child, round the ends, under ${dir}`, async () => {
      const carousel = await show(PLAIN, `dir="${dir}" style="margin-inline:0 auto;float:left"`);
      const events = record(carousel, 'input change click', ({ type }) => type + carousel.index);
      for (const dx of [forwards, -forwards, -forwards, forwards]) await swipe(150, 100, dx, 20);
      expect(events).to.eql([1, 0, 2, 0].flatMap((i) => [`input${i}`, `change${i}`]));
    });
  }

  it('is not a short move, a cancelled one, two fingers, or a mouse', async () => {
    const carousel = await show();
    const changes = record(carousel, 'change');
    await mouse.move(200, 100);
    await mouse.down();
    await mouse.move(50, 100);
    await mouse.up();
    await swipe(150, 100, -30);
    skipInFirefox('driven touches are not cancelled, and come one finger at a time');
    await touch('touchStart', { x: 200, y: 100 });
    await touch('touchMove', { x: 100, y: 100 });
    await touch('touchCancel');
    const pair = (x) => [
      { x, y: 50, id: 0 },
      { x, y: 150, id: 1 },
    ];
    await touch('touchStart', ...pair(200));
    await touch('touchMove', ...pair(100));
    await touch('touchEnd');
    await swipe(150, 100, -100);
    expect([changes.length, carousel.index]).to.eql([1, 1]);
  });

  it('can start on a button, and a tap just after it presses one', async () => {
    const button = (id) => `<nc-button id="${id}" width="300" height="200">Buy</nc-button>`;
    const carousel = await show(button('first') + button('second'));
    const clicks = record(carousel, 'click', ({ target }) => target.id);
    await swipe(200, 100, -100);
    await touch('touchStart', { x: 200, y: 100 });
    await touch('touchEnd');
    await until(() => clicks.length);
    expect(clicks).to.eql(['second']);
  });

  it('can start on a scroller that only goes down', async () => {
    const carousel = await show(
      '<nc-scroll height="200"><nc-rect width="250" height="900" fill="red"></nc-rect></nc-scroll>',
    );
    await swipe(200, 100, -100);
    expect(carousel.index).to.equal(1);
  });

  const USERS = {
    'a slider': [
      '<nc-slider id="own" width="300" height="200" value="90"></nc-slider>',
      (own) => own.value < 50,
    ],
    'a shape with drag': [
      `<nc-group><nc-rect id="own" drag width="300" height="200" fill="red"></nc-rect></nc-group>`,
      (own) => own.x < -50,
    ],
    'a carousel': [
      `<nc-carousel id="own">${PLAIN}${PLAIN}</nc-carousel>`,
      (own) => own.index === 1,
    ],
    'a wide scroller': [
      '<nc-scroll id="own" width="300" height="200"><nc-rect width="900" height="180" fill="red"></nc-rect></nc-scroll>',
      (own) => own.scrollLeft > 0,
    ],
  };
  for (const [name, [markup, moved]] of Object.entries(USERS)) {
    it(`is left to ${name} inside it`, async () => {
      if (name === 'a wide scroller') skipInFirefox('driven touches do not scroll');
      const carousel = await show(markup);
      await swipe(200, 100, -100);
      await until(() => moved($('#own')));
      expect(carousel.index).to.equal(0);
    });
  }

  // Last, since the fling that it ends in would take the next touch.
  it('leaves the page to scroll up and down', async () => {
    skipInFirefox('driven touches do not scroll');
    const carousel = await show();
    await swipe(200, 180, -60, -150);
    await until(() => scrollY > 0);
    expect(carousel.index).to.equal(0);
  });
});
