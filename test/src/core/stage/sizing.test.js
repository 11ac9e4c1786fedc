import { expect } from '@open-wc/testing';
import { devtools } from '../../../support/input.js';
import { CLEAR, colorAt } from '../../../support/pixels.js';
import {
  $,
  expectRect,
  frames,
  mount,
  onCleanup,
  scene,
  takeFaults,
} from '../../../support/scene.js';

const WHOLE = '<nc-rect width="100" height="50" fill="red"></nc-rect>';
const sizeOf = ({ canvas }) => [canvas.width, canvas.height];

describe('a canvas’s size', () => {
  // prettier-ignore
  const BOXES = [
    ['its logical size', 'width="100" height="50"', [100, 50]],
    ['that, inside a border and padding', 'width="100" height="50" style="box-sizing:border-box;border:3px solid;padding:5px"', [100, 50]],
    ['the width of a block', '', [400, 150]],
    ['its CSS box', 'style="width:50%;height:70px"', [200, 70]],
    ['its CSS content box', 'style="box-sizing:border-box;height:70px;padding:10px"', [380, 50]],
    ['a CSS aspect ratio', 'style="aspect-ratio:4"', [400, 100]],
    ['less where it would not fit', 'width="800" height="200"', [400, 100]],
    ['only a height', 'height="60"', [400, 60]],
    ['its own shape at a CSS height', 'width="100" height="50" style="height:100px"', [200, 100]],
  ];
  for (const [name, attributes, expected] of BOXES) {
    it(`is ${name}`, async () => {
      const canvas = await mount(
        `<div style="width:400px"><nc-canvas ${attributes}></nc-canvas></div>`,
      );
      expect(sizeOf(canvas)).to.eql(expected);
    });
  }

  const FITS = {
    none: { x: 0, y: 0, width: 100, height: 50 },
    contain: { x: 0, y: 50, width: 200, height: 100 },
    cover: { x: -100, y: 0, width: 400, height: 200 },
    fill: { x: 0, y: 0, width: 200, height: 200 },
  };
  for (const [fit, expected] of Object.entries(FITS)) {
    it(`lays the scene on another box by ${fit}`, async () => {
      const canvas = await scene(
        WHOLE,
        `width="100" height="50" fit="${fit}" style="width:200px;height:200px"`,
      );
      expectRect($('nc-rect').getBoundingClientRect(), expected);
      expect(colorAt(canvas, 90, expected.y + expected.height - 1)).to.equal('ff0000');
      expect(canvas.hitTest(50, 49)).to.equal($('nc-rect'));
    });
  }

  it('keeps the scene and its background out of the letterbox', async () => {
    const canvas = await scene(
      '<nc-rect y="-99" width="50" height="999" fill="red"></nc-rect>',
      'width="100" height="50" background="blue" style="width:200px;height:200px"',
    );
    expect(
      [
        [9, 49],
        [9, 50],
        [150, 49],
        [150, 50],
      ].map((at) => colorAt(canvas, ...at)),
    ).to.eql([CLEAR, 'ff0000', CLEAR, '0000ff']);
    expect(canvas.hitTest(5, -5)).to.equal(null);
  });

  it('follows its attributes at once', async () => {
    const canvas = await scene(WHOLE);
    canvas.width = 320;
    canvas.flush();
    expect([sizeOf(canvas), colorAt(canvas, 99, 9)]).to.eql([[320, 200], 'ff0000']);
  });

  it('grows and shrinks beside a sidebar, with no blank frame and no observer loop', async () => {
    const canvas =
      await mount(`<div style="display:flex;width:600px;height:80px"><aside style="flex:none"></aside>
      <nc-canvas style="flex:1" background="lime"><nc-text>Text</nc-text></nc-canvas></div>`);
    // It is told last, being deepest, so it sees just what the page is about to show.
    const shown = [];
    const observer = new ResizeObserver(() =>
      shown.push([canvas.canvas.width, colorAt(canvas, canvas.canvas.width - 1, 79)]),
    );
    observer.observe(canvas.canvas);
    onCleanup(() => observer.disconnect());
    await frames(1);
    for (const width of [450, 100, 0]) {
      $('aside').style.width = `${width}px`;
      await frames(1);
    }
    expect(shown).to.eql([600, 150, 500, 600].map((width) => [width, '00ff00']));
  });

  it('follows a change of pixel ratio', async () => {
    const canvas = await scene(WHOLE);
    const emulate = (deviceScaleFactor, width) =>
      devtools('Emulation.setDeviceMetricsOverride', {
        width,
        height: 600,
        deviceScaleFactor,
        mobile: false,
      });
    onCleanup(() => emulate(1, 1000));
    await emulate(2, 900);
    await frames(3);
    expect([sizeOf(canvas), colorAt(canvas, 199, 99), colorAt(canvas, 200, 99)]).to.eql([
      [400, 400],
      'ff0000',
      CLEAR,
    ]);
  });

  it('says so when it is too large, and still draws', async () => {
    const canvas = await scene(WHOLE, 'style="width:100000px;height:100px"');
    expect(takeFaults()[0].message).to.contain('more than 16384 device pixels');
    expect([canvas.canvas.width, colorAt(canvas, 2, 2)]).to.eql([16384, 'ff0000']);
  });
});
