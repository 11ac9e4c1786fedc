import { expect } from '@open-wc/testing';
import { mouse } from '../../support/input.js';
import { CLEAR, colorAt, expectSamePicture, svgPixels } from '../../support/pixels.js';
import { $, scene, takeFaults, until } from '../../support/scene.js';

/** A mark at each multiple of a step from an offset. */
const tiled = (mark, step, x, y) =>
  svgPixels(
    `<pattern id="p" patternUnits="userSpaceOnUse" x="${x - step / 2}" y="${y - step / 2}" width="${step}" height="${step}">
    <g transform="translate(${step / 2} ${step / 2})">${mark}</g></pattern><rect width="200" height="200" fill="url(#p)"/>`,
  );
const CROSS = '<path d="M-99 0H99M0 -99V99" stroke="red" stroke-width="2"/>';

describe('<nc-grid-background>', () => {
  const GRID =
    '<nc-grid-background stroke="red" stroke-width="2" pattern="lines"></nc-grid-background>';
  for (const [where, content] of Object.entries({
    before: `${GRID}<nc-camera></nc-camera>`,
    inside: `<nc-camera>${GRID}</nc-camera>`,
  })) {
    it(`follows a pan and a zoom from ${where} the camera, and keeps its weight`, async () => {
      const canvas = await scene(content);
      expectSamePicture(canvas, await tiled(CROSS, 20, 100, 100));
      Object.assign($('nc-camera'), { x: 3, zoom: 2 });
      canvas.flush();
      expectSamePicture(canvas, await tiled(CROSS, 40, 94, 100));
      Object.assign($('nc-camera'), { x: 0, zoom: 0.1 });
      canvas.flush();
      expectSamePicture(canvas, await tiled(CROSS, 16, 100, 100));
      $('nc-grid-background').pattern = 'dots';
      canvas.flush();
      expectSamePicture(canvas, await tiled('<circle r="2" fill="red"/>', 16, 100, 100), {
        level: 110,
      });
      expect(canvas.hitTest(100, 100)?.localName).not.to.equal('nc-grid-background');
    });
  }

  it('follows the canvas with no camera, and adds nothing to a fit or to an automatic height', async () => {
    const canvas = await scene(GRID, 'width="90" height="90"');
    canvas.width = canvas.height = 200;
    await canvas.updateComplete;
    expectSamePicture(canvas, await tiled(CROSS, 20, 0, 0));
    const content = `${GRID}<nc-rect width="50" height="50"></nc-rect>`;
    await scene(`<nc-camera fit="contain">${content}</nc-camera>`);
    expect($('nc-camera').zoom).to.equal(4);
    const auto = await scene(content, 'width="90" height="auto"');
    expect(auto.getBoundingClientRect().height).to.be.closeTo(50, 1);
  });
});

describe('<nc-minimap>', () => {
  // The world is 1,000 px square, and so lies from 108 to 208 at a tenth of its size.
  const open = () =>
    scene(
      `<nc-camera x="150" y="150"><nc-rect width="100" height="100"></nc-rect>
        <nc-group><nc-rect id="far" x="800" y="800" width="200" height="200"></nc-rect></nc-group></nc-camera>
      <nc-minimap x="100" y="100" width="116" height="116" fill="red" stroke="blue"></nc-minimap>`,
      'width="300" height="300"',
    );

  it('shows the shapes and the view, and follows both', async () => {
    const canvas = await open();
    const red = (...points) => points.map(([x, y]) => colorAt(canvas, x, y) === 'ff0000');
    const framed = (x, y) => colorAt(canvas, x, y) !== 'ffffff';
    expect(red([113, 113], [198, 198], [198, 118])).to.eql([true, true, false]);
    expect([framed(138, 125), framed(168, 125)]).to.eql([true, false]);
    $('#far').insertAdjacentHTML(
      'afterend',
      '<nc-rect x="800" width="200" height="200"></nc-rect>',
    );
    $('nc-camera').x = 450;
    canvas.flush();
    expect(red([198, 118])).to.eql([true]);
    expect([framed(168, 125), colorAt(canvas, 250, 250)]).to.eql([true, CLEAR]);
  });

  it('moves the camera by a press and a drag', async () => {
    const { x, y } = (await open()).getBoundingClientRect();
    const camera = $('nc-camera');
    const isAt = (...goal) => Math.hypot(camera.x - goal[0], camera.y - goal[1]) < 0.01;
    await mouse.move(x + 168, y + 158);
    await mouse.down();
    await until(() => isAt(600, 500));
    await mouse.move(x + 228, y + 168);
    await until(() => isAt(1200, 600));
    await mouse.move(x + 158, y + 158);
    await mouse.up();
    await until(() => isAt(500, 500));
    // The frame is taken hold of where it is pressed.
    await mouse.move(x + 163, y + 158);
    await mouse.down();
    await mouse.move(x + 173, y + 158);
    await until(() => !isAt(500, 500));
    expect(camera.x).to.be.closeTo(600, 0.01);
  });

  it('says when it has no camera to show', async () => {
    await scene('<nc-minimap></nc-minimap>');
    await scene(
      '<nc-camera><nc-minimap></nc-minimap></nc-camera><nc-minimap camera="#no"></nc-minimap>',
    );
    expect(takeFaults().map(({ message }) => message)).to.have.members([
      '<nc-minimap> has no <nc-camera> in its canvas to show',
      '<nc-minimap> is inside the camera that it shows; put it after that',
      '<nc-minimap> has camera="#no", which is not an <nc-camera> in its canvas',
    ]);
  });
});

describe('an export of a canvas with a grid', () => {
  it('has the grid in a region outside the view', async () => {
    const canvas = await scene(
      '<nc-grid-background pattern="lines" stroke="black" stroke-width="4"></nc-grid-background><nc-camera x="50" y="50"></nc-camera>',
      'width="100" height="100"',
    );
    const region = { x: 400, y: 400, width: 40, height: 40 };
    const context = new OffscreenCanvas(40, 40).getContext('2d');
    context.drawImage(await createImageBitmap(await canvas.toBlob({ region, scale: 1 })), 0, 0);
    expect([20, 10].map((x) => context.getImageData(x, 10, 1, 1).data[3])).to.eql([255, 0]);
  });
});
