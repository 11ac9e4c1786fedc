import { expect } from '@open-wc/testing';
import { NcElement, rectOutline, register } from 'nc-elements';
import {
  CLEAR,
  colorAt,
  countPainted,
  EXACT,
  expectSamePicture,
  pixelsOf,
} from '../../../support/pixels.js';
import {
  $,
  create,
  frames,
  mount,
  once,
  record,
  scene,
  seeded,
  takeFaults,
} from '../../../support/scene.js';
import { expectPoint, run, still } from './support.js';

const EVENTS = 'nc-collisionstart nc-collisionstay nc-collisionend';
const log = (target) =>
  record(target, EVENTS, ({ type, detail }) => `${type.slice(12)} ${detail.obstacle.id}`);

const STAR = '0,-30 7,-9 29,-9 11,4 18,24 0,12 -18,24 -11,4 -29,-9 -7,-9';
const SHAPES = {
  rect: ['nc-rect', { width: 40, height: 22 }],
  rounded: ['nc-rect', { width: 44, height: 30, cornerRadius: [25, 0, 12, 4] }],
  circle: ['nc-circle', { radius: 18 }],
  ellipse: ['nc-ellipse', { radiusX: 30, radiusY: 11 }],
  star: ['nc-polygon', { points: STAR }],
  knot: ['nc-polygon', { points: '0,-30 18,24 -29,-9 29,-9 -18,24', fillRule: 'evenodd' }],
  ring: ['nc-path', { d: 'M-34 0a34 34 0 1 1 0 .01zM-26 0a26 26 0 1 0 0 -.01z' }],
};

function scatter(random, [tag, properties], plain) {
  const element = create(tag, { ...properties, fill: 'red', rotation: random.between(0, 360) });
  Object.assign(element, { x: random.between(75, 125), y: random.between(75, 125) });
  if (plain) return element;
  const scaleX = random.between(0.6, 1.3) * random.pick([1, -1]);
  return Object.assign(element, { scaleX, skewX: random.between(-25, 25) });
}

/** The browser's rasteriser as the judge: how opaque each pixel of an element is, by itself. */
function coverage(canvas, element) {
  const others = [...canvas.querySelectorAll('[class]')].filter((one) => one !== element);
  for (const other of others) other.opacity = 0;
  canvas.flush();
  for (const other of others) other.opacity = 1;
  return pixelsOf(canvas).data;
}

function sharedPixels(canvas, a, b) {
  const [first, second] = [coverage(canvas, a), coverage(canvas, b)];
  const shared = { solid: 0, faint: 0 };
  for (let i = 3; i < first.length; i += 4) {
    if (first[i] + second[i] > 420) shared.solid++;
    if (first[i] && second[i]) shared.faint++;
  }
  return shared;
}

