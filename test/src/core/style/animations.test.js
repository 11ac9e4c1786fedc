import { expect } from '@open-wc/testing';
import { mouse, skipInFirefox, skipInWebKit } from '../../../support/input.js';
import { colorAt, expectSamePicture, svgPixels } from '../../../support/pixels.js';
import {
  $,
  addStyle,
  create,
  expectRect,
  frames,
  once,
  record,
  scene,
} from '../../../support/scene.js';
import {
  BLUE,
  catchWarnings,
  LIME,
  PAINTED,
  RED,
  square,
  stylesAskedBy,
  TWINS,
} from './support.js';

const color = (canvas) => colorAt(canvas, 25, 25);
/** Halfway between red and blue. */
const PURPLE = /^(7f|80)00(7f|80)$/;
/** So long that nothing has visibly happened by the time a test seeks. */
const SLOW = '1000s linear';
const EVENTS = 'transitionrun transitionstart transitionend transitioncancel';

const isRendered = ({ assignedSlot }) => !!assignedSlot && !assignedSlot.parentNode.hidden;

/** Holds an element's animations at some share of their way, and lets the page draw that by itself. */
async function seek(element, share) {
  const animations = element.getAnimations();
  expect(animations.length, 'animations').to.be.above(0);
  for (const animation of animations) {
    animation.pause();
    animation.currentTime = share * animation.effect.getTiming().duration;
  }
  await frames(2);
}

async function expectAsleep() {
  await frames(3);
  const original = window.requestAnimationFrame;
  let requests = 0;
  window.requestAnimationFrame = (callback) => (requests++, original(callback));
  await frames(3);
  window.requestAnimationFrame = original;
  expect(requests, 'requests for frames').to.equal(0);
}

describe('halfway, the same as SVG', () => {
  // Each row: the element's class, and its declarations at the start and at the end.
  const CHANGES = [
    ['b', 'fill:red', 'fill:blue'],
    ['c', 'stroke:red;stroke-width:4', 'stroke:lime;stroke-width:30'],
    [
      'c',
      'stroke-width:9;stroke-dasharray:60 40',
      'stroke-width:9;stroke-dasharray:60 40;stroke-dashoffset:50',
    ],
    ['b', '', 'opacity:.1'],
    ['b', '', 'fill-opacity:.1'],
    ['b', '', 'filter:grayscale(1)'],
    ['a', '', 'translate:40px 20px;rotate:20deg;scale:.5'],
    ['b', '', 'transform:rotate(40deg) translateX(30px)'],
  ];
  for (const [name, from, to] of CHANGES) {
    const keyframes = `@keyframes k{from{${from}}to{${to}}}`;
    const halfway = () => {
      if (to.includes('filter')) skipInWebKit('it applies no CSS filter inside an SVG');
      return svgPixels(
        `<style>${PAINTED + keyframes} .${name}{animation:k ${SLOW} -500s paused}</style>${TWINS.svg}`,
      );
    };
    it(`in a transition to ${to}`, async () => {
      addStyle(`${PAINTED} .${name}{${from};transition:all ${SLOW}} .${name}.on{${to}}`);
      const canvas = await scene(TWINS.kit);
      $(`.${name}`).classList.add('on');
      await seek($(`.${name}`), 0.5);
      expectSamePicture(canvas, await halfway());
    });

    it(`in keyframes to ${to}`, async () => {
      addStyle(`${PAINTED + keyframes} .${name}{animation:k ${SLOW} -500s}`);
      expectSamePicture(await scene(TWINS.kit), await halfway());
    });
  }
});

