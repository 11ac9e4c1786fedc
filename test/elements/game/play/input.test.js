import { expect } from '@open-wc/testing';
import { onWindow } from 'nc-elements';
import { keyDown, keyUp, mouse, press, touch, type } from '../../../support/input.js';
import { colorAt, countPainted, pixelsOf, quartersUrl } from '../../../support/pixels.js';
import { $, attach, frames, onCleanup, record, takeFaults } from '../../../support/scene.js';
import { expectPoint, run, still } from './support.js';

async function hold(...keys) {
  for (const key of keys) {
    onCleanup(() => keyUp(key));
    await keyDown(key);
  }
}

const logKeys = (target) =>
  record(target, 'nc-press nc-release', ({ type, detail }) => `${type} ${detail.code}`);

describe('<nc-keys>', () => {
  it('knows what is down by code or name, does not repeat, and forgets on blur', async () => {
    const events = logKeys(await still('<nc-keys></nc-keys>'));
    const down = () => ['KeyW', 'W', 'shift', 'KeyA'].map((key) => $('nc-keys').isKeyDown(key));
    await hold('Shift', 'KeyW', 'KeyW');
    expect(down()).to.eql([true, true, true, false]);
    await keyUp('KeyW');
    expect(down()).to.eql([false, false, true, false]);
    dispatchEvent(new Event('blur'));
    expect(down()).not.to.include(true);
    expect(events).to.eql([
      'nc-press ShiftLeft',
      'nc-press KeyW',
      'nc-release KeyW',
      'nc-release ShiftLeft',
    ]);
  });

  it('keeps only its own keys from the page, and shares them with other listeners', async () => {
    const canvas = await still(
      '<nc-keys keys="Space"></nc-keys><nc-keys keys="space x"></nc-keys>',
    );
    const [events, prevented] = [
      logKeys(canvas),
      record(window, 'keydown', (event) => event.defaultPrevented),
    ];
    for (const key of ['Space', 'KeyB']) await press(key);
    await hold('Control', 'KeyX');
    expect(prevented).to.eql([true, false, false, false]);
    expect(events).to.eql([
      'nc-press Space',
      'nc-press Space',
      'nc-release Space',
      'nc-release Space',
    ]);
  });

  it('leaves text fields their typing, and buttons their own keys', async () => {
    const canvas = await still(
      '<nc-keys keys="w Space"></nc-keys><nc-input></nc-input><nc-button y="50">Go</nc-button>',
    );
    attach('<textarea></textarea><p contenteditable></p><div id="closed"></div>');
    const closed = $('#closed')
      .attachShadow({ mode: 'closed' })
      .appendChild(document.createElement('input'));
    const [events, clicks] = [logKeys(canvas), record($('nc-button'), 'click')];
    for (const field of [$('nc-input'), $('textarea'), $('p'), closed]) {
      field.focus();
      await type('w w');
      expect(field.value ?? field.textContent).to.equal('w w');
    }
    $('nc-button').focus();
    await type(' w');
    expect([clicks.length, events]).to.eql([1, ['nc-press KeyW', 'nc-release KeyW']]);
  });

  it('sees a release that comes in a field', async () => {
    await still('<nc-keys></nc-keys><nc-input></nc-input>');
    await hold('KeyW');
    $('nc-input').focus();
    await keyUp('KeyW');
    expect($('nc-keys').isKeyDown('w')).to.equal(false);
  });

  it('takes nothing while its canvas is far out of view', async () => {
    const canvas = await still('<nc-keys keys="w"></nc-keys>', 'style="margin-top: 3000px"');
    await frames(3);
    const events = logKeys(canvas);
    await press('KeyW');
    expect(events).to.eql([]);
  });
});

describe('onWindow', () => {
  it('listens only while its element is in the page and awake, and until it is ended', async () => {
    const canvas = await still('<nc-scene active><nc-group></nc-group></nc-scene>');
    const stage = $('nc-scene');
    let heard = 0;
    const end = onWindow($('nc-group'), 'ping', () => heard++);
    const changes = [
      () => {},
      () => stage.remove(),
      () => canvas.append(stage),
      () => (stage.active = false),
      () => (stage.active = true),
      end,
    ];
    const counts = changes.map((change) => {
      change();
      canvas.flush();
      dispatchEvent(new Event('ping'));
      return heard;
    });
    expect(counts).to.eql([1, 1, 2, 2, 3, 3]);
  });
});

