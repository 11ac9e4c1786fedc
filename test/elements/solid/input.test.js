import { expect } from '@open-wc/testing';
import { accessibilityTree, devtools, mouse, press, touch, type } from '../../support/input.js';
import { colorAt, expectSamePicture, pixelsOf, svgPixels } from '../../support/pixels.js';
import { $, frames, record, scene } from '../../support/scene.js';
import { expectPoint, inSpace, onPage } from './support.js';

async function drag(from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to);
  await mouse.up();
}

describe('orbit controls', () => {
  const orbiting = (more = 'controls') =>
    inSpace('<nc-cube></nc-cube>', `${more} aria-label="Model"`);

  it('turn the scene with the mouse, and that is no click on a solid', async () => {
    const canvas = await orbiting();
    const space = $('nc-space');
    const [orbits, clicks] = [record(canvas, 'nc-orbit'), record($('nc-cube'), 'click')];
    await drag(onPage(canvas, { x: 100, y: 100 }), onPage(canvas, { x: 125, y: 110 }));
    expect([space.yaw, space.pitch, orbits.length, clicks.length]).to.eql([-10, 4, 1, 0]);
    const { x, y } = space.project(0, 0, 40);
    expect([x > 100, y > 100], 'the near side follows the pointer').to.eql([true, true]);
    await mouse.click(...onPage(canvas, { x: 100, y: 100 }));
    expect(clicks.length).to.equal(1);
    await drag(onPage(canvas, { x: 5, y: 5 }), onPage(canvas, { x: 5, y: 450 }));
    expect(space.pitch).to.equal(90);
  });

  it('take the keys after Tab, and have a name', async () => {
    await orbiting();
    const space = $('nc-space');
    await press('Tab');
    for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowDown', '+']) await press(key);
    expect([space.yaw, space.pitch, space.zoom]).to.eql([10, 5, 1.1]);
    expect((await accessibilityTree()).find(({ name }) => name === 'Model').focused).to.equal(true);
  });

  it('zoom by the wheel, within limits', async () => {
    const canvas = await orbiting('controls max-zoom="1.5"');
    const [x, y] = onPage(canvas, { x: 100, y: 100 });
    await mouse.move(x, y);
    await devtools('Input.dispatchMouseEvent', {
      type: 'mouseWheel',
      x,
      y,
      deltaX: 0,
      deltaY: -900,
    });
    await frames(2);
    expect($('nc-space').zoom).to.equal(1.5);
  });

  it('zoom by a pinch', async () => {
    const canvas = await orbiting();
    const finger = (id, left) => {
      const [x, y] = onPage(canvas, { x: left, y: 100 });
      return { id, x, y };
    };
    await touch('touchStart', finger(0, 70), finger(1, 130));
    await touch('touchMove', finger(0, 40), finger(1, 160));
    await touch('touchEnd');
    await frames();
    expect($('nc-space').zoom).to.be.closeTo(2, 0.01);
  });

  it('do nothing without the attribute', async () => {
    const canvas = await orbiting('');
    await drag(onPage(canvas, { x: 100, y: 100 }), onPage(canvas, { x: 150, y: 100 }));
    expect($('nc-space').yaw).to.equal(0);
  });
});

