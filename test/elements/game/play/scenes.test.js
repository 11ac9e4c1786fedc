import { expect } from '@open-wc/testing';
import { accessibilityTree, keyDown, keyUp, mouse, press } from '../../../support/input.js';
import { colorAt, EXACT, expectSamePicture, pixelsOf } from '../../../support/pixels.js';
import {
  $,
  create,
  expectRect,
  frames,
  mount,
  record,
  scene,
  takeFaults,
} from '../../../support/scene.js';
import { run, still } from './support.js';

const page = (id, fill, attributes = '') => `<nc-scene id="${id}" ${attributes}>
  <nc-rect width="200" height="200" fill="${fill}"></nc-rect><nc-button y="100">${id}</nc-button>
  <nc-circle><nc-body velocity-x="60"></nc-body></nc-circle><nc-keys keys="Enter"></nc-keys></nc-scene>`;
const THREE = page('a', '#f00', 'active') + page('b', '#00f') + page('c', '#0f0', 'fade="0"');

function after(canvas, seconds) {
  run(canvas, seconds, 0.05);
  canvas.flush();
  return colorAt(canvas, 150, 50);
}

describe('<nc-scene>', () => {
  it('shows, ticks and gives input to the active scene alone', async () => {
    const canvas = await still(THREE);
    const keys = record(canvas, 'nc-press', ({ target }) => target.parentNode.id);
    const events = record(canvas, 'nc-show nc-hide', ({ type, target }) => `${type} ${target.id}`);
    for (const [id, color] of [
      ['a', 'ff0000'],
      ['b', '0000ff'],
    ]) {
      $(`#${id}`).active = true;
      expect(after(canvas, 1)).to.equal(color);
      await press('Enter');
      const buttons = (await accessibilityTree()).filter(({ role }) => role === 'button');
      expect([buttons.map(({ name }) => name), canvas.hitTest(9, 9).parentNode.id]).to.eql([
        [id],
        id,
      ]);
    }
    expect([...canvas.querySelectorAll('nc-circle')].map(({ x }) => Math.round(x))).to.eql([
      60, 60, 0,
    ]);
    expect([keys, events]).to.eql([
      ['a', 'b'],
      ['nc-hide a', 'nc-show b'],
    ]);
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });

  it('fades out, swaps and fades in, and takes no click meanwhile', async () => {
    const canvas = await still(THREE);
    const clicks = record(canvas, 'click', ({ target }) => target.localName);
    const shown = $('#a').transitionTo('b');
    expect(after(canvas, 0.25)).to.match(/^(7f|80)0000$/);
    await mouse.clickOn($('#a nc-button'));
    expect([after(canvas, 0.25), $('#b').active]).to.eql(['000000', true]);
    expect(after(canvas, 0.25)).to.match(/^0000(7f|80)$/);
    expect([after(canvas, 0.25), await shown]).to.eql(['0000ff', true]);
    await mouse.clickOn($('#b nc-button'));
    expect(clicks).to.eql(['nc-scene', 'nc-button']);
  });

  it('settles transitions that are repeated, turned back, overtaken or left without a scene', async () => {
    const canvas = await still(THREE);
    const [a, b, c] = canvas.children;
    const twice = [b.show(), b.show()];
    after(canvas, 1);
    const turnedBack = a.show();
    after(canvas, 0.25);
    const back = b.show();
    expect(after(canvas, 0.25)).to.equal('0000ff');
    const overtaken = [a.show(), c.show()];
    expect(after(canvas, 0)).to.equal('00ff00');
    const orphaned = a.show();
    a.remove();
    expect(after(canvas, 0.05)).to.equal('00ff00');
    const results = await Promise.all([
      ...twice,
      turnedBack,
      back,
      ...overtaken,
      orphaned,
      c.show(),
    ]);
    expect(results).to.eql([true, true, false, true, false, true, false, true]);
    expect(await c.transitionTo('z').catch(String)).to.include('has no sibling scene "z"');
  });

  it('fades in from a colour when no scene was active, on real frames', async () => {
    const canvas = await still(page('a', '#f00', 'fade="50ms" fade-color="white"'));
    const shown = $('#a').show();
    expect(after(canvas, 0)).to.equal('ffffff');
    canvas.clock.paused = false;
    expect([await shown, after(canvas, 0)]).to.eql([true, 'ff0000']);
  });

  it('does not take a key that is held through the change for a new press', async () => {
    const canvas = await still(THREE);
    const keys = record(canvas, 'nc-press', ({ target }) => target.parentNode.id);
    await keyDown('Enter');
    $('#b').active = true;
    await keyDown('Enter');
    const down = ['#a', '#b'].map((id) => $(`${id} nc-keys`).isKeyDown('Enter'));
    await keyUp('Enter');
    expect([keys, down]).to.eql([['a'], [false, true]]);
  });

  it('lets the canvas rest when all that moves is inactive, and stays hidden through `hidden`', async () => {
    const canvas = await scene(page('a', '#f00'));
    $('#a').hidden = true;
    $('#a').hidden = false;
    await frames(3);
    const before = canvas.stats.frames;
    await frames(3);
    expect([canvas.stats.frames, canvas.hitTest(9, 9)]).to.eql([before, null]);
  });
});

