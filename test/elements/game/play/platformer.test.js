import { expect } from '@open-wc/testing';
import { file } from '../../../support/art.js';
import { keyDown, keyUp } from '../../../support/input.js';
import { $, onCleanup, record, seeded } from '../../../support/scene.js';
import { objects, tileset } from '../maps.js';
import { expectPoint, run, still } from './support.js';

const RATES = [30, 60, 144];
const GIDS = { ' ': 0, '#': 1, '/': 2, '\\': 3, '-': 4 };
const shape = (id, points) =>
  `<tile id="${id}">${objects(`<object><polygon points="${points}"/></object>`)}</tile>`;
const TILES = tileset(
  `${shape(1, '0,16 16,0 16,16')}${shape(2, '0,0 16,16 0,16')}<tile id="3" type="ledge"/>`,
);

/** A map of 16 px tiles: blocks, slopes and one-way ledges. */
function level(...rows) {
  const width = Math.max(...rows.map(({ length }) => length));
  const gids = rows.flatMap((row) => Array.from(row.padEnd(width), (letter) => GIDS[letter]));
  const src = file(`<map tilewidth="16" tileheight="16">${TILES}
    <layer name="ground" width="${width}" height="${rows.length}"><data encoding="csv">${gids}</data></layer></map>`);
  return `<nc-tilemap class="wall" src="${src}" solid="ground" one-way="ledge"></nc-tilemap>`;
}

const HEROES = {
  box: '<nc-collider shape="xywh(-5 -14 10 14)"></nc-collider>',
  ball: '<nc-collider shape="circle(6 at 0 -6)"></nc-collider>',
};

/** The hero's `x` and `y` are between its feet. */
async function world(obstacles, x, y, body = 'gravity="900"', { hero = 'box', around = '' } = {}) {
  $('nc-canvas')?.remove();
  const canvas =
    await still(`<nc-collisions subjects="#hero" obstacles=".wall" solid></nc-collisions>
    <nc-group ${around}>${obstacles}<nc-rect id="hero" x="${x}" y="${y}" width="0" height="0">${HEROES[hero]}<nc-body ${body}></nc-body></nc-rect></nc-group>`);
  return { canvas, hero: $('#hero'), body: $('#hero nc-body') };
}

const sides = () =>
  $('nc-collisions')
    .contacts.map(({ side }) => side)
    .sort();
const flags = ({ onFloor, onWall, onCeiling }) => [onFloor, onWall, onCeiling];
const ROOM = level('########', '#      #', '#      #', '########');

/** Steps the clock, and gives what `each` returns after every step. */
function watch(canvas, seconds, rate, each) {
  return Array.from(
    { length: Math.round(seconds * rate) },
    () => (canvas.clock.step(1 / rate), each()),
  );
}

describe('the sides of a body', () => {
  for (const pull of ['gravity="900"', 'acceleration-y="900"']) {
    it(`are a map’s floor and wall at once, as with two rects: ${pull}`, async () => {
      const rects =
        '<nc-rect class="wall" y="48" width="128" height="16"></nc-rect><nc-rect class="wall" x="112" width="16" height="48"></nc-rect>';
      for (const obstacles of [ROOM, rects]) {
        const { canvas, hero, body } = await world(
          obstacles,
          90,
          48,
          `${pull} acceleration-x="300"`,
        );
        const events = record(
          canvas,
          'nc-collisionstart nc-collisionend',
          ({ type, detail }) => `${type.slice(12)} ${detail.side}`,
        );
        run(canvas, 1);
        expectPoint(hero, [107, 48]);
        expect([sides(), flags(body)]).to.eql([
          ['bottom', 'right'],
          [true, true, false],
        ]);
        for (const { side, normal } of $('nc-collisions').contacts)
          expectPoint(normal, side === 'right' ? [-1, 0] : [0, -1]);
        body.velocityY = -100;
        canvas.clock.step();
        expect([events, flags(body)]).to.eql([
          ['start bottom', 'start right', 'end bottom'],
          [false, true, false],
        ]);
      }
    });
  }

  it('include the ceiling, which negative gravity makes the floor', async () => {
    const { canvas, hero, body } = await world(ROOM, 60, 48, 'gravity="900" velocity-y="-400"');
    expect(watch(canvas, 0.5, 60, () => body.onCeiling).filter(Boolean)).to.have.length(1);
    body.gravity = -900;
    run(canvas, 1);
    expect([hero.y, sides(), flags(body)]).to.eql([30, ['top'], [true, false, false]]);
  });

  it('include its parent’s limits, and nothing that is not solid or is gone', async () => {
    const { canvas, hero, body } = await world(ROOM, 60, 48);
    canvas.clock.step();
    $('nc-collisions').solid = false;
    expect(body.onFloor).to.equal(false);
    $('nc-collisions').remove();
    Object.assign(hero, { maxY: 100, minX: 60 });
    run(canvas, 1);
    expect(flags(body)).to.eql([true, true, false]);
  });

  it('are heard on the subject, and once on the canvas', async () => {
    const { canvas, hero } = await world(ROOM, 60, 40);
    const [own, all] = [hero, canvas].map((target) =>
      record(target, 'nc-collisionstart', ({ detail }) => detail),
    );
    run(canvas, 0.5);
    expect([own.length, all.length, own[0] === all[0]]).to.eql([1, 1, true]);
  });
});

