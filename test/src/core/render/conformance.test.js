import { expect } from '@open-wc/testing';
import { SCENES } from '../../../support/conformance.js';
import { skipInFirefox, skipInWebKit } from '../../../support/input.js';
import { decode, expectSamePicture, svgPixels, pixelsOf } from '../../../support/pixels.js';
import { scene } from '../../../support/scene.js';

const svgPicture = async (canvas) =>
  decode(`data:image/svg+xml,${encodeURIComponent(await canvas.toSVG())}`);

async function webglPicture(canvas) {
  canvas.renderer = 'webgl';
  await canvas.updateComplete;
  expect(canvas.canvas.getContext('webgl2')).to.be.instanceOf(WebGL2RenderingContext);
  return pixelsOf(canvas);
}

function expectConforming(actual, expected, level = 80) {
  expectSamePicture(actual, expected, { level, pixels: 12 });
}

describe('Canvas 2D, SVG and WebGL', () => {
  for (const [name, content] of Object.entries(SCENES)) {
    it(`draw ${name} alike`, async () => {
      const canvas = await scene(content);
      const expected = pixelsOf(canvas);
      const svg = await svgPicture(canvas);
      if (name === 'turned text')
        skipInWebKit('it hints the pixels that WebGL turns, but not turned outlines');
      // WebGL turns the pixels of text, where the others turn its outlines.
      expectConforming(await webglPicture(canvas), expected, name === 'turned text' ? 128 : 80);
      if (name === 'text') skipInFirefox('its SVG and its canvas stroke text differently');
      if (name === 'images') skipInFirefox('its SVG cuts a nested viewport with a hard edge');
      if (name === 'filters') skipInWebKit('it applies no CSS filter inside an SVG');
      if (name === 'images') skipInWebKit('its SVG cuts a nested viewport with a hard edge');
      expectConforming(svg, expected);
    });
  }

  it('scale images alike when pixelated', async () => {
    const canvas = await scene(SCENES.tiles, 'width="200" height="200" pixelated');
    const expected = pixelsOf(canvas);
    expectSamePicture(await svgPicture(canvas), expected, { level: 2, pixels: 0 });
    expectSamePicture(await webglPicture(canvas), expected, { level: 2, pixels: 0 });
  });

  for (const name of ['strokes', 'clips', 'shadows', 'blends in clips']) {
    it(`draw ${name} alike when scaled into a letterbox`, async () => {
      const box = 'width="200" height="200" background="#eee" style="width:400px;height:300px"';
      const canvas = await scene(SCENES[name], box);
      const expected = pixelsOf(canvas);
      expectConforming(await webglPicture(canvas), expected);
    });
  }

  it('would be told apart by one pixel of offset, or a slightly wrong colour', async () => {
    const expected = pixelsOf(await scene(SCENES.boxes));
    for (const fault of ['x="1"', 'opacity=".9"']) {
      const wrong = pixelsOf(await scene(`<nc-group ${fault}>${SCENES.boxes}</nc-group>`));
      expect(() => expectConforming(wrong, expected)).to.throw('differing pixels');
    }
  });
});

describe('comparing pictures', () => {
  it('notices an error of a tenth in opacity, and allows for anti-aliasing', async () => {
    const circle = (opacity, x = 100) =>
      svgPixels(`<circle cx="${x}" cy="100" r="60" opacity="${opacity}"/>`);
    const [reference, fainter, shifted] = await Promise.all([
      circle(0.6),
      circle(0.5),
      circle(0.6, 100.2),
    ]);
    expect(() => expectSamePicture(fainter, reference)).to.throw('away from edges');
    expectSamePicture(shifted, reference);
  });
});
