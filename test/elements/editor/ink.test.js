import { expect } from '@open-wc/testing';
import { devtools, mouse } from '../../support/input.js';
import { colorAt, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, mount, record, scene, takeFaults, until } from '../../support/scene.js';

const SIZE = 'width="300" height="200" background="white" style="--nc-fill: black"';
const ink = () => $('nc-ink');
const xs = Array.from({ length: 27 }, (_, i) => 20 + 10 * i);
const widthAt = (canvas, x) =>
  Array.from({ length: 200 }, (_, y) => colorAt(canvas, x, y)).filter((color) => color < '8')
    .length;

async function pad(markup = '<nc-ink thickness="20"></nc-ink>') {
  const canvas = await scene(markup, SIZE);
  for (const type of ['pointerdown', 'pointermove'])
    canvas.addEventListener(type, (event) => event.buttons && ink().trace(event));
  return [canvas, canvas.getBoundingClientRect(), record(canvas, 'pointerup')];
}

describe('<nc-ink>', () => {
  it('is as wide as its thickness at half pressure, and is picked there alone', async () => {
    const canvas = await scene(
      `<nc-ink thickness="20" points="${xs.map((x) => `${x} 100`)}" pressures="${xs.map(() => 0.5)}"></nc-ink>`,
      SIZE,
    );
    expect(widthAt(canvas, 150)).to.equal(20);
    expect([canvas.hitTest(150, 108), canvas.hitTest(150, 114)]).to.eql([ink(), null]);
  });

  it('follows a pen’s pressure, and is kept by toHTML()', async () => {
    const [canvas, corner, released] = await pad();
    const pen = (type, x, force) =>
      devtools('Input.dispatchMouseEvent', {
        ...{ type, x: corner.x + x, y: corner.y + 100, force },
        ...{ pointerType: 'pen', button: 'left', buttons: 1, clickCount: 1 },
      });
    await pen('mousePressed', 10, 0.1);
    for (const x of xs) await pen('mouseMoved', x, x < 150 ? 0.1 : 0.9);
    await pen('mouseReleased', 280, 0);
    await until(() => released.length);
    await canvas.updateComplete;
    expect([widthAt(canvas, 80), widthAt(canvas, 230)]).to.eql([12, 28]);
    const reopened = await mount(await canvas.toHTML());
    expectSamePicture(reopened, pixelsOf(canvas), EXACT);
  });

  it('traces a mouse in its own space, with no pressures', async () => {
    const [, corner, released] = await pad(
      '<nc-group x="20" scale="2"><nc-ink></nc-ink></nc-group>',
    );
    await mouse.move(corner.x + 40, corner.y + 40);
    await mouse.down();
    await mouse.move(corner.x + 120, corner.y + 80);
    await mouse.up();
    await until(() => released.length);
    expect([ink().points, ink().pressures]).to.eql([[10, 20, 50, 40], undefined]);
  });

  it('draws a dot for one point, and nothing for none', async () => {
    const canvas = await scene('<nc-ink thickness="20" points="50 50"></nc-ink>', SIZE);
    expect(colorAt(canvas, 50, 50)).to.equal('000000');
    ink().points = [];
    await canvas.updateComplete;
    expect(colorAt(canvas, 50, 50)).to.equal('ffffff');
  });

  it('says when it has too few pressures, or no canvas to trace in', async () => {
    await scene('<nc-ink points="0 0 50 50" pressures="1"></nc-ink>', SIZE);
    expect(takeFaults()[0].message).to.contain('has 2 points, but pressures for 1');
    const loose = document.createElement('nc-ink');
    expect(() => loose.trace(new PointerEvent('pointermove'))).to.throw('in a canvas');
  });
});