describe('a transition', () => {
  it('runs by itself on hover, with its events once each, and then sleeps', async () => {
    addStyle('nc-rect{fill:red;transition:fill .1s} nc-rect:hover{fill:lime}');
    const canvas = await scene(square());
    const events = record(canvas, EVENTS, ({ type, propertyName }) => `${type} ${propertyName}`);
    for (const [x, expected] of [
      [25, LIME],
      [150, RED],
    ]) {
      const ended = once($('nc-rect'), 'transitionend');
      await mouse.move(x, 25);
      await ended;
      await expectAsleep();
      expect(color(canvas)).to.equal(expected);
      expect(events.splice(0)).to.eql([
        'transitionrun fill',
        'transitionstart fill',
        'transitionend fill',
      ]);
      expect(isRendered($('nc-rect')), 'rendered').to.equal(false);
    }
  });

  // Each row: a name, rules in which `.on` turns the square from red to blue, and its markup.
  const IN_RED = (content) => `<nc-group fill="red">${content}</nc-group>`;
  // prettier-ignore
  const CASES = [
    ['--nc-fill', `nc-rect{--nc-fill:red;transition:--nc-fill ${SLOW}} .on nc-rect{--nc-fill:blue}`, square()],
    ['--nc-fill under all', `nc-rect{--nc-fill:red;transition:${SLOW}} .on nc-rect{--nc-fill:blue}`, square()],
    ['fill from an ancestor’s attribute', `nc-rect{transition:${SLOW}} .on nc-rect{fill:blue}`, IN_RED(square())],
    ['--nc-fill from an ancestor’s attribute', `nc-rect{transition:${SLOW}} .on nc-rect{--nc-fill:blue}`, IN_RED(square())],
    ['fill from the accent', `nc-canvas{--nc-accent:red} nc-rect{transition:${SLOW}} .on nc-rect{fill:blue}`, square()],
    ['a fill that it inherits', `nc-group{fill:red} .on nc-group{fill:blue} nc-rect{transition:fill ${SLOW}}`, `<nc-group>${square()}</nc-group>`],
    ['--nc-fill that it inherits', `nc-canvas{--nc-fill:red} nc-canvas.on{--nc-fill:blue} nc-rect{transition:--nc-fill ${SLOW}}`, square()],
    ['a shape with a real box', `nc-rect{transition:fill ${SLOW}} .on nc-rect{fill:blue}`, IN_RED(square('role="img"'))],
    ['a shape in a wrapper', `nc-rect{fill:red;transition:fill ${SLOW}} .on nc-rect{fill:blue}`, `<p>${square()}</p>`],
  ];
  for (const [name, css, markup] of CASES) {
    it(`goes there and back, for ${name}`, async () => {
      addStyle(css);
      const canvas = await scene(markup);
      for (const [className, end] of [
        ['on', BLUE],
        ['', RED],
      ]) {
        canvas.className = className;
        await seek($('nc-rect'), 0.5);
        expect(color(canvas), `halfway to ${end}`).to.match(PURPLE);
        for (const animation of $('nc-rect').getAnimations()) animation.finish();
        await frames(3);
        expect([color(canvas), $('nc-rect').getAnimations()]).to.eql([end, []]);
      }
    });
  }

  for (const tag of ['nc-button', 'nc-text']) {
    it(`fires each event once on ${tag}, which the page renders anyway`, async () => {
      addStyle('.t{transition:opacity .1s} .t.on{opacity:.5}');
      const canvas = await scene(`<${tag} class="t">Words</${tag}>`);
      const events = record(canvas, EVENTS, ({ type }) => type);
      $('.t').classList.add('on');
      await once(canvas, 'transitionend');
      expect(events).to.eql(['transitionrun', 'transitionstart', 'transitionend']);
    });
  }

  it('starts from the stroke that a line has by default', async () => {
    addStyle(`nc-canvas{--nc-accent:red} nc-polyline{transition:stroke ${SLOW}} .on{stroke:blue}`);
    const canvas = await scene('<nc-polyline points="0 25 50 25" stroke-width="9"></nc-polyline>');
    $('nc-polyline').className = 'on';
    await seek($('nc-polyline'), 0.5);
    expect(color(canvas)).to.match(PURPLE);
  });

  it('moves what depends on a property that the page has typed', async () => {
    addStyle(`@property --p{syntax:"<length>";inherits:false;initial-value:10px}
      nc-rect{translate:var(--p);transition:--p ${SLOW}} .on{--p:50px}`);
    const canvas = await scene('<nc-rect width="var(--p)" height="9"></nc-rect>');
    $('nc-rect').className = 'on';
    expect(canvas.getAnimations({ subtree: true }).length).to.equal(1);
    await seek($('nc-rect'), 0.5);
    expectRect($('nc-rect').getBoundingClientRect(), { x: 30, y: 0, width: 30, height: 9 });
  });

  it('turns back from where it is', async () => {
    addStyle(`nc-rect{transition:fill ${SLOW}} .on{fill:blue}`);
    const canvas = await scene(IN_RED(square()));
    $('nc-rect').className = 'on';
    await seek($('nc-rect'), 0.5);
    $('nc-rect').className = '';
    await seek($('nc-rect'), 0);
    expect(color(canvas)).to.match(PURPLE);
    await seek($('nc-rect'), 0.9999);
    expect(color(canvas)).to.equal(RED);
  });

  it('moves lengths, and the layout with them', async () => {
    addStyle(`nc-row{--nc-gap:10px;transition:--nc-gap ${SLOW}} .on{--nc-gap:2.5rem}`);
    await scene(`<nc-row>${square()}${square('id="b"')}</nc-row>`);
    $('nc-row').className = 'on';
    await seek($('nc-row'), 0.5);
    expect($('#b').getBoundingClientRect().x).to.equal(75);
  });

  it('keeps a button’s real box over it as it scales, there and back', async () => {
    addStyle(`nc-button{transition:all ${SLOW}} .on{transform:scale(2)}`);
    await scene('<nc-button x="50" y="50" width="40" height="40">A</nc-button>');
    const button = $('nc-button');
    for (const className of ['on', '']) {
      button.className = className;
      await seek(button, 0.5);
      const halfway = { x: 40, y: 40, width: 60, height: 60 };
      expectRect(button.getBoundingClientRect(), halfway);
      expectRect(Element.prototype.getBoundingClientRect.call(button), halfway, 0.1);
      button.getAnimations().forEach((animation) => animation.finish());
      await frames(3);
      expect(button.getAnimations()).to.eql([]);
    }
  });

  it('costs only the shape that changes under *, and leaves attributes and real boxes prompt', async () => {
    addStyle(`*{transition:all ${SLOW}} .bar{fill:red} .bar.on{fill:blue}`);
    const canvas = await scene(
      `${square('class="bar"').repeat(200)}<nc-button y="99">A</nc-button>`,
    );
    const bars = [...canvas.querySelectorAll('.bar')];
    expect(bars.filter(isRendered)).to.eql([]);
    const asked = await stylesAskedBy(async () => {
      bars[199].classList.add('on');
      await seek(bars[199], 0.5);
    });
    expect(asked.map((bar) => bars.indexOf(bar))).to.eql([199]);
    expect(color(canvas)).to.match(PURPLE);
    bars[199].fill = 'lime';
    $('nc-button').x = 80;
    await frames(2);
    expect(color(canvas)).to.equal(LIME);
    expect(Element.prototype.getBoundingClientRect.call($('nc-button')).x).to.equal(80);
    expect($('nc-button').getAnimations()).to.eql([]);
  });

  it('keeps the text of a label readable', async () => {
    addStyle(`nc-text{fill:red;transition:fill ${SLOW}} .on{fill:blue}`);
    const canvas = await scene('<nc-text font="bold 99px serif" y="-20">█</nc-text>');
    $('nc-text').className = 'on';
    await seek($('nc-text'), 0.5);
    expect(color(canvas)).to.match(PURPLE);
    $('nc-text').getAnimations()[0].finish();
    await frames(3);
    $('nc-text').textContent = 'Later';
    await canvas.updateComplete;
    expect(canvas.innerText.trim()).to.equal('Later');
  });
});

