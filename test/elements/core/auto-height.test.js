import { expect } from '@open-wc/testing';
import { defineExtension } from 'nc-elements/extension';
import { colorAt } from '../../support/pixels.js';
import {
  $,
  attach,
  create,
  frames,
  mount,
  onCleanup,
  scene,
  takeFaults,
  until,
} from '../../support/scene.js';

const WORDS = 'The quick brown fox jumps over the lazy dog. '.repeat(4);
const FONT = '16px/20px sans-serif';
const heightOf = (element) => element.getBoundingClientRect().height;

// A ResizeObserver loop error is an uncaught error, which fails any test.
describe('<nc-canvas height="auto">', () => {
  for (const mode of ['auto', 'on-demand', 'continuous']) {
    it(`is as tall as a block of the same text at each width, with render-mode="${mode}"`, async () => {
      const canvas = await mount(`<nc-canvas height="auto" render-mode="${mode}">
        <nc-column width="100%" padding="8"><nc-text font="${FONT}">${WORDS}</nc-text></nc-column>
      </nc-canvas><div id="twin" style="font:${FONT};padding:8px">${WORDS}</div>`);
      const page = canvas.parentNode;
      const observer = new ResizeObserver(() => $('nc-text').getBBox());
      observer.observe(page);
      onCleanup(() => observer.disconnect());
      expect(heightOf(canvas)).to.equal(heightOf($('#twin')));
      for (const width of [200, 500, 130]) {
        page.style.width = `${width}px`;
        await until(() => heightOf(canvas) === heightOf($('#twin')));
        await until(() => canvas.canvas.height === heightOf(canvas));
      }
    });
  }

  it('follows children as they come, move and go, in the frame that draws them', async () => {
    const canvas = await scene('', 'height="auto"');
    expect(heightOf(canvas)).to.equal(0);
    const rect = canvas.appendChild(create('nc-rect', { width: 20, height: 300, fill: 'red' }));
    await until(() => heightOf(canvas));
    expect([heightOf(canvas), colorAt(canvas, 5, 299)]).to.eql([300, 'ff0000']);
    rect.y = -100.5;
    canvas.flush();
    expect(heightOf(canvas)).to.equal(200);
    rect.hidden = true;
    await until(() => !heightOf(canvas));
  });

  it('leaves out what is placed by its height, and keeps that in place', async () => {
    const canvas = await scene(
      `<nc-rect id="back" width="100%" height="100%"></nc-rect>
      <nc-group y="10"><nc-circle id="ball" y="20" radius="20"></nc-circle>
        <nc-rect id="pin" anchor="bottom" width="5" height="5"></nc-rect></nc-group>`,
      'height="auto"',
    );
    for (const [y, height] of [
      [200, 230],
      [20, 50],
    ]) {
      $('#ball').y = y;
      await canvas.updateComplete;
      expect([heightOf(canvas), heightOf($('#back'))]).to.eql([height, height]);
      expect($('#pin').getBoundingClientRect().bottom).to.be.closeTo(
        canvas.getBoundingClientRect().bottom,
        0.1,
      );
    }
  });

  it('scales with a logical width, yields to CSS, and can be turned off', async () => {
    const canvas = await scene(
      '<nc-rect width="400" height="100"></nc-rect>',
      'width="400" height="auto"',
    );
    const heightAfter = async (change) => {
      change();
      await canvas.updateComplete;
      return heightOf(canvas);
    };
    expect([canvas.height, heightOf(canvas)]).to.eql(['auto', 100]);
    expect(await heightAfter(() => (canvas.parentNode.style.width = '200px'))).to.equal(50);
    expect(await heightAfter(() => (canvas.fit = 'none'))).to.equal(100);
    expect(await heightAfter(() => (canvas.style.maxHeight = '70px'))).to.equal(70);
    canvas.style.maxHeight = '';
    expect(await heightAfter(() => (canvas.height = null))).to.equal(150);
  });

  it('comes to rest where its height brings a scrollbar that makes it shorter', async () => {
    attach('<style>#pane::-webkit-scrollbar { width: 20px }</style>');
    const canvas = await mount(`<div id="pane" style="width:200px;height:195px;overflow:auto">
      <nc-canvas height="auto"><nc-column width="100%"><nc-rect aspect-ratio="1"></nc-rect></nc-column></nc-canvas></div>`);
    await canvas.updateComplete;
    const drawn = canvas.stats.frames;
    await frames(3);
    expect([heightOf(canvas), canvas.stats.frames]).to.eql([200, drawn]);
  });

  it('reports content that grows with it, and stops', async () => {
    defineExtension({
      name: 'chase',
      install: (stage) => ({
        layout() {
          const chaser = stage.element.querySelector('#chaser');
          const y = stage.viewport.visible.maxY;
          if (chaser) chaser.y = y;
        },
      }),
    });
    const canvas = await scene(
      '<nc-rect id="chaser" width="9" height="9"></nc-rect>',
      'height="auto"',
    );
    const height = heightOf(canvas);
    await frames(3);
    expect(heightOf(canvas)).to.equal(height);
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-canvas> has height="auto", but its content depends on its height',
    ]);
  });
});