describe('the test for two shapes', () => {
  const names = Object.keys(SHAPES);
  names.forEach((first, index) => {
    it(`agrees with the pixels of a ${first} and each other shape, under any transform`, async () => {
      const canvas = await still('<nc-collisions></nc-collisions><nc-group></nc-group>');
      const random = seeded(index + 1);
      const outcomes = new Set();
      for (const second of names) {
        for (let round = 0; round < 6; round++) {
          const [a, b] = [first, second].map((name) => scatter(random, SHAPES[name], round < 2));
          a.className = b.className = 'shape';
          $('nc-group').replaceChildren(a, b);
          const contact = $('nc-collisions').test(a, b);
          const label = `${second}, round ${round}`;
          const { solid, faint } = sharedPixels(canvas, a, b);
          if (solid) expect(contact, label).not.to.equal(null);
          if (!faint && contact) {
            expect(Math.hypot(contact.separation.x, contact.separation.y), label).to.be.below(1);
          }
          outcomes.add(!!contact);
          if (!contact) continue;
          const [x, y] = [a.x, a.y];
          const move = (share) => {
            a.x = x + contact.separation.x * share;
            a.y = y + contact.separation.y * share;
            return !!$('nc-collisions').test(a, b);
          };
          expect([move(0.98), move(1)], label).to.eql([true, false]);
          expect(sharedPixels(canvas, a, b).solid, label).to.equal(0);
        }
      }
      expect(outcomes.size).to.equal(2);
    });
  });

  it('gives the shortest separation, in the space of the subject’s x and y', async () => {
    await still(`<nc-collisions></nc-collisions>
      <nc-group rotation="90" scale="2"><nc-circle id="a" x="10" y="-10" radius="5"></nc-circle></nc-group>
      <nc-circle id="b" x="29" y="32" radius="10"></nc-circle>
      <nc-rect id="c" x="27" width="50" height="50"></nc-rect>
      <nc-rect id="d" x="77" width="50" height="50"></nc-rect>
      <nc-circle id="e" x="29" y="32" radius="3"></nc-circle>`);
    const test = (a, b) => $('nc-collisions').test($(a), $(b));
    expectPoint(test('#b', '#a').separation, [3, 4]);
    expectPoint(test('#a', '#b').separation, [-2, 1.5]);
    expectPoint(test('#a', '#b').normal, [-0.8, 0.6]);
    expectPoint(test('#a', '#c').separation, [0, 1.5]);
    expectPoint(test('#e', '#b').separation, [0, -13]);
    expect(test('#c', '#d'), 'shapes that only touch').to.equal(null);
  });

  it('takes colliders in place of an outline, a group’s children, and lines as lines', async () => {
    await still(`<nc-collisions obstacles=".o"></nc-collisions>
      <nc-rect class="o" id="boxed" width="40" height="40">
        <nc-collider shape="circle(25% at 50% 50%)"></nc-collider><nc-collider shape="xywh(60 0 5 5)"></nc-collider></nc-rect>
      <nc-group class="o" id="group" y="100"><nc-rect width="9" height="9"></nc-rect><nc-rect x="20" width="9" height="9" hidden></nc-rect></nc-group>
      <nc-polyline class="o" id="fence" points="100,0 150,0 150,50"></nc-polyline>
      <nc-path class="o" id="filled" fill="red" d="M100 100h50v50"></nc-path>`);
    const at = (x, y) => $('nc-collisions').obstaclesAt(x, y)[0]?.id ?? '-';
    const found = [
      at(20, 20),
      at(2, 2),
      at(62, 2),
      at(5, 105),
      at(25, 105),
      at(140, 10),
      at(150, 20),
      at(140, 110),
    ];
    expect(found.join(' ')).to.equal('boxed - boxed group - - fence filled');
    $('#boxed').width = $('#boxed').height = 10;
    expect([at(20, 20), at(5, 5)]).to.eql(['-', 'boxed']);
  });
});

describe('points and segments', () => {
  it('find what the browser’s own picking finds', async () => {
    const canvas = await still('<nc-collisions obstacles=":not(nc-collisions)"></nc-collisions>');
    const random = seeded(9);
    let hits = 0;
    for (const shape of Object.values(SHAPES)) {
      const element = canvas.appendChild(scatter(random, shape));
      const inside = (x, y) => canvas.hitTest(x, y) === element;
      for (let i = 0; i < 60; i++) {
        const [from, to] = [0, 1].map(() => ({
          x: random.between(50, 150),
          y: random.between(50, 150),
        }));
        const around = [-0.1, 0.1].flatMap((dx) =>
          [-0.1, 0.1].map((dy) => inside(from.x + dx, from.y + dy)),
        );
        if (new Set(around).size > 1) continue;
        expect($('nc-collisions').obstaclesAt(from.x, from.y).length > 0).to.equal(around[0]);
        const length = Math.hypot(to.x - from.x, to.y - from.y);
        const at = (d) => [
          from.x + ((to.x - from.x) * d) / length,
          from.y + ((to.y - from.y) * d) / length,
        ];
        let walked = 0;
        while (walked <= length && !inside(...at(walked))) walked += 0.5;
        const [hit] = $('nc-collisions').cast(from, to);
        if (walked > length) continue;
        hits++;
        expect(hit.distance).to.be.at.most(walked + 0.6);
        expectPoint(hit, at(hit.distance));
        if (hit.distance)
          expect(inside(hit.x + hit.normal.x / 5, hit.y + hit.normal.y / 5)).to.equal(false);
      }
      element.remove();
    }
    expect(hits).to.be.above(80);
  });

  it('give each obstacle’s first hit, nearest first, with its normal', async () => {
    await still(`<nc-collisions obstacles=".o"></nc-collisions><nc-rect class="o" x="80" width="9" height="40"></nc-rect>
      <nc-circle class="o" x="50" y="16" radius="10"></nc-circle><nc-line class="o" x1="20" x2="20" y2="40"></nc-line>`);
    const cast = (x, y) => $('nc-collisions').cast({ x: 0, y }, { x, y });
    const hits = cast(99, 10);
    expect(hits.map(({ distance }) => +distance.toFixed(6))).to.eql([20, 42, 80]);
    expectPoint(hits[1].normal, [-0.8, -0.6]);
    expectPoint(hits[2].normal, [-1, 0]);
    expect([cast(19, 10).length, cast(41, 10).length, cast(99, 41).length]).to.eql([0, 1, 0]);
    expect(() => $('nc-collisions').cast({ x: 0 }, null)).to.throw(TypeError, 'finite x and y');
  });
});