describe('keyframes', () => {
  it('run by themselves, fire their events, keep their end, and sleep', async () => {
    addStyle('@keyframes k{to{fill:lime}} .on{animation:k 40ms 2 forwards}');
    const canvas = await scene(`<nc-group fill="red">${square()}</nc-group>`);
    const events = record(canvas, 'animationstart animationend', ({ type }) => type);
    $('nc-rect').className = 'on';
    await once(canvas, 'animationend');
    await expectAsleep();
    expect([color(canvas), ...events]).to.eql([LIME, 'animationstart', 'animationend']);
    skipInWebKit('it restarts the animations in a slot that is given another node');
    canvas.append(create('nc-text', { textContent: 'More' }));
    await frames(3);
    expect([color(canvas), ...events]).to.eql([LIME, 'animationstart', 'animationend']);
    $('nc-rect').className = '';
    await frames(2);
    expect(color(canvas)).to.equal(RED);
  });

  it('cost nothing once they have ended, while others run', async () => {
    addStyle(
      '@keyframes k{from{opacity:0}} .done{animation:k 1s -2s both} .busy{animation:k 1s infinite}',
    );
    await scene(square('class="done"').repeat(20) + square('class="busy"'));
    await frames(3);
    expect((await stylesAskedBy(() => frames(3))).map(({ className }) => className)).to.eql([
      'busy',
    ]);
  });

  it('interpolate --nc-* paints and lengths, and a property that the page has typed', async () => {
    addStyle(`@property --shift{syntax:"<length>";inherits:true;initial-value:0px}
      @keyframes k{from{--nc-stroke:red;--nc-stroke-width:40px}to{--nc-stroke:blue;--nc-stroke-width:80px;--shift:8px}}
      nc-group{animation:k ${SLOW} -500s paused}`);
    const canvas = await scene(`<nc-group>${square('x="var(--shift)"')}</nc-group>`);
    expect([colorAt(canvas, 83, 25), colorAt(canvas, 85, 25)].join()).to.match(
      /^(7f|80)00(7f|80),0+$/,
    );
  });

  it('follow a scroll timeline, and sleep while nothing scrolls', async () => {
    skipInFirefox('it has no scroll timelines');
    addStyle(
      'body{height:3000px} @keyframes k{from{fill:red}to{fill:blue}} nc-rect{animation:k linear both;animation-timeline:scroll(root);animation-range:0 100px}',
    );
    const canvas = await scene(square());
    await expectAsleep();
    scrollTo(0, 50);
    await frames(3);
    expect(color(canvas)).to.match(PURPLE);
  });

  it('stop when their element goes, and follow animation-play-state', async () => {
    addStyle(
      '@keyframes k{to{rotate:1turn}} nc-rect{animation:k 1s infinite} .still{animation-play-state:paused}',
    );
    const canvas = await scene(square());
    $('nc-rect').className = 'still';
    await expectAsleep();
    const before = canvas.stats.frames;
    $('nc-rect').className = '';
    await frames(4);
    expect(canvas.stats.frames).to.be.above(before + 1);
    $('nc-rect').remove();
    await expectAsleep();
  });
});