describe('<nc-plane>', () => {
  const PANEL = `<nc-plane width="180" height="160" rotation-x="20" rotation-y="35" background="white">
    <nc-button x="20" y="10" width="90" height="32">Go</nc-button>
    <nc-slider x="10" y="60" width="160" height="24" value="0" aria-label="Level"></nc-slider>
    <nc-input x="10" y="110" width="150" aria-label="Name"></nc-input></nc-plane>`;

  /** Where CSS 3D would show a point of the panel. */
  function spot(canvas, left, top) {
    const { x, y, w } = new DOMMatrix(
      'perspective(800px) rotateY(35deg) rotateX(20deg)',
    ).transformPoint({ x: left - 90, y: top - 80 });
    return onPage(canvas, { x: 100 + x / w, y: 100 + y / w });
  }

  it('carries a button, a slider and an input that work, and do not orbit', async () => {
    const canvas = await inSpace(PANEL, 'controls');
    const clicks = record($('nc-button'), 'click');
    await mouse.click(...spot(canvas, 24, 14));
    await mouse.click(...spot(canvas, 106, 38));
    expect(clicks.length).to.equal(2);
    expect(clicks[1].localX).to.be.closeTo(86, 2);
    await mouse.click(...spot(canvas, 115, 26));
    expect(clicks.length).to.equal(2);
    await drag(spot(canvas, 18, 72), spot(canvas, 90, 72));
    const value = Number($('nc-slider').value);
    expect(value).to.be.closeTo(50, 3);
    await press('ArrowRight');
    expect(Number($('nc-slider').value)).to.equal(value + 1);
    await mouse.click(...spot(canvas, 80, 125));
    await type('a-b');
    expect($('nc-input').value).to.equal('a-b');
    expect([$('nc-space').yaw, $('nc-space').zoom]).to.eql([0, 1]);
  });

  it('gives a click to the solid in front of a control, and none to a control turned away', async () => {
    const canvas = await inSpace(
      `<nc-cube x="-15" y="-50" z="150" size="16" fill="red" unlit></nc-cube>${PANEL}`,
    );
    const clicks = record(canvas, 'click', ({ target }) => target.localName);
    const at = $('nc-space').project(-15, -50, 150);
    expect(colorAt(canvas, Math.round(at.x), Math.round(at.y))).to.equal('ff0000');
    await mouse.click(...onPage(canvas, at));
    $('nc-cube').z = -150;
    await canvas.updateComplete;
    await mouse.click(...onPage(canvas, at));
    $('nc-cube').remove();
    $('nc-plane').rotationY = 180;
    await canvas.updateComplete;
    await mouse.click(...onPage(canvas, at));
    expect(clicks).to.eql(['nc-cube', 'nc-button', 'nc-plane']);
  });

  it('orders the content of two planes by depth', async () => {
    const plane = (z, fill) =>
      `<nc-plane z="${z}"><nc-rect width="80" height="80" fill="${fill}"></nc-rect></nc-plane>`;
    const canvas = await inSpace(plane(30, 'red') + plane(0, 'blue'));
    expect([colorAt(canvas, 100, 100), canvas.hitTest(100, 100).fill]).to.eql(['ff0000', 'red']);
    $('nc-plane').z = -30;
    await canvas.updateComplete;
    expect([colorAt(canvas, 100, 100), canvas.hitTest(100, 100).fill]).to.eql(['0000ff', 'blue']);
  });

  for (const [name, make] of [
    ['in a space', (plane) => inSpace(plane(''), 'projection="orthographic"')],
    ['alone', (plane) => scene(plane('x="100" y="100"'))],
  ]) {
    it(`lays out and slants its content, ${name}`, async () => {
      const canvas = await make(
        (
          at,
        ) => `<nc-plane ${at} width="160" height="100" rotation-y="60" rotation-z="20" background="gold">
          <nc-row padding="10" gap="20"><nc-rect width="40" height="60" fill="red"></nc-rect>
          <nc-rect id="last" width="60" height="30" fill="blue"></nc-rect></nc-row></nc-plane>`,
      );
      const svg = `<g transform="translate(100 100) rotate(20) scale(.5 1) translate(-80 -50)">
        <path d="M0 0h160v100H0z" fill="gold"/><path d="M10 10h40v60H10z" fill="red"/><path d="M70 10h60v30H70z" fill="blue"/></g>`;
      expectSamePicture(pixelsOf(canvas), await svgPixels(svg));
      expectPoint($('#last').toScene(10, 40), [100, 100]);
    });
  }

  it('lets a shape be dragged along it', async () => {
    const canvas = await inSpace(
      `<nc-plane width="160" height="160" rotation-y="60"><nc-circle x="80" y="80" radius="20" drag></nc-circle></nc-plane>`,
      'projection="orthographic" controls',
    );
    await drag(onPage(canvas, { x: 100, y: 100 }), onPage(canvas, { x: 120, y: 130 }));
    expectPoint($('nc-circle'), [120, 110], 0.5);
    expect($('nc-space').yaw).to.equal(0);
  });
});