describe('gravity', () => {
  it('pulls whatever the friction, which acts sideways or on the axis that it names', async () => {
    for (const [friction, end] of [
      ['gravity="100" friction="500"', [10, 150]],
      ['gravity="100" friction-x="500" friction-y="40"', [10, 130]],
      ['friction-y="500"', [100, 10]],
    ]) {
      const { canvas, hero } = await world(
        '',
        0,
        0,
        `velocity-x="100" velocity-y="100" ${friction}`,
      );
      run(canvas, 1, 1 / 7);
      expectPoint(hero, end);
    }
  });

  it('goes on while a joystick steers one axis', async () => {
    const { canvas, hero } = await world(
      '<nc-joystick target="#hero" axis="x" speed="50"></nc-joystick>',
      0,
      0,
      'gravity="100"',
    );
    const prevented = record(window, 'keydown', (event) => event);
    await keyDown('ArrowRight');
    await keyDown('ArrowUp');
    run(canvas, 1);
    expect([$('nc-joystick').value, prevented.map((event) => event.defaultPrevented)]).to.eql([
      { x: 1, y: 0 },
      [true, false],
    ]);
    await keyUp('ArrowRight');
    run(canvas, 1);
    expectPoint(hero, [50, 200]);
  });

  it('waits for a map that has yet to load', async () => {
    const { canvas, hero, body } = await world(ROOM, 60, 40);
    const [real, { src }] = [window.fetch, $('nc-tilemap')];
    let answer;
    window.fetch = () => new Promise((resolve) => (answer = resolve));
    onCleanup(() => (window.fetch = real));
    $('nc-tilemap').src = '/slow.tmx';
    run(canvas, 1);
    expectPoint(hero, [60, 40]);
    answer(await real(src));
    await canvas.updateComplete;
    run(canvas, 1);
    expect([hero.y, body.onFloor]).to.eql([48, true]);
  });

  it('lets a body that bounces do so, and come to rest', async () => {
    const { canvas, hero, body } = await world(ROOM, 60, 32, 'gravity="900" bounce="0.6"');
    expect(Math.min(...watch(canvas, 3, 60, () => body.velocityY))).to.be.below(-80);
    expectPoint(hero, [60, 48]);
    expect(body.onFloor).to.equal(true);
  });
});