describe('element.animate()', () => {
  it('is drawn, can be paused and sought, and ends asleep', async () => {
    const canvas = await scene(`<nc-group fill="red">${square()}</nc-group>`);
    const animation = $('nc-rect').animate({ fill: 'blue' }, 1e6);
    await canvas.updateComplete;
    await seek($('nc-rect'), 0.5);
    expect(color(canvas)).to.match(PURPLE);
    await expectAsleep();
    animation.currentTime = 1e6 - 30;
    animation.play();
    await animation.finished;
    await expectAsleep();
    expect(color(canvas)).to.equal(RED);
    animation.reverse();
    await frames(2);
    expect(color(canvas)).to.equal(BLUE);
  });

  it('follows new keyframes, and what it inherits while it is paused', async () => {
    const canvas = await scene(`<nc-group fill="lime">${square()}</nc-group>`);
    const { effect } = $('nc-rect').animate({ opacity: 0 }, 1e6);
    await canvas.updateComplete;
    effect.setKeyframes({ fill: 'blue' });
    await seek($('nc-rect'), 0.5);
    $('nc-group').fill = 'red';
    await frames(2);
    expect(color(canvas)).to.match(PURPLE);
  });

  it('counts from before the element is in a canvas, and on --nc-* too', async () => {
    const canvas = await scene('');
    const rect = create('nc-rect', { width: 50, height: 50 });
    rect.animate({ '--nc-fill': ['red', 'blue'] }, { duration: 1e6, iterationStart: 0.5 });
    canvas.append(rect);
    await canvas.updateComplete;
    expect(color(canvas)).to.match(PURPLE);
  });

  it('says so when an attribute wins over it', async () => {
    const warnings = catchWarnings();
    const canvas = await scene(square('fill="lime"'));
    $('nc-rect').animate({ fill: ['red', 'blue'] }, 1e6);
    await canvas.updateComplete;
    expect([color(canvas), ...warnings]).to.eql([
      LIME,
      '<nc-rect> has an animation of fill, but its fill attribute wins. Set that in CSS instead.',
    ]);
  });
});
