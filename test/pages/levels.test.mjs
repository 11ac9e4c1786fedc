import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { GARDEN } from '../../scripts/game-assets/garden.mjs';
import { HILLS } from '../../scripts/game-assets/hills.mjs';
import { useGallery } from './support.mjs';

const openPage = useGallery();
const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } };

/* global $ */
/** Opens a level whose clock moves only when it is stepped. */
async function open(name, options) {
  const page = await openPage(name, options);
  await page.evaluate(() => {
    window.$ = (selector) => document.querySelector(selector);
    $('nc-canvas').clock.paused = true;
  });
  await page.waitForFunction(() => $('#score').textContent);
  await page.evaluate(() => $('nc-canvas').updateComplete);
  return page;
}

/** Steps until an expression holds, and fails if that takes over ten seconds of the game's time. */
async function until(page, condition) {
  const met = await page.evaluate(`(() => {
    const [fox, body, lifts] = [$('#fox'), $('#fox nc-body'), document.querySelectorAll('.lift')];
    const { clock } = $('nc-canvas');
    const began = clock.time;
    for (let seconds = 0; seconds < 10; seconds = clock.time - began) {
      clock.step();
      if (${condition}) return true;
    }
    return [fox.x, fox.y];
  })()`);
  assert.equal(met, true, `${condition}, with the fox at ${met}`);
}

const fox = (page) => page.evaluate(() => ({ x: $('#fox').x, y: $('#fox').y }));
const score = (page) => page.locator('#score').textContent();

/** Where a point of the canvas, or of the world, is in the window. */
const onScreen = (page, x, y, inWorld) =>
  page.evaluate(
    ([at, world]) => {
      const canvas = $('nc-canvas');
      canvas.flush();
      const point = world ? $('nc-camera').toCanvas(at.x, at.y) : at;
      const { left, top, width } = canvas.getBoundingClientRect();
      return { x: left + (point.x * width) / 720, y: top + (point.y * width) / 720 };
    },
    [{ x, y }, inWorld],
  );

describe('the levels', () => {
  it('are what their scripts write', () => {
    assert.equal(readFileSync('demo/assets/game/hills.tmx', 'utf8'), HILLS['hills.tmx']);
    assert.equal(readFileSync('demo/assets/game/garden.tmx', 'utf8'), GARDEN['garden.tmx']);
  });
});

