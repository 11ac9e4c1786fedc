import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { ISLAND } from '../../scripts/game-assets/island.mjs';
import { useGallery } from './support.mjs';

const openPage = useGallery();

/** Opens a page whose first canvas moves only when it is stepped. */
async function open(name, options) {
  const page = await openPage(name, options);
  await page.evaluate(async () => {
    window.$ = (selector) => document.querySelector(selector);
    window.run = (seconds) => {
      for (let i = Math.round(seconds * 60); i > 0; i--) window.$('nc-canvas').clock.step();
    };
    window.$('nc-canvas').clock.paused = true;
  });
  return page;
}

/* global $, run */
const step = (page, seconds) => page.evaluate((time) => run(time), seconds);
const read = (page, selector, name) =>
  page.locator(selector).evaluate((one, key) => one[key], name);
const play = (page, name = 'Play') => page.getByRole('button', { name, exact: true });

/** Runs in the page: the keys that lead to the nearest match, and for how many steps to hold them. */
function plan(selector) {
  const [fox, walls, SIDE] = [$('#fox'), $('nc-collisions[solid]'), 8];
  const cellOf = ({ x, y }) => [Math.round(x / SIDE), Math.round(y / SIDE)];
  // The collisions are outside the camera, so they take points of the screen.
  $('nc-canvas').flush();
  const at = (x, y) => $('#level nc-camera').toCanvas(x, y);
  const isFree = (x, y) =>
    [-4, 4].every((dy) => !walls.cast(at(x - 5, y - 2 + dy), at(x + 5, y - 2 - dy)).length);
  const goals = [...document.querySelectorAll(selector)].map((goal) => cellOf(goal).join());
  const ways = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const routes = new Map([[cellOf(fox).join(), []]]);
  for (const [cell, route] of goals.length ? routes : []) {
    if (routes.size > 5000) throw new Error(`no way from ${cellOf(fox)} to ${goals.join(' ')}`);
    if (goals.includes(cell) && route.length) {
      const turn = route.findIndex((key) => key !== route[0]);
      return {
        key: route[0],
        seconds: ((turn < 0 ? route.length : turn) * SIDE) / $('nc-joystick').speed,
      };
    }
    for (const [key, [dx, dy]] of Object.entries(ways)) {
      const [x, y] = cell.split(',').map((n, axis) => Number(n) + (axis ? dy : dx));
      const free = ((window.free ??= {})[[x, y]] ??= isFree(x * SIDE, y * SIDE));
      if (free && !routes.has(`${x},${y}`)) routes.set(`${x},${y}`, [...route, key]);
    }
  }
  return { key: 'ArrowUp', seconds: 0.1 };
}

async function walk(page, { key, seconds }) {
  await page.keyboard.down(key);
  await step(page, seconds);
  await page.keyboard.up(key);
}

async function chase(page, selector) {
  for (let legs = 0; !(await read(page, '#end', 'active')); legs++) {
    assert.ok(legs < 150, 'the round has not ended');
    await walk(page, await page.evaluate(plan, selector));
  }
  await step(page, 0.6);
}