describe('<nc-states>', () => {
  const square = (name, fill) =>
    `<nc-rect name="${name}" width="160" height="60" fill="${fill}"><nc-interval duration="1"></nc-interval></nc-rect>`;
  const STATES = `<nc-states>${square('idle', '#f00')}${square('run', '#00f')}<nc-rect width="9" height="9" fill="#0f0"></nc-rect></nc-states>`;

  it('shows and ticks one named child, and always the unnamed ones', async () => {
    const canvas = await still(STATES);
    const ticks = record(canvas, 'nc-tick', ({ target }) => target.parentNode.getAttribute('name'));
    expect(after(canvas, 1)).to.equal('ff0000');
    $('nc-states').state = 'run';
    expect([after(canvas, 1), colorAt(canvas, 4, 4), ticks]).to.eql([
      '0000ff',
      '00ff00',
      ['idle', 'run'],
    ]);
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });

  it('hides children that come later, frees those that leave, and names an unknown state', async () => {
    const canvas = await still(STATES);
    const late = create('nc-rect', { width: 200, height: 200, fill: '#fff' });
    late.setAttribute('name', 'late');
    $('nc-states').append(late);
    expect(after(canvas, 0)).to.equal('ff0000');
    canvas.append(late);
    expect(after(canvas, 0)).to.equal('ffffff');
    $('nc-states').state = 'fly';
    await canvas.updateComplete;
    expect(takeFaults()[0].message).to.equal(
      '<nc-states> has state="fly"; expected one of idle, run',
    );
  });

  it('takes only the room of its shown child in a layout', async () => {
    await still(`<nc-row><nc-states><nc-rect name="a" width="20" height="9"></nc-rect><nc-rect name="b" width="70" height="9"></nc-rect></nc-states>
      <nc-rect id="next" width="9" height="9"></nc-rect></nc-row>`);
    expect($('#next').getBoundingClientRect().x).to.equal(20);
    $('nc-states').state = 'b';
    expect($('#next').getBoundingClientRect().x).to.equal(70);
    const late = create('nc-rect', { width: 150, height: 9 });
    late.setAttribute('name', 'late');
    $('nc-states').append(late);
    expect($('#next').getBoundingClientRect().x).to.equal(70);
    $('nc-states').appendChild(create('nc-group')).append(late);
    expect($('#next').getBoundingClientRect().x).to.equal(150);
  });

  it('knows a layer by a name that is set as a property', async () => {
    const canvas = await scene('<nc-states state="b"></nc-states>');
    const layers = Object.entries({ b: '#00f', a: '#f00' }).map(([name, fill]) => {
      const layer = create('nc-layer', { name });
      layer.append(create('nc-rect', { width: 20, height: 20, fill }));
      return layer;
    });
    $('nc-states').append(...layers);
    await canvas.updateComplete;
    expect(colorAt(canvas, 5, 5)).to.equal('0000ff');
    [layers[0].name, layers[1].name] = ['a', 'b'];
    await canvas.updateComplete;
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
  });
});

describe('<nc-stats>', () => {
  it('shows the canvas’s figures twice a second, and asks for no frames', async () => {
    const canvas = await scene(
      '<nc-group><nc-rect width="9" height="9"></nc-rect></nc-group><nc-stats y="20"></nc-stats>',
    );
    expect($('nc-stats').text).to.equal('0 fps · 0.0 ms · 0 of 3 drawn');
    canvas.renderMode = 'continuous';
    while (!$('nc-stats').text.includes('2 of 3')) await frames(1);
    expect(parseInt($('nc-stats').text)).to.be.closeTo(canvas.stats.fps, 3);
    canvas.renderMode = 'auto';
    await frames(3);
    const before = canvas.stats.frames;
    await frames(3);
    expect([canvas.stats.frames, colorAt(canvas, 2, 28)]).to.eql([before, '000000bb']);
  });
});

describe('screens', () => {
  const WHOLE_WINDOW = 'style="position: fixed; inset: 0; width: 100%; height: 100%"';
  const FILL = '<nc-rect width="100%" height="100%"></nc-rect>';

  it('fill the window when they have no size', async () => {
    await scene(FILL, WHOLE_WINDOW);
    expectRect($('nc-rect').getBoundingClientRect(), {
      x: 0,
      y: 0,
      width: innerWidth,
      height: innerHeight,
    });
  });

  it('are letterboxed when they have one, fades included', async () => {
    const canvas = await still(
      `<nc-scene>${FILL}</nc-scene>`,
      `width="100" height="100" ${WHOLE_WINDOW}`,
    );
    $('nc-scene').show();
    const x = (innerWidth - innerHeight) / 2;
    expectRect($('nc-rect').getBoundingClientRect(), {
      x,
      y: 0,
      width: innerHeight,
      height: innerHeight,
    });
    canvas.flush();
    expect([colorAt(canvas, x - 2, 9), colorAt(canvas, x + 2, 9)]).to.eql(['00000000', '000000']);
  });
});