describe('the broad phase', () => {
  it('finds the pairs that brute force does, for sizes from 0.01 to 100,000', async () => {
    const canvas = await still('<nc-collisions subjects="nc-circle"></nc-collisions>');
    for (let seed = 1; seed <= 8; seed++) {
      const random = seeded(seed);
      const spread = 10 ** (seed / 2 + 1);
      const circles = Array.from({ length: 150 }, (_, i) => {
        const radius = 10 ** (i % 10 ? random.between(-2, seed / 2) : random.between(-2, 5));
        const far = i % 25 ? 1 : 1000;
        const [x, y] = [0, 1].map(() => random.between(-spread, spread) * far);
        return create('nc-circle', { id: i, radius, x, y });
      });
      canvas.append(...circles);
      for (let step = 0; step < 2; step++) {
        for (const circle of circles) circle.x += random.between(-0.1, 0.1) * spread;
        canvas.clock.step();
        const expected = circles.flatMap((a) =>
          circles
            .filter((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius)
            .map((b) => `${a.id} ${b.id}`),
        );
        const found = $('nc-collisions').contacts.map(
          (one) => `${one.subject.id} ${one.obstacle.id}`,
        );
        expect(expected.length).to.be.above(20);
        expect(found).to.eql(expected);
      }
      for (const circle of circles) circle.remove();
    }
  });
});

describe('<nc-collisions>', () => {
  const PAIR = `<nc-collisions subjects="#hero" obstacles=".coin"></nc-collisions>
    <nc-rect id="hero" width="10" height="10"></nc-rect><nc-rect id="a" class="coin" x="20" width="10" height="10"></nc-rect>`;

  it('fires start, stay and end, also when an obstacle is hidden, removed or no longer matches', async () => {
    const canvas = await still(PAIR);
    const [events, coin] = [log(canvas), $('#a')];
    const changes = [
      [() => ($('#hero').x = 12), () => ($('#hero').x = 0)],
      [() => ($('#hero').x = 12), () => (coin.hidden = true)],
      [() => (coin.hidden = false), () => (coin.className = '')],
      [() => (coin.className = 'coin'), () => coin.remove()],
    ];
    for (const [meet, part] of changes) {
      for (const change of [meet, () => {}, part, () => {}]) {
        change();
        canvas.clock.step();
      }
      expect(events.splice(0)).to.eql(['start a', 'stay a', 'end a']);
    }
  });

  it('does not report a subject that a listener has used up', async () => {
    const canvas = await still(
      `${PAIR}<nc-rect id="b" class="coin" x="20" width="10" height="10"></nc-rect>`,
    );
    const events = log(canvas);
    canvas.addEventListener('nc-collisionstart', ({ detail }) => detail.subject.remove());
    $('#hero').x = 15;
    run(canvas, 0.1);
    expect(events).to.eql(['start a', 'end a']);
  });

  it('lets a still canvas rest, and notices the next move by itself', async () => {
    const canvas = await scene(PAIR);
    await frames(3);
    const before = canvas.stats.frames;
    await frames(3);
    expect(canvas.stats.frames).to.equal(before);
    $('#hero').x = 15;
    await once(canvas, 'nc-collisionstay');
    await once(canvas, 'nc-collisionstay');
  });

  it('sees what a matching component renders, and never pairs an element with its own child', async () => {
    const canvas =
      await still(`<nc-collisions subjects="#host, nc-rect"></nc-collisions><div id="host"></div>
      <nc-rect id="outer" width="9" height="9"><nc-rect x="-8" width="9" height="1"></nc-rect></nc-rect>`);
    $('#host').attachShadow({ mode: 'open' }).innerHTML =
      '<nc-circle id="inner" x="9" y="9" radius="2"></nc-circle>';
    canvas.clock.step();
    expect($('nc-collisions').contacts.map(({ obstacle }) => obstacle.id)).to.eql([
      'outer',
      'inner',
    ]);
  });

  it('names a bad selector, a bad shape and an outline that is too intricate', async () => {
    const random = seeded(1);
    const scribble = Array.from({ length: 2000 }, () => random.between(0, 99));
    const canvas =
      await still(`<nc-collisions obstacles="a[" subjects="nc-rect, nc-polygon"></nc-collisions>
      <nc-rect width="9" height="9"><nc-collider shape="blob"></nc-collider></nc-rect><nc-polygon points="${scribble}"></nc-polygon>`);
    canvas.clock.step();
    await canvas.updateComplete;
    const [selector, shape, intricate] = takeFaults().map(({ message }) => message);
    expect(selector).to.include('<nc-collisions> has obstacles="a["; expected a CSS selector');
    expect(shape).to.include('<nc-collider> has shape="blob"; expected a CSS shape');
    expect(intricate).to.include(
      '<nc-polygon> takes no part in collisions: its outline has more than 4096',
    );
  });

  it('outlines colliders above the scene with debug, follows them, and takes no pointer', async () => {
    const canvas = await still(PAIR.replaceAll('width', 'y="20" fill="none" width'));
    $('nc-collisions').debug = true;
    $('#hero').x = 100;
    canvas.flush();
    expect(
      [colorAt(canvas, 100, 25), colorAt(canvas, 20, 25), colorAt(canvas, 0, 25)].join(),
    ).to.match(/^00c.*,009.*,00000000$/);
    expect(canvas.hitTest(100, 25)).to.equal(null);
    $('#hero').x = 15;
    canvas.clock.step();
    canvas.flush();
    expect([colorAt(canvas, 15, 25).slice(0, 3), colorAt(canvas, 100, 25)]).to.eql(['ff3', CLEAR]);
    $('#hero').x = 60;
    canvas.clock.step();
    canvas.flush();
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
    $('nc-collisions').debug = false;
    canvas.flush();
    expect(countPainted(pixelsOf(canvas))).to.equal(0);
  });
});

describe('solid obstacles', () => {
  /** A floor of 8 px tiles along y = 0, which goes on for ever. */
  class TiledFloor extends NcElement {
    *collidersIn({ minX, maxX, maxY }) {
      for (let x = Math.floor(minX / 8) * 8; x <= maxX && maxY >= 0; x += 8)
        yield rectOutline(x, 0, 8, 8);
    }
  }
  register({ 'tiled-floor': TiledFloor });

  const world = (body, obstacles, hero = 'nc-rect width="10" height="10"') =>
    still(`<nc-collisions id="coins" subjects="#hero" obstacles=".coin"></nc-collisions>
      <nc-collisions id="walls" subjects="#hero" obstacles=".wall" solid></nc-collisions>
      <${hero} id="hero"><nc-body ${body}></nc-body></${hero.split(' ')[0]}>${obstacles}`);

  const FLOORS = {
    elements: Array.from(
      { length: 40 },
      (_, i) => `<nc-rect class="wall" x="${i * 8 - 16}" y="50" width="8" height="8"></nc-rect>`,
    ).join(''),
    'a source of colliders': '<tiled-floor class="wall" y="50" scale="1.5"></tiled-floor>',
  };
  for (const [name, floor] of Object.entries(FLOORS)) {
    for (const [hero, rest] of [
      ['nc-rect width="10" height="10"', 40],
      ['nc-circle radius="5"', 45],
    ]) {
      it(`let an <${hero}> slide over the seams of ${name}`, async () => {
        const canvas = await world('velocity-x="100" acceleration-y="2000"', floor, hero);
        run(canvas, 2);
        expectPoint($('#hero'), [200, rest], 0.01);
        expectPoint($('#walls').contacts[0].normal, [0, -1]);
        expect($('nc-body').velocityY).to.be.closeTo(0, 1e-6);
      });
    }
  }

  it('stop a fast body at a hairline wall, before the coin behind it', async () => {
    const canvas = await world(
      'velocity-x="20000"',
      `<nc-rect id="near" class="coin" x="300" width="1" height="9"></nc-rect>
      <nc-line id="wall" class="wall" x="500" y1="-99" y2="99"></nc-line><nc-rect id="far" class="coin" x="600" width="9" height="9"></nc-rect>`,
    );
    const events = log(canvas);
    run(canvas, 0.2, 0.1);
    expectPoint($('#hero'), [490, 0]);
    expect(events).to.eql(['start wall', 'start near', 'stay wall', 'end near']);
    $('nc-body').move(180, 10);
    canvas.clock.step();
    expect(events.at(-1)).to.equal('end wall');
  });

  it('do not stop an element that is put somewhere else', async () => {
    const canvas = await world(
      'velocity-x="60"',
      '<nc-rect class="wall" x="50" y="-50" width="9" height="99"></nc-rect>',
    );
    canvas.clock.step();
    $('#hero').x = 100;
    canvas.clock.step();
    expectPoint($('#hero'), [101, 0]);
  });

  it('turn a bouncing body like a mirror, and let one under gravity come to rest', async () => {
    const canvas = await world(
      'velocity-x="100" bounce="1"',
      '<nc-line class="wall" x1="0" y1="-50" x2="100" y2="50"></nc-line>',
      'nc-circle radius="5"',
    );
    run(canvas, 1);
    const body = $('nc-body');
    expectPoint({ x: body.velocityX, y: body.velocityY }, [0, 100]);
    Object.assign($('nc-line'), { x1: -999, x2: 999, y1: 150, y2: 150 });
    Object.assign(body, { bounce: 0.5, accelerationY: 900 });
    run(canvas, 3);
    expect([+$('#hero').y.toFixed(6), body.velocityY]).to.eql([145, 0]);
  });

  it('push out what starts deep inside, and hold what runs into a wedge', async () => {
    const canvas = await world(
      '',
      `<nc-polygon class="wall" scale="3" points="${STAR}"></nc-polygon>`,
    );
    canvas.clock.step();
    expect($('#walls').test($('#hero'), $('nc-polygon'))).to.equal(null);
    expect(Math.hypot($('#hero').x, $('#hero').y)).to.be.below(45);
    Object.assign($('nc-polygon'), {
      scale: 1,
      points: '0,-21 200,-1 200,1 0,21 0,20 199,0 0,-20',
    });
    Object.assign($('#hero'), { x: 0, y: -5 });
    $('nc-body').accelerationX = 3000;
    run(canvas, 2);
    expectPoint($('#hero'), [139.25, -5], 1);
  });

  it('keep a body inside a concave room, whatever its speed and the step', async () => {
    const canvas = await world(
      'bounce="1"',
      `<nc-polyline class="wall" scale="4" points="${STAR} 0,-30"></nc-polyline>
      <nc-polygon id="room" scale="4" points="${STAR}"></nc-polygon><nc-collisions id="judge" obstacles="#room"></nc-collisions>`,
      'nc-ellipse radius-x="6" radius-y="3" rotation="30"',
    );
    const random = seeded(3);
    let contacts = 0;
    for (let i = 0; i < 150; i++) {
      $('nc-body').move(random.between(0, 360), random.between(0, 2000));
      canvas.clock.step(random.between(0, 0.1));
      contacts += $('#walls').contacts.length;
      expect($('#judge').obstaclesAt($('#hero').x, $('#hero').y), `step ${i}`).to.have.length(1);
    }
    expect(contacts).to.be.above(40);
  });

  it('keep subjects out of one another', async () => {
    const canvas = await still(`<nc-collisions subjects="nc-circle" solid></nc-collisions>
      <nc-circle radius="10"></nc-circle><nc-circle x="12" radius="10"></nc-circle>`);
    canvas.clock.step();
    expect([...canvas.querySelectorAll('nc-circle')].map(({ x }) => x)).to.eql([-8, 12]);
  });

  it('hold through a tab that was hidden for two minutes, as timers do', async () => {
    const canvas = await world(
      'velocity-x="900"',
      '<nc-rect class="wall" x="50" y="-50" width="1" height="99"></nc-rect><nc-interval duration="1"></nc-interval>',
    );
    const ticks = record(canvas, 'nc-tick');
    let now = document.timeline.currentTime;
    Object.defineProperty(document.timeline, 'currentTime', { configurable: true, get: () => now });
    try {
      canvas.clock.paused = false;
      await frames(2);
      expect($('#hero').x).to.equal(0);
      now += 120_000;
      await frames(2);
    } finally {
      delete document.timeline.currentTime;
    }
    expect([canvas.clock.time, ticks.length]).to.eql([0.1, 0]);
    expectPoint($('#hero'), [40, 0]);
  });
});
