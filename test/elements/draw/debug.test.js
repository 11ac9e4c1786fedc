import { expect } from '@open-wc/testing';
import { EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, create, expectRect, frames, scene } from '../../support/scene.js';

const CONTENT = `<nc-group x="20" y="30" scale="2"><nc-rect width="10" height="20"></nc-rect></nc-group>
  <nc-circle x="150" y="150" radius="9" hidden></nc-circle><nc-rect x="900" width="9" height="9"></nc-rect>`;

const overlayOf = ({ shadowRoot }) => shadowRoot.querySelector('#debug');
const boundsOf = (canvas) => overlayOf(canvas).firstChild;
const flashesOf = (canvas) => [...overlayOf(canvas).lastChild.children];

describe('<nc-debug>', () => {
  it('outlines what is in view, where it is on the screen', async () => {
    const size = 'width="200" height="200" style="width: 300px"';
    const canvas = await scene(`${CONTENT}<nc-debug></nc-debug>`, size);
    expect(boundsOf(canvas).getAttribute('d').match(/M/g)).to.have.length(1);
    boundsOf(canvas).style.stroke = 'none'; // Firefox counts a stroke and its mitres in the box.
    expectRect(boundsOf(canvas).getBoundingClientRect(), $('nc-rect').getBoundingClientRect(), 1.1);
  });

  it('flashes only what a frame repaints, and lets that fade', async () => {
    const canvas = await scene(`${CONTENT}<nc-debug show="repaints"></nc-debug>`);
    $('nc-rect').fill = 'red';
    await Promise.resolve(canvas.flush());
    const flash = flashesOf(canvas).at(-1);
    expectRect(flash.getBBox(), { x: 18, y: 28, width: 24, height: 44 });
    expect(boundsOf(canvas).getAttribute('d')).to.equal('');
    flash.getAnimations()[0].finish();
    await frames(2);
    expect(flash.isConnected).to.equal(false);
  });

  it('leaves the picture and the frame loop alone, and goes when it is removed', async () => {
    const canvas = await scene(CONTENT);
    const plain = pixelsOf(canvas);
    const debug = canvas.appendChild(create('nc-debug', { show: 'bounds' }));
    await canvas.updateComplete;
    const drawn = canvas.stats.frames;
    await frames(3);
    expect([canvas.stats.frames, flashesOf(canvas).length]).to.eql([drawn, 0]);
    expect(boundsOf(canvas).getAttribute('d')).not.to.equal('');
    expectSamePicture(canvas, plain, EXACT);
    debug.remove();
    await canvas.updateComplete;
    expect(overlayOf(canvas)).to.equal(null);
  });
});