describe('platformer.html', () => {
  async function hold(page, key, condition) {
    await page.keyboard.down(key);
    await until(page, condition);
    await page.keyboard.up(key);
  }
  const jump = (page) => hold(page, 'Space', 'seconds > 0.1 && body.onFloor');
  const runTo = (page, x) => hold(page, 'ArrowRight', `fox.x > ${x}`);
  async function leapFrom(page, x) {
    await page.keyboard.down('ArrowRight');
    await until(page, `fox.x > ${x}`);
    await jump(page);
    await page.keyboard.up('ArrowRight');
  }

  it('is won by the keys: over a hill and a gap, by ferry and by lift, and starts again', async () => {
    const page = await open('platformer.html');
    await runTo(page, 340);
    await jump(page);
    assert.equal(Math.round((await fox(page)).y), 144, 'up through a ledge');
    await hold(page, 'ArrowDown', 'fox.y > 191');
    await leapFrom(page, 440);
    await runTo(page, 555);
    await until(page, 'lifts[0].x < 577');
    await runTo(page, 590);
    await until(page, 'lifts[0].x > 703');
    assert.ok((await fox(page)).x > 715, 'carried over the water');
    await leapFrom(page, 770);
    await page.locator('.slime').evaluateAll((slimes) => slimes.forEach((one) => one.remove()));
    await leapFrom(page, 900);
    await until(page, 'lifts[1].y > 205.5');
    await runTo(page, 1005);
    await until(page, 'lifts[1].y < 96.5');
    await leapFrom(page, 1010);
    await hold(page, 'ArrowRight', `!$('#end').hidden`);
    assert.match(await page.locator('#summary').textContent(), /^Home, with [1-9] of 13 gems$/);
    await page.getByRole('button', { name: 'Play again' }).waitFor();
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => $('#end').hidden);
    assert.deepEqual([await score(page), (await fox(page)).x], ['0 / 13', 56]);
  });

  it('sends the fox back to its flag from the water and from a slime, which it can land on', async () => {
    const page = await open('platformer.html');
    const put = (x, y) => page.evaluate((at) => void Object.assign($('#fox'), at), { x, y });
    await put(470, 200);
    await until(page, 'fox.x === 56');
    await put(780, 192);
    await until(page, 'true');
    await put(830, 192);
    await until(page, 'fox.x === 776');
    await put(await page.evaluate(() => $('.slime').x), 170);
    await until(page, `!$('.slime') && body.velocityY < 0`);
  });

  it('runs and jumps by two fingers at once, higher for a longer touch', async () => {
    const page = await open('platformer.html', PHONE);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await page.evaluate(() => {
      window.events = 0;
      for (const type of ['pointerdown', 'lostpointercapture'])
        $('#jump-pad').addEventListener(type, () => window.events++);
    });
    const heard = (count) => page.waitForFunction((least) => window.events >= least, count);
    const pad = { ...(await onScreen(page, 620, 390)), id: 1 };
    await until(page, 'body.onFloor');
    await touch('touchStart', pad);
    await heard(1);
    await until(page, 'body.velocityY < 0');
    await touch('touchEnd');
    await heard(2);
    await until(page, 'body.velocityY > 0');
    const hop = 192 - (await fox(page)).y;
    await until(page, 'body.onFloor');

    const stick = { ...(await onScreen(page, 130, 390)), id: 0 };
    const leaning = { ...stick, x: stick.x + 50 };
    await touch('touchStart', stick);
    await touch('touchMove', leaning);
    await page.waitForFunction(() => $('nc-joystick').value.x === 1);
    await touch('touchStart', leaning, pad);
    await heard(3);
    await until(page, 'seconds > 0.1 && body.velocityY > 0');
    const { x, y } = await fox(page);
    assert.ok(x > 80 && hop > 10 && 192 - y > 2 * hop, `to ${x}, ${y} after a hop of ${hop}`);
  });
});

describe('isometric.html', () => {
  it('is won by taps on the gems, walking round walls and water, and starts again', async () => {
    const page = await open('isometric.html', PHONE);
    await page.evaluate(() => {
      window.clicks = 0;
      $('#garden').addEventListener('click', () => window.clicks++);
      $('nc-camera').zoom = 1.4;
    });
    for (let taps = 1; await page.locator('.gem').count(); taps++) {
      const gem = await page.evaluate(() => ({ x: $('.gem').x, y: $('.gem').y }));
      const { x, y } = await onScreen(page, gem.x, gem.y, true);
      await page.touchscreen.tap(x, y);
      await page.waitForFunction((count) => window.clicks === count, taps);
      await until(page, `fox.x === ${gem.x} && fox.y === ${gem.y}`);
    }
    assert.equal(await score(page), '7 / 7');
    await page.getByRole('button', { name: 'Play again' }).tap();
    await page.waitForFunction(() => $('#end').hidden);
    assert.equal(await score(page), '0 / 7');
  });

  it('walks by the keys as far as the edge, and marks the cell under the mouse', async () => {
    const page = await open('isometric.html');
    await page.keyboard.down('ArrowDown');
    await until(page, 'seconds > 2');
    const { x, y } = await fox(page);
    assert.ok(Math.hypot(x - 160, y - 197) < 1, `${x}, ${y}`);
    const at = await onScreen(page, 208, 170, true);
    await page.mouse.move(at.x, at.y);
    await page.waitForFunction(() => $('#marker').points.length);
    assert.deepEqual(
      await page.evaluate(() => $('#marker').points),
      [208, 160, 224, 168, 208, 176, 192, 168],
    );
  });
});