describe('at 30, 60 and 144 steps a second', () => {
  it('a jump is the same, with friction and a limit to the fall', async () => {
    const random = seeded(5);
    for (let round = 0; round < 6; round++) {
      const [jump, speed] = [random.between(200, 420), random.between(20, 140)];
      const paths = [];
      for (const rate of RATES) {
        const { canvas, hero, body } = await world(
          level('#'.repeat(20)),
          20,
          0,
          'gravity="900" max-velocity-y="170" friction="90"',
        );
        Object.assign(body, { velocityX: speed, velocityY: -jump });
        const path = watch(canvas, 2, rate, () => ({ x: hero.x, y: hero.y }));
        expect(Math.min(...path.map(({ y }) => y))).to.be.closeTo(-(jump ** 2) / 1800, 0.13);
        paths.push(path.filter((_, i) => (i + 1) % (rate / 6) === 0));
      }
      for (const path of paths)
        path.forEach((point, i) => expectPoint(point, [paths[0][i].x, paths[0][i].y]));
      expectPoint(paths[0].at(-1), [20 + speed ** 2 / 180, 0]);
    }
  });

  it('the same ledges can be reached', async () => {
    for (const [apex, reached] of [
      [29.5, false],
      [31.5, true],
    ]) {
      for (const rate of RATES) {
        const { canvas, hero, body } = await world(
          level('  ######', '  ######', '########'),
          27,
          32,
        );
        body.velocityY = -Math.sqrt(1800 * apex);
        watch(canvas, 1, rate, () => (body.velocityX = 60));
        expect(hero.x > 32, `${apex} px at ${rate}`).to.equal(reached);
      }
    }
  });

  for (const kind of Object.keys(HEROES)) {
    it(`a ${kind} at any speed never gets into a wall, or out of a room`, async () => {
      const room = level(
        '############',
        '#          #',
        '#  --   #  #',
        '#     /##  #',
        '#\\   /###\\ #',
        '############',
      );
      for (const rate of RATES) {
        const { canvas, hero, body } = await world(room, 60, 70, 'gravity="1500"', { hero: kind });
        const random = seeded(rate);
        const seen = new Set();
        for (let i = 0; i < 250; i++) {
          if (i % 5 === 0) body.move(random.between(0, 360), 10 ** random.between(1.5, 3.7));
          canvas.clock.step(1 / rate);
          const inLedge = hero.x > 42 && hero.x < 86 && hero.y > 32 && hero.y < 62;
          expect(
            inLedge || !$('nc-collisions').test(hero, $('nc-tilemap')),
            `step ${i} at ${rate}`,
          ).to.equal(true);
          expect(hero.x > 16 && hero.x < 176 && hero.y > 16 && hero.y < 80.001).to.equal(true);
          for (const side of sides()) seen.add(side);
        }
        expect(seen.size).to.equal(4);
      }
    });

    for (const pull of ['gravity="900"', 'acceleration-y="900"']) {
      it(`the seams of tiles do not catch a ${kind} with ${pull}`, async () => {
        const shaft = level(...Array(12).fill('#'), '#'.repeat(30));
        const half = kind === 'box' ? 5 : 6;
        for (const rate of RATES) {
          const { canvas, hero, body } = await world(
            shaft,
            16 + half,
            192,
            `${pull} velocity-y="-500"`,
            { hero: kind },
          );
          let time = 0;
          body.velocityX = -200;
          watch(canvas, 1, rate, () => {
            time += 1 / rate;
            expectPoint(hero, [16 + half, 192 - 500 * time + 450 * time ** 2], 0.2);
            expect([body.onFloor, body.onCeiling]).to.eql([false, false]);
            body.velocityX = -200;
          });
          run(canvas, 0.5, 1 / rate);
          body.velocityX = 160;
          expect(new Set(watch(canvas, 2, rate, () => sides().join()))).to.eql(new Set(['bottom']));
          expectPoint(hero, [336 + half, 192], 0.2);
        }
      });
    }

    it(`a ${kind} walks over a hill at an even speed, never off the floor, and stands on it`, async () => {
      const hill = level('     /#\\', '    /###\\', '   /#####\\', '################');
      for (const rate of RATES) {
        for (const around of ['', 'rotation="30" scale="2.5"']) {
          const { canvas, hero, body } = await world(
            hill,
            20,
            48,
            'gravity="900" velocity-x="180"',
            { hero: kind, around },
          );
          const path = watch(canvas, 1, rate, () => ({ y: hero.y, sides: sides().join() }));
          expect(new Set(path.map((at) => at.sides))).to.eql(new Set(['bottom']));
          expect(Math.min(...path.map(({ y }) => y))).to.be.closeTo(0, 1e-6);
          expectPoint(hero, [200, 48]);
          body.velocityX = -120;
          run(canvas, 0.5, 1 / rate);
          body.velocityX = 0;
          const { y } = hero;
          run(canvas, 0.5, 1 / rate);
          expectPoint(hero, [140, y]);
          expectPoint($('nc-collisions').contacts[0].normal, [Math.SQRT1_2, -Math.SQRT1_2]);
        }
      }
    });
  }
});

describe('a slope steeper than max-slope', () => {
  it('is a wall: a body slides down it, and cannot walk up', async () => {
    const { canvas, hero, body } = await world(
      level('   /', '  /#', '####'),
      50,
      0,
      'gravity="900" max-slope="30"',
    );
    expect(watch(canvas, 1, 60, () => flags(body).join())).to.include('false,true,false');
    watch(canvas, 1, 60, () => (body.velocityX = 100));
    expectPoint(hero, [27, 32]);
    expect(flags(body)).to.eql([true, true, false]);
  });

  it('is a floor where two of them hold a body', async () => {
    const { canvas, body } = await world(
      level('\\  /', '#\\/#'),
      28,
      0,
      'gravity="900" max-slope="30"',
    );
    run(canvas, 1);
    expect([body.onFloor, body.velocityY]).to.eql([true, 0]);
  });
});