describe('<nc-joystick>', () => {
  const HERO = '<nc-circle id="hero" radius="1" fill="none"><nc-body></nc-body></nc-circle>';
  const stick = (attributes = '') =>
    still(`${HERO}<nc-joystick target="#hero" speed="60" ${attributes}></nc-joystick>`);

  it('steers a body in eight directions at one speed, by arrows and WASD', async () => {
    const canvas = await stick();
    const angles = record(canvas, 'input', ({ target }) => target.strength && target.angle);
    await hold('ArrowDown', 'KeyA');
    run(canvas, 1);
    expectPoint($('#hero'), [-60 * Math.SQRT1_2, 60 * Math.SQRT1_2]);
    await hold('ArrowRight');
    await keyUp('ArrowDown');
    run(canvas, 1);
    expectPoint($('#hero'), [-60 * Math.SQRT1_2, 60 * Math.SQRT1_2]);
    expect(angles).to.eql([90, 135, 90, 0]);
    expect(countPainted(pixelsOf(canvas)), 'with no touch screen').to.equal(0);
  });

  it('splits the keyboard between two players', async () => {
    const canvas = await still(
      '<nc-joystick keys="arrows"></nc-joystick><nc-joystick keys="wasd"></nc-joystick>',
    );
    await hold('ArrowUp', 'KeyD');
    expect([...canvas.children].map(({ value }) => value)).to.eql([
      { x: 0, y: -1 },
      { x: 1, y: 0 },
    ]);
  });

  it('goes on in the held direction once a wall has ended', async () => {
    const canvas = await stick();
    canvas.insertAdjacentHTML(
      'beforeend',
      '<nc-collisions subjects="#hero" obstacles="nc-line" solid></nc-collisions><nc-line y="1" x1="-9" x2="20"></nc-line>',
    );
    await hold('ArrowDown', 'ArrowRight');
    run(canvas, 0.4);
    expectPoint($('#hero'), [24 * Math.SQRT1_2, 0]);
    run(canvas, 0.6);
    expect($('#hero').y).to.be.above(15);
  });

  it('reads a gamepad’s stick past the threshold, and its direction pad', async () => {
    const pad = { index: 1, axes: [0.1, 0.1], buttons: [] };
    const canvas = await stick();
    canvas.clock.step();
    navigator.getGamepads = () => [null, pad];
    onCleanup(() => delete navigator.getGamepads);
    dispatchEvent(new Event('gamepadconnected'));
    const joystick = $('nc-joystick');
    const changes = [
      () => {},
      () => (pad.axes = [0, -0.5]),
      () => (pad.buttons[14] = { pressed: true }),
      () => (joystick.gamepad = 0),
    ];
    const values = changes.map((change) => {
      change();
      canvas.clock.step();
      return [joystick.value.x, joystick.value.y, $('nc-body').velocityY];
    });
    expect(values).to.eql([
      [0, 0, 0],
      [0, -0.5, -30],
      [-1, 0, 0],
      [0, 0, 0],
    ]);
  });

  it('is still for a gamepad with no standard mapping whose axes rest at one end', async () => {
    const pad = { id: 'pedals', index: 0, mapping: '', axes: [-1, -1], buttons: [] };
    const canvas = await stick();
    navigator.getGamepads = () => [pad];
    onCleanup(() => delete navigator.getGamepads);
    dispatchEvent(new Event('gamepadconnected'));
    const after = (...readings) => {
      for (pad.axes of readings) canvas.clock.step();
      return $('nc-joystick').value;
    };
    expect(after([-1, -1], [0, -1], [1, -1], [0, -1], [-1, -1])).to.eql({ x: 0, y: 0 });
    // A stick that was held as the pad appeared comes to rest at the centre.
    expect(after(...Array(12).fill([0, -1]), [-1, -1])).to.eql({ x: -1, y: 0 });
  });

  it('appears at a touch, jumps to the finger, and keeps the page still', async () => {
    const canvas = await stick('width="200" height="200" radius="40"');
    attach('<div style="height: 3000px"></div>');
    await touch('touchStart', { x: 400, y: 300 });
    await touch('touchEnd');
    await canvas.updateComplete;
    expect(countPainted(pixelsOf(canvas))).to.be.above(4000);
    await frames(2);
    await touch('touchStart', { x: 50, y: 150 });
    await touch('touchMove', { x: 50, y: 130 });
    await frames(1);
    expectPoint($('nc-joystick').value, [0, -0.5]);
    await touch('touchMove', { x: 50, y: 20 });
    await frames(1);
    await canvas.updateComplete;
    expect([$('nc-body').velocityY, scrollY, colorAt(canvas, 130, 100)]).to.eql([
      -60,
      0,
      '00000000',
    ]);
    expect(colorAt(canvas, 50, 100)).to.equal('ffffffaa');
    await touch('touchCancel');
    expect([$('nc-joystick').strength, $('nc-body').velocityY]).to.eql([0, 0]);
  });

  it('draws images, follows the mouse outside the canvas, and names a missing body', async () => {
    const canvas = await still(
      `<nc-joystick touch="always" target="#nobody" knob-src="${quartersUrl()}"></nc-joystick>`,
    );
    expect(colorAt(canvas, 35, 35)).to.equal('ff0000');
    await mouse.move(48, 48);
    await mouse.down();
    await mouse.move(500, 48);
    expectPoint($('nc-joystick').value, [1, 0]);
    await mouse.up();
    await canvas.updateComplete;
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-joystick> has target="#nobody", but no <nc-body> is there',
    ]);
  });
});
