import { expect } from '@open-wc/testing';
import { devtools, mouse, skipInWebKit } from '../../../support/input.js';
import { CLEAR, colorAt, quartersUrl } from '../../../support/pixels.js';
import {
  $,
  attach,
  create,
  frames,
  mount,
  onCleanup,
  once,
  record,
  scene,
} from '../../../support/scene.js';

const RECT = '<nc-rect width="20" height="20" fill="red"></nc-rect>';

function countFrameRequests() {
  const original = window.requestAnimationFrame;
  const requests = [];
  window.requestAnimationFrame = (callback) => (requests.push(callback), original(callback));
  onCleanup(() => (window.requestAnimationFrame = original));
  return requests;
}

async function framesDrawn(canvas, during = 5) {
  const before = canvas.stats.frames;
  await frames(during);
  return canvas.stats.frames - before;
}

describe('render modes', () => {
  it('auto asks for no frame while idle, even with text and under a moving mouse', async () => {
    await scene(`${RECT}<nc-text>Idle</nc-text>`);
    await mouse.move(100, 100);
    await frames(3);
    const requests = countFrameRequests();
    await mouse.move(101, 100);
    await frames(5);
    expect(requests).to.eql([]);
  });

  it('auto draws many changes in one frame, and none for a value that is the same', async () => {
    const canvas = await scene(RECT);
    for (let x = 1; x <= 50; x++) $('nc-rect').x = x;
    expect(await framesDrawn(canvas)).to.equal(1);
    expect(colorAt(canvas, 60, 5)).to.equal('ff0000');
    Object.assign($('nc-rect'), { x: 50, fill: 'red', width: '20px' });
    expect(await framesDrawn(canvas)).to.equal(0);
  });

  it('auto runs while any animation is held', async () => {
    const canvas = await scene(RECT);
    canvas.endAnimation();
    canvas.beginAnimation();
    canvas.beginAnimation();
    canvas.endAnimation();
    expect(await framesDrawn(canvas)).to.be.at.least(4);
    canvas.endAnimation();
    expect(await framesDrawn(canvas)).to.equal(0);
  });

  it('continuous draws everything in every frame, until the mode changes', async () => {
    const canvas = await scene(RECT, 'render-mode="continuous"');
    expect(await framesDrawn(canvas)).to.be.at.least(4);
    expect(canvas.stats.drawn).to.equal(1);
    expect(canvas.stats.fps).to.be.above(0);
    canvas.renderMode = 'auto';
    await frames(1);
    expect(await framesDrawn(canvas)).to.equal(0);
  });

  it('on-demand draws its first frame, images included, and then only when asked', async () => {
    const canvas = attach(
      `<nc-canvas render-mode="on-demand">${RECT}<nc-image y="50" src="${quartersUrl(42)}"></nc-image></nc-canvas>`,
    ).firstChild;
    await once($('nc-image'), 'load');
    await frames(3);
    expect([colorAt(canvas, 5, 5), colorAt(canvas, 5, 55)]).to.eql(['ff0000', 'ff0000']);
    $('nc-rect').x = 100;
    expect(await framesDrawn(canvas)).to.equal(0);
    canvas.invalidate();
    canvas.invalidate();
    expect(await framesDrawn(canvas)).to.equal(1);
    expect(colorAt(canvas, 105, 5)).to.equal('ff0000');
  });
});

describe('nc-frame', () => {
  it('comes before the drawing, and what it changes is in that frame', async () => {
    const canvas = await scene(RECT);
    canvas.addEventListener('nc-frame', () => {
      $('nc-rect').x += 30;
      canvas.flush();
    });
    canvas.invalidate();
    expect(await framesDrawn(canvas)).to.equal(1);
    expect([colorAt(canvas, 5, 5), colorAt(canvas, 35, 5)]).to.eql([CLEAR, 'ff0000']);
  });

  it('bubbles, with bounded steps that add up to its time', async () => {
    const canvas = await scene(RECT);
    const timings = record(document, 'nc-frame', ({ detail }) => detail);
    canvas.beginAnimation();
    await frames(5);
    expect(timings.length).to.be.at.least(4);
    timings.slice(1).forEach(({ dt, time }, i) => {
      expect(dt).to.be.above(0).and.at.most(0.1);
      expect(time).to.be.closeTo(timings[i].time + dt, 1e-9);
    });
  });
});