describe('game.html', () => {
  async function begin(options) {
    const page = await open('game.html', options);
    await page.waitForFunction(() => $('nc-preload').complete);
    await step(page, 1);
    await play(page)[options?.hasTouch ? 'tap' : 'click']();
    await step(page, 1);
    assert.equal(await read(page, '#level', 'active'), true);
    return page;
  }

  it('has the map that its script writes', () => {
    assert.equal(readFileSync('demo/assets/game/island.tmj', 'utf8'), ISLAND['island.tmj']);
  });

  it('is won by walking to every gem, with music, and starts again', async () => {
    const page = await begin();
    await page.waitForFunction(() => $('[channel=music]').currentTime > 0);
    await page.locator('.slime').evaluateAll((slimes) => slimes.forEach((one) => one.remove()));
    await chase(page, '.gem');
    assert.match(await page.locator('#summary').textContent(), /^8 of 8 gems in \d+ seconds$/);
    assert.equal(await read(page, '#outcome', 'state'), 'won');
    await page.keyboard.press('Enter');
    await step(page, 1);
    assert.equal(await page.getByRole('status').textContent(), '0 / 8');
  });

  it('is lost by walking into slimes, a heart at a time', async () => {
    const page = await begin();
    await page.evaluate(() => {
      window.bites = [];
      $('#bites').addEventListener('nc-collisionstart', () =>
        window.bites.push($('nc-canvas').clock.time),
      );
    });
    await chase(page, '.slime');
    const [first, second, third] = await page.evaluate(() => window.bites);
    assert.ok(second - first > 1.5 && third - second > 1.5);
    assert.equal(await read(page, '#outcome', 'state'), 'lost');
    assert.equal(await page.locator('#hearts .lost').count(), 3);
    await play(page, 'Play again').waitFor();
  });

  it('stops the fox at the shore, walks it by touch, and pauses', async () => {
    const page = await begin({ hasTouch: true });
    await page.evaluate(() => $('nc-canvas').updateComplete);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 250, y: 650 });
    await touch('touchMove', { x: 250, y: 500 });
    await page.waitForFunction(() => $('nc-joystick').strength === 1);
    await step(page, 2);
    assert.equal(await read(page, '#fox', 'animation'), '4-7');
    await touch('touchEnd');
    // The pond ends at 13.5 tiles, and the top of the fox's collider is 6 px above its feet.
    assert.equal(Math.round(await read(page, '#fox', 'y')), 13.5 * 16 + 6);
    await page.evaluate(() => ($('nc-canvas').clock.paused = false));
    await page.keyboard.press('p');
    assert.deepEqual(
      await page.evaluate(() => [$('nc-canvas').clock.paused, $('#paused').hidden]),
      [true, false],
    );
  });

  it('remembers a volume, and fills the screen', async () => {
    const page = await open('game.html');
    await page.getByLabel('Music').fill('0.2');
    await page.reload();
    assert.equal(await page.getByLabel('Music').inputValue(), '0.2');
    await page.getByRole('button', { name: 'Full screen' }).click();
    await page.waitForFunction(() => document.fullscreenElement?.canvas.height === innerHeight);
  });
});

describe('snake.html', () => {
  it('eats, grows, turns twice in one step, and ends at the wall', async () => {
    const page = await open('snake.html');
    const tick = (count) =>
      page.evaluate((left) => {
        while (left--) $('nc-canvas').clock.step($('nc-interval').duration);
      }, count);
    await page.evaluate(() => (Math.random = () => 0));
    await play(page).click();
    await tick(9);
    assert.equal(await page.getByRole('status').textContent(), 'Apples 1');
    assert.equal(await read(page, 'nc-particles', 'alive'), 16);
    for (const key of ['ArrowLeft', 'w', 'ArrowLeft']) await page.keyboard.press(key);
    await tick(2);
    assert.deepEqual(await read(page, '#body', 'points'), [15, 9, 16, 9, 16, 10, 15, 10, 14, 10]);
    await tick(16);
    assert.equal(await page.locator('#message').textContent(), 'Game over');
    await page.keyboard.press('Space');
    assert.deepEqual(await page.locator('#score, #best').allTextContents(), ['Apples 0', 'Best 1']);
  });
});

describe('particles.html', () => {
  it('launches a firework at a click, and leaves a trail', async () => {
    const page = await open('particles.html', { reducedMotion: 'reduce' });
    await page.locator('#sky').click({ position: { x: 300, y: 150 } });
    await step(page, 0.3);
    assert.ok((await read(page, '#fireworks > :first-child', 'alive')) >= 180);
    assert.ok((await read(page, '#trail', 'alive')) > 0);
    await page.mouse.move(0, 0);
    await step(page, 2);
    assert.equal(await read(page, '#fireworks > :first-child', 'alive'), 0);
    assert.equal(await read(page, '#trail', 'alive'), 0);
  });
});
