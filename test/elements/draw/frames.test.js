import { expect } from '@open-wc/testing';
import { image, rectangle } from 'nc-elements';
import { CLEAR, colorAt, quartersUrl } from '../../support/pixels.js';
import { $, create, frames, record, takeFaults } from '../../support/scene.js';
import { drawn, redraw } from './support.js';

const square = (x = 0) => rectangle({ x, width: 20, height: 20, fill: 'red' });

/** A scene, and the frames that its function is told of once it has first been drawn. */
async function watched(...markup) {
  const calls = [];
  const canvas = await drawn((frame) => square(20 * calls.push(frame) - 20), ...markup);
  await frames(2);
  calls.length = 0;
  return [canvas, calls];
}

describe('<nc-draw>', () => {
  it('is idle in auto mode until it is asked, and then describes one frame', async () => {
    const [canvas, calls] = await watched();
    const drawnFrames = record(canvas, 'nc-frame');
    await frames(3);
    expect([calls.length, drawnFrames.length]).to.eql([0, 0]);
    $('nc-draw').requestUpdate();
    $('nc-draw').requestUpdate();
    await frames(3);
    expect([calls.length, drawnFrames.length]).to.eql([1, 1]);
  });

  it('describes every frame in continuous mode, with the time of nc-frame, and leaves no trail', async () => {
    const [canvas, calls] = await watched();
    const times = record(canvas, 'nc-frame', ({ detail }) => detail);
    canvas.renderMode = 'continuous';
    await frames(4);
    expect(calls.length).to.be.at.least(3);
    expect(calls.map(({ time, dt }) => ({ time, dt }))).to.eql(times);
    expect(colorAt(canvas, 5, 5)).to.equal(CLEAR);
  });

  it('has the time of nc-frame also when it comes to a canvas later', async () => {
    const [canvas, calls] = await watched();
    const drawer = $('nc-draw');
    drawer.remove();
    await canvas.updateComplete;
    canvas.append(drawer);
    const times = record(canvas, 'nc-frame', ({ detail }) => detail.time);
    await canvas.updateComplete;
    expect(calls.map(({ time }) => time))
      .to.eql(times)
      .and.have.length(1);
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
  });

  it('waits for invalidate() in on-demand mode', async () => {
    const [canvas, calls] = await watched(undefined, 'render-mode="on-demand"');
    $('nc-draw').requestUpdate();
    await frames(3);
    expect(calls).to.have.length(0);
    canvas.invalidate();
    await frames(3);
    expect(calls).to.have.length(1);
  });

  it('gets another frame for as long as its function asks for one', async () => {
    let left = 3;
    const [canvas] = await watched();
    $('nc-draw').render = () => {
      if (--left) $('nc-draw').requestUpdate();
      return square(left * 20);
    };
    await frames(6);
    expect([left, colorAt(canvas, 5, 5)]).to.eql([0, 'ff0000']);
  });

  it('draws again after a frame that was empty', async () => {
    let shown = false;
    const canvas = await drawn(() => shown && square());
    shown = true;
    $('nc-draw').requestUpdate();
    await frames(2);
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
  });

  it('does not call its function while hidden', async () => {
    const [canvas, calls] = await watched();
    $('nc-draw').hidden = true;
    canvas.invalidate();
    await canvas.updateComplete;
    expect(calls).to.have.length(0);
    $('nc-draw').hidden = false;
    await canvas.updateComplete;
    expect([calls.length, colorAt(canvas, 5, 5)]).to.eql([1, 'ff0000']);
  });

  it('is drawn when it is shown for the first time, or added, even by a frame listener', async () => {
    const canvas = await drawn(() => square(), '<nc-group hidden><nc-draw></nc-draw></nc-group>');
    $('nc-group').hidden = false;
    await frames(2);
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
    const add = () => canvas.append(create('nc-draw', { render: () => square(50) }));
    canvas.addEventListener('nc-frame', add, { once: true });
    canvas.invalidate();
    await frames(2);
    expect(colorAt(canvas, 55, 5)).to.equal('ff0000');
  });

  it('keeps its images from one frame to the next', async () => {
    const src = quartersUrl();
    for (const block of [image({ src }), rectangle({ width: 9, height: 9, fill: `url(${src})` })]) {
      const canvas = await drawn(() => block);
      canvas.firstChild.requestUpdate();
      canvas.flush();
      expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
      canvas.remove();
    }
  });

  it('tells its function the size of the canvas, its own, or that from a layout', async () => {
    const sizeIn = async (markup) => {
      let size;
      await drawn(({ width, height }) => void (size = [width, height]), markup);
      return size;
    };
    expect(await sizeIn()).to.eql([200, 200]);
    expect(await sizeIn('<nc-draw width="50%" height="30"></nc-draw>')).to.eql([100, 30]);
    const row = `<nc-row width="200"><nc-rect width="50" height="9"></nc-rect>
      <nc-draw grow="1" height="30"></nc-draw></nc-row>`;
    expect(await sizeIn(row)).to.eql([150, 30]);
  });

  it('reports once a function that throws, lets the others draw, and recovers', async () => {
    let broken = true;
    const canvas = await drawn(() => {
      if (broken) throw new Error('no data');
      return square();
    }, '<nc-draw></nc-draw><nc-rect x="50" width="9" height="9" fill="blue"></nc-rect>');
    await redraw();
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-draw> could not be drawn: no data',
    ]);
    expect(colorAt(canvas, 55, 5)).to.equal('0000ff');
    broken = false;
    await redraw();
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
  });

  it('draws nothing once its function is taken away', async () => {
    const canvas = await drawn(() => square());
    $('nc-draw').render = null;
    await canvas.updateComplete;
    expect(colorAt(canvas, 5, 5)).to.equal(CLEAR);
  });

  for (const tag of ['nc-mask', 'nc-clip-path']) {
    it(`is drawn in an <${tag}>`, async () => {
      const canvas = await drawn(
        () => rectangle({ width: 20, height: 20, fill: 'white' }),
        `<nc-rect width="90" height="90" fill="red"><${tag}><nc-draw></nc-draw></${tag}></nc-rect>`,
      );
      expect([10, 30].map((x) => colorAt(canvas, x, 10))).to.eql(['ff0000', CLEAR]);
    });
  }
});