describe('off screen', () => {
  it('a canvas rests, keeps its boxes right, and catches up when it returns', async () => {
    const canvas = await mount(
      `<div style="height:4000px"><nc-canvas render-mode="continuous">${RECT}</nc-canvas></div>`,
    );
    scrollTo(0, 3000);
    await frames(4);
    $('nc-rect').x = 100;
    canvas.append(create('nc-button', { y: 50, textContent: 'Late' }));
    expect(await framesDrawn(canvas)).to.equal(0);
    expect($('nc-button').checkVisibility()).to.equal(true);
    const requests = countFrameRequests();
    await frames(3);
    expect(requests).to.eql([]);
    scrollTo(0, 0);
    expect(await framesDrawn(canvas)).to.be.at.least(2);
    expect(colorAt(canvas, 105, 5)).to.equal('ff0000');
  });

  it('a canvas is brought up to date for printing', async () => {
    const canvas = await mount(
      `<div style="padding-top:3000px"><nc-canvas>${RECT}</nc-canvas></div>`,
    );
    await frames(3);
    $('nc-rect').fill = 'blue';
    await frames(2);
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
    await devtools('Page.printToPDF');
    expect(colorAt(canvas, 5, 5)).to.equal('0000ff');
  });

  it('updateComplete settles though the page keeps starting loads', async () => {
    skipInWebKit('it keeps the connections of cancelled images, which leaves none for the release');
    const canvas = await scene('<nc-image></nc-image>');
    let loads = 0;
    canvas.addEventListener(
      'nc-frame',
      () => ($('nc-image').src = `/test/support/square.svg?hold=never&${loads++}`),
    );
    canvas.beginAnimation();
    canvas.invalidate();
    await canvas.updateComplete;
    expect(loads).to.be.above(5);
    await fetch('/release/never');
  });

  it('updateComplete still draws a canvas that is not displayed', async () => {
    const canvas = await mount(
      `<div hidden><nc-canvas width="90" height="40">${RECT}</nc-canvas></div>`,
    );
    await frames(2);
    $('nc-rect').x = 60;
    await canvas.updateComplete;
    expect([canvas.canvas.width, colorAt(canvas, 65, 5)]).to.eql([90, 'ff0000']);
  });

  it('updateComplete settles on a canvas that is in no document', async () => {
    expect(await create('nc-canvas').updateComplete).to.equal(true);
  });
});

describe('work done', () => {
  async function grid(count) {
    const canvas = await scene('<nc-group></nc-group>', 'width="400" height="400"');
    for (let i = 0; i < count; i++) {
      $('nc-group').append(
        create('nc-rect', {
          x: (i % 100) * 20 + 5,
          y: Math.floor(i / 100) * 20 + 5,
          width: 6,
          height: 6,
        }),
      );
    }
    await canvas.updateComplete;
    return canvas;
  }

  it('culls what is out of view, while panning too', async () => {
    const canvas = await grid(10_000);
    for (let step = 0; step < 20; step++) {
      $('nc-group').x = -step * 40;
      canvas.flush();
      expect(canvas.stats).to.include({ drawn: 400, culled: 9600 });
    }
  });

  it('redraws only around changes in opposite corners', async () => {
    const canvas = await grid(2000);
    const { children } = $('nc-group');
    children[0].x++;
    children[1919].fill = 'red';
    children[1010].remove();
    canvas.flush();
    expect(canvas.stats.drawn).to.equal(2);
    expect([colorAt(canvas, 388, 388), colorAt(canvas, 208, 208)]).to.eql(['ff0000', CLEAR]);
  });

  it('keeps the primitives of a shape that only moves', async () => {
    const canvas = await scene(RECT);
    const seen = [];
    canvas.renderer = { draw: (primitive, { e }) => seen.push([primitive, e]) };
    for (const change of [{}, { x: 9 }, { width: 9 }]) {
      Object.assign($('nc-rect'), change);
      canvas.flush();
    }
    expect(seen.map(([, x]) => x)).to.eql([0, 9, 9]);
    expect(seen.map(([primitive]) => primitive === seen[0][0])).to.eql([true, true, false]);
  });
});