describe('a one-way platform', () => {
  const FLOOR = '<nc-rect class="wall" y="64" width="200" height="9"></nc-rect>';
  const LEDGES = {
    tiles: level('', '', '  ---'),
    'an element':
      '<nc-rect class="wall" x="32" y="32" width="48" height="2"><nc-collider one-way></nc-collider></nc-rect>',
  };
  for (const [name, ledge] of Object.entries(LEDGES)) {
    for (const pull of ['gravity="900"', 'acceleration-y="900"']) {
      it(`of ${name} holds a body from above only, until it drops through: ${pull}`, async () => {
        for (const rate of RATES) {
          const { canvas, hero, body } = await world(FLOOR + ledge, 48, 64, pull);
          const after = (velocityY) => {
            body.velocityY = velocityY;
            expect(watch(canvas, 1, rate, () => body.onCeiling || body.onWall)).not.to.include(
              true,
            );
            return [+hero.y.toFixed(6), body.onFloor];
          };
          expect([after(-220), after(-280), after(3000)]).to.eql([
            [64, true],
            [32, true],
            [32, true],
          ]);
          body.dropThrough();
          expect(after(0)).to.eql([64, true]);
          body.dropThrough();
          expect(after(0), 'a solid floor').to.eql([64, true]);
          Object.assign(hero, { x: 20, y: 40 });
          body.velocityX = 150;
          after(-60);
          expect(hero.x, 'from the side').to.be.closeTo(170, 1e-6);
        }
      });
    }
  }

  it('does not stop a body that climbs a slope under it', async () => {
    const { canvas, hero } = await world(
      level('---', '  /###', ' /####', '######'),
      5,
      48,
      'gravity="900" velocity-x="70"',
    );
    run(canvas, 1);
    expectPoint(hero, [75, 16]);
  });
});

describe('ride', () => {
  const lift = (motion, collider = '') =>
    `<nc-group class="wall"><nc-rect id="lift" y="100" width="60" height="6">${collider}${motion}</nc-rect></nc-group>`;
  const moving = (x, y) => `<nc-body velocity-x="${x}" velocity-y="${y}"></nc-body>`;

  for (const body of ['gravity="900"', 'acceleration-y="900"']) {
    for (const collider of ['', '<nc-collider one-way></nc-collider>']) {
      it(`carries a body any way, always grounded: ${body} ${collider && 'one-way'}`, async () => {
        for (const rate of RATES) {
          const {
            canvas,
            hero,
            body: rider,
          } = await world(lift(moving(0, 0), collider), 30, 100, `${body} ride`);
          canvas.clock.step(1 / rate);
          for (const [velocityX, velocityY] of [
            [90, 0],
            [0, 400],
            [-200, -500],
            [50, 80],
          ]) {
            Object.assign($('#lift nc-body'), { velocityX, velocityY });
            expect(watch(canvas, 0.5, rate, () => rider.onFloor)).not.to.include(false);
            expectPoint(hero, [$('#lift').x + 30, $('#lift').y]);
          }
        }
      });
    }
  }

  it('adds the body’s own walk, on a platform that a motion moves', async () => {
    const { canvas, hero, body } = await world(
      lift('<nc-motion type="follow" points="0 0 100 50"></nc-motion>'),
      10,
      100,
      'gravity="900" ride',
    );
    canvas.clock.step(0);
    body.velocityX = 40;
    run(canvas, 0.5);
    expect($('#lift').x).to.be.above(10);
    expectPoint(hero, [$('#lift').x + 30, $('#lift').y]);
  });

  it('is off unless asked for, though a rising platform still lifts', async () => {
    const { canvas, hero } = await world(
      lift(moving(20, -90), '<nc-collider one-way></nc-collider>'),
      30,
      90,
    );
    run(canvas, 1);
    expectPoint(hero, [30, 10]);
  });

  it('leaves the body at a wall or a ledge, and where it is put', async () => {
    const wall = '<nc-rect class="wall" x="50" width="1" height="99"></nc-rect>';
    const first = await world(wall + lift(moving(40, 0)), 30, 100, 'gravity="900" ride');
    run(first.canvas, 1);
    expectPoint(first.hero, [45, 100]);
    Object.assign(first.hero, { x: 90, y: 80 });
    first.canvas.clock.step();
    expect(first.hero.x).to.equal(90);
    const ledge = '<nc-rect class="wall" x="60" y="120" width="40" height="4"></nc-rect>';
    const { canvas, hero } = await world(
      ledge + lift(moving(0, 60)),
      59,
      100,
      'gravity="900" ride',
    );
    run(canvas, 1);
    expectPoint(hero, [59, 120]);
  });
});
